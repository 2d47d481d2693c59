package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.experiments.solving.Solve;
import picocli.CommandLine.Option;

/** The options that one run and a comparison share. */
final class EngineOptions {
    @Option(
            names = "--backend",
            paramLabel = "ID",
            description = "auto, cpu, opencl, or opencl:N for a device (default: auto).")
    String backend = BackendLookup.AUTO;

    @Option(
            names = "--registry",
            paramLabel = "trackers.ini",
            description = "The VOT toolkit's list of trackers, whose names then serve as ids.")
    List<Path> registries = new ArrayList<>();

    @Option(
            names = "--solve",
            paramLabel = "online|whole|lines",
            description =
                    "Never look ahead; find the best path through all frames and keys; or join keys by straight lines (default: whole if a target has several keys, else online).")
    @Nullable
    Solve solve;

    List<TrackerVariant> registered(RunEnvironment environment) {
        return registries.stream()
                .flatMap(file -> environment.trackers().registry(file).stream())
                .toList();
    }
}
