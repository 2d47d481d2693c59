package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.filter.candidates.IdleSettings;
import org.pursuit.filter.crowds.CrowdPlugin;

/**
 * A tracker with its changed parameters, under the name that tables show.
 *
 * @param script the file that defines it, if one does
 * @param solve how its tracks are made from keys, if the user has said
 */
public record TrackerVariant(
        String name,
        TrackerPlugin plugin,
        Map<String, Object> changes,
        @Nullable Path script,
        @Nullable Solve solve) {
    public TrackerVariant(String name, TrackerPlugin plugin, Map<String, Object> changes, @Nullable Path script) {
        this(name, plugin, changes, script, null);
    }

    public TrackerVariant(TrackerPlugin plugin) {
        this(plugin.id(), plugin, Map.of(), null);
    }

    /** This tracker with more changes, under the same name. */
    public TrackerVariant with(Map<String, ?> more) {
        Map<String, Object> all = new LinkedHashMap<>(changes);
        more.forEach((parameter, value) -> all.put(parameter, String.valueOf(value)));
        return new TrackerVariant(name, plugin, all, script, solve);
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
        return new TrackerVariant(newName, plugin, changes, script, solve);
    }

    public TrackerVariant solving(@Nullable Solve way) {
        return new TrackerVariant(name, plugin, changes, script, way);
    }

    public boolean looksAhead() {
        return solve != null && solve != Solve.ONLINE;
    }

    public Settings settings(Plugins plugins) {
        try {
            return plugins.settings(plugin, changes);
        } catch (InputException e) {
            throw new InputException("tracker '" + name + "': " + e.getMessage(), e);
        }
    }

    /** This tracker with masks, unless it has been told what to make them with. */
    public TrackerVariant masking() {
        return changes.containsKey(SegmenterPlugin.CHOICE.name())
                ? this
                : with(Map.of(SegmenterPlugin.CHOICE.name(), "auto"));
    }

    /** This tracker with some classes to follow, and a detector unless that is empty. */
    public TrackerVariant finding(List<String> classes, String detector, Plugins plugins) {
        Map<String, String> more =
                new HashMap<>(classes.isEmpty() ? Map.of() : Map.of("classes", String.join(",", classes)));
        if (!detector.isEmpty() || !changes.containsKey("detector")) {
            more.put("detector", detector.isEmpty() ? "yolox" : detector);
        }
        if (!settings(plugins).asMap().keySet().containsAll(more.keySet())) {
            throw new InputException(
                    name + " takes no " + (settings(plugins).asMap().containsKey("detector") ? "classes" : "detector")
                            + "; leave the tracker out, or choose one such as pursuit-multi or bytetrack");
        }
        return with(more);
    }

    /** Whether it follows all that it finds whatever keys there are, which then correct those tracks. */
    public boolean findsAll() {
        return findsTarget()
                && (changes.containsKey("classes")
                        || (plugin instanceof CrowdPlugin crowd && crowd.isCorrectedByKeys()));
    }

    /** Whether it needs no first box. */
    public boolean findsTarget() {
        return plugin.findsTarget(changes);
    }

    /** What to tell the user of changed settings that do nothing. */
    public Optional<String> idleSettings(Plugins plugins) {
        return IdleSettings.note(plugin, settings(plugins), plugins);
    }

    @Override
    public String toString() {
        return name;
    }
}
