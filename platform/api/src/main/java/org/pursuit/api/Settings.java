package org.pursuit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checked value for each of a plugin's parameters. */
public final class Settings {
    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * The defaults, with some replaced.
     *
     * @throws InputException for an unknown name or a value out of range
     */
    public static Settings of(List<Parameter<?>> declared, Map<String, ?> changes) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : declared) {
            Object change = changes.get(parameter.name());
            values.put(parameter.name(), change == null ? parameter.defaultValue() : parameter.accept(change));
        }
        for (String name : changes.keySet()) {
            if (!values.containsKey(name)) {
                throw InputException.unknown("parameter", name, values.keySet());
            }
        }
        return new Settings(values);
    }

    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter.name());
        if (value == null) {
            throw new IllegalArgumentException("'" + parameter.name() + "' is missing from the plugin's parameters()");
        }
        return parameter.type().cast(value);
    }

    /** The settings whose names start with a prefix, without it. */
    public Settings under(String prefix) {
        Map<String, Object> inner = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                inner.put(name.substring(prefix.length()), value);
            }
        });
        return new Settings(inner);
    }

    /** All values by name, in the order of their declaration. */
    public Map<String, Object> asMap() {
        return values;
    }
}
