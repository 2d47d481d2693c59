package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.exchange.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a comparison's tracks as a benchmark or its toolkit takes them.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "RESULT_FOLDER", description = "The folder of a comparison.")
    Path folder = Path.of("");

    @Option(names = "--as", required = true, paramLabel = "got10k|trackingnet|vot|plain", description = "The form.")
    String form = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A zip for got10k and trackingnet; or else a folder, which gets an entry for each tracker.")
    Path place = Path.of("");

    @Option(
            names = {"--tracker", "--trackers"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these trackers (default: all).")
    List<String> trackers = new ArrayList<>();

    @Override
    public Integer call() {
        Export export = Export.named(form);
        Results results = Results.open(environment(), folder);
        export.write(trackers.isEmpty() ? results : results.onlyTrackers(trackers), place, context().progress);
        return 0;
    }
}
