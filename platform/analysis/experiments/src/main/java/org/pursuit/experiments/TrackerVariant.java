package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;

/**
 * A tracker with its changed parameters, under the name that tables show.
 *
 * @param script the file that defines it, if one does
 */
public record TrackerVariant(
        String name,
        TrackerPlugin plugin,
        Map<String, Object> changes,
        @Nullable Path script) {
    public TrackerVariant(TrackerPlugin plugin) {
        this(plugin.id(), plugin, Map.of(), null);
    }

    /** This tracker with more changes, under the same name. */
    public TrackerVariant with(Map<String, ?> more) {
        Map<String, Object> all = new LinkedHashMap<>(changes);
        more.forEach((parameter, value) -> all.put(parameter, String.valueOf(value)));
        return new TrackerVariant(name, plugin, all, script);
    }

    /** This tracker with more changes, which its name then shows. */
    public TrackerVariant variant(Map<String, ?> more) {
        return with(more)
                .named(name
                        + more.entrySet().stream()
                                .map(change -> ":" + change.getKey() + "=" + change.getValue())
                                .collect(Collectors.joining()));
    }

    public TrackerVariant named(String newName) {
        return new TrackerVariant(newName, plugin, changes, script);
    }

    public Settings settings(Plugins plugins) {
        try {
            return plugins.settings(plugin, changes);
        } catch (InputException e) {
            throw new InputException("tracker '" + name + "': " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
