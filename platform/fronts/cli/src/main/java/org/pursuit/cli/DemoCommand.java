package org.pursuit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Compare trackers on built-in, rendered scenes, and write a report.")
final class DemoCommand extends Subcommand {
    private static final List<String> TRACKERS = List.of("pursuit", "oapft", "rbpf", "acpf", "condensation", "kcf");
    private static final List<String> SCENES = List.of("clutter", "look-alikes", "pillar", "approach", "full");

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder (default: pursuit-demo).")
    Path folder = Path.of("pursuit-demo");

    @Override
    public Integer call() {
        Experiment experiment = new Experiment(
                TRACKERS.stream().map(environment()::tracker).toList(),
                environment().clips().scenes(SCENES),
                List.of(1L, 2L),
                "auto",
                Map.of());
        return CompareCommand.report(
                context(), experiment.run(environment(), folder, new Execution.Local(1)), Protocol.OTB, folder, "");
    }
}
