package org.pursuit.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.SegmenterPlugin;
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

    @Option(
            names = "--segmenter",
            paramLabel = "ID",
            description =
                    "Also give each target a mask, by colour, siamese or sam (default where masks are asked for: colour).")
    @Nullable
    String segmenter;

    /** A tracker with these options, unless it has a segmenter of its own. */
    TrackerVariant applied(TrackerVariant variant) {
        boolean changes = segmenter != null && !variant.changes().containsKey(SegmenterPlugin.CHOICE.name());
        return (changes ? variant.with(Map.of(SegmenterPlugin.CHOICE.name(), requireNonNull(segmenter))) : variant)
                .solving(solve);
    }

    List<TrackerVariant> registered(RunEnvironment environment) {
        return registries.stream()
                .flatMap(file -> environment.trackers().registry(file).stream())
                .toList();
    }
}
