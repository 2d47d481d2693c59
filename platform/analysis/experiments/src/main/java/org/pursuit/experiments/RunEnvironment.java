package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.experiments.lookup.ClipLookup;
import org.pursuit.experiments.lookup.TrackerLookup;

/**
 * What a front hands to the core: the plugins, and the ways to reach outside. Each lookup's commonest call has a short form here.
 *
 * @param scripts loads a tracker from a Groovy file
 * @param taskCommand the command that runs a Slurm task on another machine
 * @param device where networks run
 */
public record RunEnvironment(
        Plugins plugins,
        Progress progress,
        BiFunction<RunEnvironment, Path, TrackerVariant> scripts,
        List<String> taskCommand,
        String device) {
    public static final String CPU = "cpu";

    public RunEnvironment(
            Plugins plugins,
            Progress progress,
            BiFunction<RunEnvironment, Path, TrackerVariant> scripts,
            List<String> taskCommand) {
        this(plugins, progress, scripts, taskCommand, CPU);
    }

    public TrackerLookup trackers() {
        return new TrackerLookup(plugins, file -> scripts.apply(this, file));
    }

    public TrackerVariant tracker(String description) {
        return trackers().named(description);
    }

    public ClipLookup clips() {
        return new ClipLookup(plugins, progress);
    }

    public List<Clip> clips(String input) {
        return clips().open(input);
    }

    public BackendLookup backends() {
        return new BackendLookup(plugins);
    }

    public BackendPlugin backend(String id) {
        return backends().named(id);
    }
}
