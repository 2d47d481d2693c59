package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.filter.SettingPairs;
import picocli.CommandLine.Option;

/** The options that choose and set up one tracker. */
final class TrackerOptions {
    @Option(
            names = "--tracker",
            paramLabel = "ID",
            description = "A tracker's id or a .groovy file (default: pursuit).")
    String tracker = "pursuit";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter; 'pursuit list trackers' shows them.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
    long seed = 1;

    @Option(
            names = "--backend",
            paramLabel = "ID",
            description = "auto, cpu, opencl, or opencl:N for a device (default: auto).")
    String backend = "auto";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The backend's threads (default: one for each core). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    TrackerVariant variant(RunEnvironment environment) {
        TrackerVariant variant = environment.tracker(tracker).with(SettingPairs.parse(settings));
        variant.settings(environment.plugins());
        return variant;
    }

    /** Lets the search for a GPU, and the compiling of the inner loops, go on while the decoders load. */
    void prepareBackend(RunEnvironment environment) {
        environment.backend("cpu").create(1, environment.plugins()).close();
        if (backend.equals(RunEnvironment.AUTO)) {
            ForkJoinPool.commonPool().execute(() -> environment.backend(backend));
        }
    }

    Run.Options run(RunEnvironment environment) {
        environment.backend(backend);
        return new Run.Options(seed, backend, Subcommand.positive("--threads", threads));
    }
}
