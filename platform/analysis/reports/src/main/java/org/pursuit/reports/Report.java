package org.pursuit.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Metric;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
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
    private final String baseline;
    private final Tables tables;
    private final Plots plots;
    private final Set<Path> written = new HashSet<>();

    public Report(Results results, Protocol protocol, List<Metric> metrics) {
        this(results, protocol, metrics, "");
    }

    /** With no baseline, trackers are tested against the first of the ranking. */
    public Report(Results results, Protocol protocol, List<Metric> metrics, String baseline) {
        this.baseline = baseline;
        this.results = results;
        this.protocol = protocol;
        this.metrics = metrics;
        tables = new Tables(results, protocol);
        plots = new Plots(results, tables.ranked());
    }

    public Table ranking() {
        return tables.ranking(metrics);
    }

    public Table paired() {
        return tables.paired(baseline);
    }

    public void write(Path page, Progress progress) {
        Path folder = Objects.requireNonNull(page.toAbsolutePath().getParent());
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put(
                "Ranking",
                saved(ranking(), folder, "ranking")
                                .html((row, column) -> column == 0 ? "border-left:6px solid " + Palette.css(row) : "")
                        + summaryPlots(folder));
        Table paired = paired();
        sections.put(
                "Paired differences",
                paired.rows().isEmpty() ? "" : saved(paired, folder, "paired").html());
        sections.put(
                "Failed runs",
                results.failures().isEmpty()
                        ? ""
                        : tables.failures().inWords(List.of()).html());
        sections.put("By attribute", byAttribute(folder));
        sections.put("By sequence", tinted(saved(tables.bySequence(), folder, "sequences")));
        sections.put("Where trackers fail", timelines(folder, progress));
        sections.put("Id switches", protocol == Protocol.MOT ? IdSwitches.html(results, tables.ranked()) : "");
        sections.put(
                "Confidence",
                results.protocols().contains(Protocol.OTB)
                        ? saved(tables.confidence(), folder, "confidence").html() + "<div class=\"plots\">\n"
                                + saved(plots.reliability().svg(), folder, "reliability") + "</div>\n"
                        : "");
        sections.put(
                "All conventions",
                Stream.concat(Stream.of(protocol), results.protocols().stream())
                        .distinct()
                        .map(convention -> "<h3>" + convention.id() + "</h3>\n"
                                + saved(tables.scores(convention), folder, convention.id())
                                        .html())
                        .collect(Collectors.joining()));
        sections.put("Parameters", tables.setups());
        sections.values().removeIf(String::isEmpty);
        StringBuilder body = new StringBuilder(introduction());
        results.warnings()
                .forEach(warning -> body.append("<p class=\"warning\">")
                        .append(Escapes.html(warning))
                        .append("</p>\n"));
        body.append(sections.keySet().stream()
                .map(title -> "<a href=\"#" + anchor(title) + "\">" + title + "</a>")
                .collect(Collectors.joining("\n", "<nav>\n", "\n</nav>\n")));
        sections.forEach((title, html) -> body.append("<h2 id=\"" + anchor(title) + "\">" + title + "</h2>\n")
                .append(html));
        tables.runs().save(folder.resolve("tables/runs.csv"));
        AtomicFiles.writeText(page, template().replace("<!-- body -->", body));
        dropStale(folder);
    }

    /** An earlier report may have had tables and plots that this one has not. Files of other names are the user's. */
    private void dropStale(Path folder) {
        Stream.concat(
                        Stream.of("paired", "attributes", "confidence", "reliability"),
                        Stream.of(Protocol.values()).map(Protocol::id))
                .flatMap(name ->
                        Stream.of("tables/" + name + ".csv", "tables/" + name + ".tex", "plots/" + name + ".svg"))
                .map(folder::resolve)
                .filter(file -> !written.contains(file))
                .forEach(AtomicFiles::delete);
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

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private String summaryPlots(Path folder) {
        List<String> names = protocol.hasEao()
                ? List.of("eao", "accuracy-robustness", "speed")
                : protocol == Protocol.MOT ? List.of("speed") : List.of("success", "precision", "speed");
        List<Plot> all = plots.summary(protocol);
        return "<p class=\"note\">The spread is the standard deviation over seeds. The interval is by bootstrap over the sequences. Speeds leave out decoding.</p>\n<div class=\"plots\">\n"
                + IntStream.range(0, all.size())
                        .mapToObj(i -> saved(all.get(i).svg(), folder, names.get(i)))
                        .collect(Collectors.joining())
                + "</div>\n";
    }

    private String byAttribute(Path folder) {
        Table table = tables.byAttribute();
        return table.rows().isEmpty()
                ? ""
                : tinted(saved(table, folder, "attributes"))
                        + (table.rows().size() < RadarPlot.LEAST_SPOKES
                                ? ""
                                : saved(
                                        RadarPlot.svg(Headings.of(protocol.headline()) + " by attribute", table),
                                        folder,
                                        "attributes"));
    }

    private static String tinted(Table table) {
        return table.html((row, column) -> heat(table.rows().get(row), column));
    }

    private String introduction() {
        long rendered =
                results.sequences().stream().filter(Results.Subject::rendered).count();
        return "<h1>Tracker comparison</h1>\n<p>Trackers: " + results.trackers().size() + ". Sequences: "
                + results.sequences().size() + ". Runs: " + results.runs().size()
                + ". Ranked by the " + protocol.id() + " convention, on " + Headings.of(protocol.headline())
                + ". Made by Pursuit "
                + Version.CURRENT + ".</p>\n"
                + (rendered == 0
                        ? ""
                        : "<p class=\"warning\">Sequences named rendered-… are rendered scenes. Their scores say little about real footage.</p>\n");
    }

    private String timelines(Path folder, Progress progress) {
        StringBuilder html = new StringBuilder(
                "<p class=\"note\">Overlap is the mean over seeds. Dark bands mark a hidden target and light ones a partly hidden one."
                        + " The frames show the first seed, with the truth in dashed white; where a tracker loses the target, that frame is shown."
                        + (results.schedule() == Schedule.ONE_PASS || results.schedule() == Schedule.RESET
                                ? ""
                                : " Each frame is of the first start that reached it.")
                        + " A tracker that calls the target hidden has no box.</p>\n");
        progress.begin(
                "Report",
                results.sequences().stream()
                        .mapToLong(sequence -> sequence.truth().length())
                        .sum());
        results.sequences().parallelStream()
                .map(sequence -> saved(
                                plots.overTime(sequence, "overlap").svg(),
                                folder,
                                "overlap-" + FileNames.safe(sequence.name()))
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

    /** Files keep the short names, which programs read. */
    private Table saved(Table table, Path folder, String name) {
        Stream.of(".csv", ".tex")
                .map(ending -> folder.resolve("tables/" + name + ending))
                .forEach(file -> {
                    table.save(file);
                    written.add(file);
                });
        return table.inWords(results.trackers());
    }

    private String saved(String svg, Path folder, String name) {
        written.add(folder.resolve("plots/" + name + ".svg"));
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
