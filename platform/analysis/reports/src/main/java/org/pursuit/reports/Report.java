package org.pursuit.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Metric;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.Version;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;

/** One self-contained HTML page, with its tables as CSV and LaTeX and its plots as SVG beside it. */
public final class Report {
    private final Results results;
    private final Protocol protocol;
    private final List<Metric> metrics;
    private final Tables tables;
    private final Plots plots;

    public Report(Results results, Protocol protocol, List<Metric> metrics) {
        this.results = results;
        this.protocol = protocol;
        this.metrics = metrics;
        tables = new Tables(results, protocol);
        plots = new Plots(results, tables.ranked());
    }

    public Table ranking() {
        return tables.ranking(metrics);
    }

    public void write(Path page, Progress progress) {
        Path folder = Objects.requireNonNull(page.toAbsolutePath().getParent());
        StringBuilder body = new StringBuilder(introduction());
        results.warnings()
                .forEach(warning -> body.append("<p class=\"warning\">")
                        .append(Escapes.html(warning))
                        .append("</p>\n"));
        body.append("<h2>Ranking</h2>\n")
                .append(saved(ranking(), folder, "ranking")
                        .html((row, column) -> column == 1 ? "border-left:6px solid " + Palette.css(row) : ""));
        body.append(
                "<p class=\"note\">seed_sd is the standard deviation over seeds. ci_low and ci_high bound the 95% confidence interval of the mean over sequences, by bootstrap;"
                        + " beats_next is the share of those resamples in which a tracker is ahead of the next. fps leaves out decoding.</p>\n");
        if (!results.failures().isEmpty()) {
            body.append("<h2 class=\"failed\">Failed runs</h2>\n")
                    .append(tables.failures().html());
        }
        if (applies(Protocol.OTB)) {
            body.append("<div class=\"plots\">\n")
                    .append(saved(plots.success(protocol), folder, "success"))
                    .append(saved(plots.precision(), folder, "precision"))
                    .append("</div>\n");
            body.append("<h2>Confidence</h2>\n")
                    .append(saved(tables.confidence(), folder, "confidence").html());
        }
        Table bySequence = saved(tables.bySequence(), folder, "sequences");
        body.append("<h2>By sequence</h2>\n")
                .append(bySequence.html((row, column) -> heat(bySequence.rows().get(row), column)));
        body.append(timelines(folder, progress)).append("<h2>All conventions</h2>\n");
        for (Protocol convention :
                Stream.of(Protocol.values()).filter(this::applies).toList()) {
            body.append("<h3>" + convention.id() + "</h3>\n")
                    .append(saved(tables.scores(convention), folder, convention.id())
                            .html());
        }
        body.append("<h2>Parameters</h2>\n").append(tables.setups().html());
        tables.runs().save(folder.resolve("tables/runs.csv"));
        AtomicFiles.writeText(page, template().replace("<!-- body -->", body));
    }

    /** A page with a row of frames for each tracker. */
    public void writeStrip(Results.Subject sequence, Path page) {
        AtomicFiles.writeText(
                page,
                template()
                        .replace(
                                "<!-- body -->",
                                results.trackers().stream()
                                        .map(tracker -> "<h2>" + Escapes.html(tracker + " on " + sequence.name())
                                                + "</h2>\n"
                                                + FrameStrip.html(results, sequence, List.of(tracker), Progress.SILENT))
                                        .collect(Collectors.joining())));
    }

    private boolean applies(Protocol convention) {
        return convention == protocol
                || results.sequences().stream().anyMatch(sequence -> convention.appliesTo(sequence.truth()));
    }

    private String introduction() {
        long rendered =
                results.sequences().stream().filter(Results.Subject::rendered).count();
        return "<h1>Tracker comparison</h1>\n<p>Trackers: " + results.trackers().size() + ". Sequences: "
                + results.sequences().size() + ". Runs: " + results.runs().size()
                + ". Ranked by the " + protocol.id() + " convention's " + protocol.headline() + ". Made by Pursuit "
                + Version.CURRENT + ".</p>\n"
                + (rendered == 0
                        ? ""
                        : "<p class=\"warning\">Sequences named rendered-… are rendered scenes. Their scores say little about real footage.</p>\n");
    }

    private String timelines(Path folder, Progress progress) {
        StringBuilder html = new StringBuilder(
                "<h2>Over time</h2>\n<p class=\"note\">Overlap is the mean over seeds. Dark bands mark a hidden target and light ones a partly hidden one."
                        + " The frames show the first seed, and the truth in dashed white. A tracker that calls the target hidden has no box.</p>\n");
        progress.begin(
                "Report",
                results.sequences().stream()
                        .mapToLong(sequence -> sequence.truth().length())
                        .sum());
        results.sequences().parallelStream()
                .map(sequence ->
                        saved(plots.overTime(sequence, "overlap"), folder, "overlap-" + FileNames.safe(sequence.name()))
                                + FrameStrip.html(results, sequence, plots.trackers(), progress))
                .forEachOrdered(
                        section -> html.append("<section>\n").append(section).append("</section>\n"));
        progress.end();
        return html.toString();
    }

    /** Tints a score by its size, and sets the row's best in bold. */
    private static String heat(List<Object> row, int column) {
        if (!(row.get(column) instanceof Double score) || score.isNaN()) {
            return "";
        }
        boolean best = row.stream().noneMatch(cell -> cell instanceof Double other && other > score);
        return String.format(Locale.ROOT, "background:rgba(0,158,115,%.2f)", 0.55 * score)
                + (best ? ";font-weight:bold" : "");
    }

    private static Table saved(Table table, Path folder, String name) {
        table.save(folder.resolve("tables/" + name + ".csv"));
        table.save(folder.resolve("tables/" + name + ".tex"));
        return table;
    }

    private static String saved(Plot plot, Path folder, String name) {
        String svg = plot.svg();
        AtomicFiles.writeText(folder.resolve("plots/" + name + ".svg"), svg);
        return svg;
    }

    private static String template() {
        try (InputStream page = Objects.requireNonNull(Report.class.getResourceAsStream("report.html"))) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
