package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.pursuit.experiments.Contender;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.Run;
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

    Contender contender(Lab lab) {
        Contender contender = lab.tracker(tracker).with(Lab.assignments(settings));
        contender.settings(lab.plugins());
        return contender;
    }

    /** Lets the search for a GPU, and the compiling of the inner loops, go on while the decoders load. */
    void prepareBackend(Lab lab) {
        lab.backend("cpu").create(1, lab.plugins()).close();
        if (backend.equals(Lab.AUTO)) {
            ForkJoinPool.commonPool().execute(() -> lab.backend(backend));
        }
    }

    Run.Options run(Lab lab) {
        lab.backend(backend);
        return new Run.Options(seed, backend, Subcommand.positive("--threads", threads));
    }
}
