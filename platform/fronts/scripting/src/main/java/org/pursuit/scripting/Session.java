package org.pursuit.scripting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;

/** What one script or console has defined, and how its loose values become the core's types. */
final class Session {
    private final RunEnvironment environment;

    private final Supplier<String> source;
    private final Optional<Display> display;
    private final Set<String> noted = new HashSet<>();
    private final List<Plugin> defined = new ArrayList<>();
    private final List<TrackerVariant> composed = new ArrayList<>();

    Session(RunEnvironment environment, Supplier<String> source) {
        this(environment, source, Optional.empty());
    }

    Session(RunEnvironment environment, Supplier<String> source, Optional<Display> display) {
        this.display = display;
        this.environment = environment;

        this.source = source;
    }

    void noteOnce(String note) {
        if (noted.add(note)) {
            environment.progress().note(note);
        }
    }

    Optional<Display> display() {
        return display;
    }

    RunEnvironment environment() {
        return environment;
    }

    /** The script's text, or all that a console has been given. */
    String source() {
        return source.get();
    }

    <T extends Plugin> T define(T plugin) {
        defined.add(plugin);
        return plugin;
    }

    TrackerVariant remember(TrackerVariant tracker) {
        composed.add(tracker);
        return tracker;
    }

    Optional<TrackerVariant> lastTracker() {
        return composed.stream().reduce((first, second) -> second);
    }

    /** Installed plugins, and those that the script has defined. */
    Plugins plugins() {
        return environment.plugins().with(defined);
    }

    <T extends Plugin> T plugin(Class<T> kind, Object given, List<Plugin> more) {
        return kind.isInstance(given) ? kind.cast(given) : plugins().with(more).get(kind, given.toString());
    }

    TrackerVariant tracker(Object given) {
        if (given instanceof TrackerVariant variant) {
            return variant;
        }
        return composed.stream()
                .filter(each -> each.name().equals(given.toString())
                        && environment
                                .plugins()
                                .find(TrackerPlugin.class, each.name())
                                .isEmpty())
                .reduce((first, second) -> second)
                .orElseGet(() -> environment.tracker(given.toString()));
    }

    List<Clip> clips(Object given) {
        return Arguments.flat(given).stream()
                .flatMap(item ->
                        item instanceof Clip clip ? Stream.of(clip) : environment.clips(item.toString()).stream())
                .toList();
    }

    Clip clip(Object given) {
        List<Clip> clips = clips(given);
        if (clips.size() != 1) {
            throw new InputException(given + " holds " + clips.size() + " sequences; pick one, as in dataset(path)[0]");
        }
        return clips.get(0);
    }
}
