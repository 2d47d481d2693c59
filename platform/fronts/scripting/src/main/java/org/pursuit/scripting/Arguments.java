package org.pursuit.scripting;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;

/** A call's named arguments, checked against the names that it takes. */
final class Arguments {
    private final String function;
    private final Map<String, Object> values;

    Arguments(String function, Map<?, ?> given, List<String> known) {
        this.function = function;
        values = settings(given);
        values.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw InputException.unknown("argument of " + function, name, known);
                });
    }

    /** Names as parameters spell them: learningRate is learning-rate. */
    static Map<String, Object> settings(Map<?, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            if (value == null) {
                throw new InputException("'" + name + "' is null; give it a value");
            }
            values.put(name.toString().replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT), value);
        });
        return values;
    }

    /** One value or any nesting of lists, as a flat list. */
    static List<Object> flat(Object value) {
        return value instanceof Collection<?> items
                ? items.stream().flatMap(item -> flat(item).stream()).toList()
                : List.of(value);
    }

    Arguments with(String name, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.put(name, value);
        return new Arguments(function, all, List.copyOf(all.keySet()));
    }

    Optional<Object> optional(String name) {
        return Optional.ofNullable(values.get(name));
    }

    Object required(String name) {
        return optional(name).orElseThrow(() -> new InputException(function + " needs the argument " + name + ":"));
    }

    List<Object> list(String name) {
        return optional(name).map(Arguments::flat).orElse(List.of());
    }

    String text(String name, String otherwise) {
        return optional(name).map(Object::toString).orElse(otherwise);
    }

    int integer(String name, int otherwise) {
        return Parameter.integer(name, 0, 0, Integer.MAX_VALUE, "")
                .accept(optional(name).orElse(otherwise));
    }

    Map<?, ?> map(String name) {
        if (optional(name).orElse(Map.of()) instanceof Map<?, ?> map) {
            return map;
        }
        throw new InputException(function + " needs a map for " + name + ":, as in [name: value]");
    }

    boolean flag(String name) {
        return Parameter.flag(name, false, "").accept(text(name, "false"));
    }
}
