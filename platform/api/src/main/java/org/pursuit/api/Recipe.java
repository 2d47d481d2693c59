package org.pursuit.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An arrangement of the particle filter, as plain data: installed parts, by id, and the settings that differ from their
 * defaults. A part's settings stand with it, as in a script; the setting "as" gives it another label.
 *
 * @param defaults the changed values, by full parameter name
 */
public record Recipe(List<Part> parts, Map<String, Object> defaults) {
    public static final Recipe EMPTY = new Recipe(List.of(), Map.of());

    private static final String LABEL = "as";

    public Recipe {
        parts = List.copyOf(parts);
        defaults = Collections.unmodifiableMap(new TreeMap<>(defaults));
    }

    public Recipe prior(String id) {
        return prior(id, Map.of());
    }

    /** Besides its own settings a prior takes "share". Priors with no share split the particles that are left. */
    public Recipe prior(String id, Map<String, ?> settings) {
        return with(PluginKind.PRIOR, id, settings);
    }

    public Recipe feature(String id) {
        return feature(id, Map.of());
    }

    /** Besides its own settings a feature takes "weight" and "sigma". */
    public Recipe feature(String id, Map<String, ?> settings) {
        return with(PluginKind.FEATURE, id, settings);
    }

    /** Besides its own settings a detector takes "every" and "every-lost". */
    public Recipe detector(String id, Map<String, ?> settings) {
        return with(PluginKind.DETECTOR, id, settings);
    }

    /** Turns the occlusion flag on, with settings such as "level" and "threshold". */
    public Recipe occlusion(Map<String, ?> settings) {
        return set("occlusion", true).setAll("occlusion.", settings);
    }

    /** Any parameter by its full name, such as the filter's "particles" or "fusion". */
    public Recipe set(String name, Object value) {
        return setAll("", Map.of(name, value));
    }

    /** This recipe with a part, unless it has that one already. */
    public Recipe with(Part part) {
        return parts.contains(part)
                ? this
                : new Recipe(Stream.concat(parts.stream(), Stream.of(part)).toList(), defaults);
    }

    public List<Part> parts(PluginKind kind) {
        return parts.stream().filter(part -> part.kind() == kind).toList();
    }

    private Recipe with(PluginKind kind, String id, Map<String, ?> settings) {
        Map<String, Object> own = new HashMap<>(settings);
        Part part = new Part(kind, id, Objects.toString(own.remove(LABEL), id));
        return with(part).setAll(part.prefix(), own);
    }

    private Recipe setAll(String prefix, Map<String, ?> settings) {
        Map<String, Object> changed = new HashMap<>(defaults);
        settings.forEach((name, value) -> changed.put(prefix + name, value));
        return new Recipe(parts, changed);
    }
}
