package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Results;
import org.pursuit.files.Json;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Plots;
import org.pursuit.reports.Table;
import org.pursuit.reports.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that show a part of a result folder. They run nothing. */
abstract class ResultCommands extends Subcommand {
    @Parameters(paramLabel = "RESULT_FOLDER", description = "The folder of a comparison.")
    Path folder = Path.of("");

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "The convention that ranks (default: the one that suits the runs).")
    @Nullable
    String protocol;

    @Option(names = "--trackers", split = ",", paramLabel = "NAME", description = "Only these trackers (default: all).")
    List<String> trackers = new ArrayList<>();

    abstract void show(Results results, Protocol convention);

    @Override
    public final Integer call() {
        Results all = Results.open(environment(), folder);
        if (all.sequences().isEmpty()) {
            throw new InputException(
                    folder + " has only first boxes, so there is nothing to score; 'pursuit export' writes its tracks");
        }
        show(
                trackers.isEmpty() ? all : all.onlyTrackers(trackers),
                protocol == null ? all.usualProtocol() : Protocol.named(protocol));
        return 0;
    }

    @Command(name = "table", description = "Print or write one table of a comparison.")
    static final class TableCommand extends ResultCommands {
        @Option(
                names = "--kind",
                paramLabel = "NAME",
                description =
                        "ranking, paired, sequences, attributes, runs, confidence, or a protocol for all its scores (default: ranking).")
        String kind = "ranking";

        @Option(
                names = "--baseline",
                paramLabel = "NAME",
                description = "For paired: the tracker that the others are tested against (default: the best).")
        String baseline = "";

        @Option(
                names = "--columns",
                split = ",",
                paramLabel = "NAME",
                description = "Only these columns, by their names in the CSV.")
        List<String> columns = new ArrayList<>();

        @Option(
                names = "--out",
                paramLabel = "FILE",
                description = "A .csv, .tex, .html or .txt file (default: standard output).")
        @Nullable
        String file;

        @Option(names = "--json", description = "Print its caption, columns and rows as JSON.")
        boolean json;

        @Override
        void show(Results results, Protocol convention) {
            Table whole = new Tables(results, convention)
                    .named(kind, environment().plugins().all(Metric.class), baseline);
            Table table = columns.isEmpty() ? whole : whole.only(columns);
            if (file != null) {
                table.save(file);
            } else {
                out().println(
                                json
                                        ? Json.text(Map.of(
                                                        "caption",
                                                        table.caption(),
                                                        "columns",
                                                        table.columns(),
                                                        "rows",
                                                        table.rows().stream()
                                                                .map(row -> row.stream()
                                                                        .map(cell -> cell instanceof Double value
                                                                                        && !Double.isFinite(value)
                                                                                ? null
                                                                                : cell)
                                                                        .toList())
                                                                .toList()))
                                                .strip()
                                        : table);
            }
        }
    }

    @Command(name = "figure", description = "Write one plot of a comparison.")
    static final class FigureCommand extends ResultCommands {
        @Option(
                names = "--kind",
                paramLabel = "NAME",
                description =
                        "success, precision, normalised-precision, reliability, eao, accuracy-robustness or speed; with --sequence, overlap, success, degree, cpe or sae (default: success).")
        String kind = "success";

        @Option(names = "--sequence", paramLabel = "NAME", description = "Plot a measure over this sequence's frames.")
        @Nullable
        String sequence;

        @Option(
                names = "--out",
                required = true,
                paramLabel = "FILE",
                description = "An .svg file, or a .csv file for the curves.")
        String file = "";

        @Override
        void show(Results results, Protocol convention) {
            Plots plots = new Plots(results, new Tables(results, convention).ranked());
            String name = sequence;
            Plot plot = name == null
                    ? plots.named(kind, convention)
                    : plots.overTime(
                            results.sequences().stream()
                                    .filter(each -> each.name().equals(name))
                                    .findFirst()
                                    .orElseThrow(() -> InputException.unknown(
                                            "sequence",
                                            name,
                                            results.sequences().stream()
                                                    .map(Results.Subject::name)
                                                    .toList())),
                            kind);
            plot.save(file);
        }
    }
}
