package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.lookup.BackendLookup;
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

    List<TrackerVariant> registered(RunEnvironment environment) {
        return registries.stream()
                .flatMap(file -> environment.trackers().registry(file).stream())
                .toList();
    }
}
