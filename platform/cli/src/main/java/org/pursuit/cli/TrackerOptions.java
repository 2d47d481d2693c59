package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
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

    @Option(names = "--backend", paramLabel = "ID", description = "auto, cpu or an installed backend (default: auto).")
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

    Run.Options run(Lab lab) {
        return new Run.Options(seed, lab.backend(backend).id(), Subcommand.positive("--threads", threads));
    }
}
