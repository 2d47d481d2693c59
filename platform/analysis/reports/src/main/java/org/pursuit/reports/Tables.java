package org.pursuit.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Attributes;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.RankingRow;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunRecord;
import org.pursuit.experiments.StoredRun;
import org.pursuit.experiments.statistics.PairedDifference;
import org.pursuit.experiments.statistics.SignFlipTest;

/** An experiment's tables. Trackers stand in the order of the ranking. */
public final class Tables {
    private final Results results;
    private final Protocol protocol;
    private final List<RankingRow> ranking;

    public Tables(Results results, Protocol protocol) {
        protocol.requireFor(results.schedule());
        this.results = results;
        this.protocol = protocol;
        ranking = RankingRow.all(results, protocol);
    }

    public List<String> ranked() {
        return ranking.stream().map(RankingRow::tracker).toList();
    }

    public Table ranking(List<Metric> metrics) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (RankingRow ranked : ranking) {
            String tracker = ranked.tracker();
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("rank", ranked.rank() > 0 ? (Number) ranked.rank() : (Number) Double.NaN);
            row.put("tracker", tracker);
            row.put(protocol.headline(), ranked.score());
            row.put("seed_sd", ranked.seedSpread());
            row.put("ci_low", ranked.low());
            row.put("ci_high", ranked.high());
            row.put("beats_next", ranked.beatsNext());
            protocol.score(results.trials(tracker)).entrySet().stream()
                    .skip(1)
                    .limit(2)
                    .forEach(score -> row.put(score.getKey(), score.getValue()));
            metrics.stream()
                    .filter(metric -> protocol != Protocol.MOT && protocol.schedule() == Schedule.ONE_PASS)
                    .forEach(metric -> row.putIfAbsent(metric.id(), results.mean(tracker, metric)));
            row.put("fps", results.framesPerSecond(tracker));
            if (ranking.stream().anyMatch(each -> each.rank() == 0)) {
                row.put("note", shortfall(tracker));
            }
            rows.add(row);
        }
        return Table.of(caption(protocol), rows);
    }

    /** Each tracker against a baseline; with no name, against the first of the ranking. */
    public Table paired(String baseline) {
        String against = baseline.isEmpty() ? ranked().get(0) : baseline;
        return new Table(
                "The mean over sequences of each tracker's " + Headings.of(protocol.headline()) + " less that of "
                        + against + ". The interval and p are from a paired permutation test, which is exact up to "
                        + SignFlipTest.EXACT + " sequences. The corrected p is by Holm's method, over "
                        + (baseline.isEmpty() ? "all pairs" : "these trackers") + ", and the verdict is at 0.05.",
                List.of(
                        "tracker",
                        "baseline",
                        "sequences",
                        "difference",
                        "ci_low",
                        "ci_high",
                        "p",
                        "p_corrected",
                        "verdict"),
                (baseline.isEmpty() && !results.isComplete(against)
                                ? List.<PairedDifference>of()
                                : PairedDifference.all(results, protocol, ranked(), against, baseline.isEmpty()))
                        .stream()
                                .map(row -> List.<Object>of(
                                        row.tracker(),
                                        against,
                                        row.sequences(),
                                        row.test().mean(),
                                        row.test().low(),
                                        row.test().high(),
                                        row.test().p(),
                                        row.corrected(),
                                        row.verdict()))
                                .toList());
    }

    /** By the name that scripts and the command line give it. */
    public Table named(String which, List<Metric> metrics, String baseline) {
        return switch (which) {
            case "ranking" -> ranking(metrics);
            case "paired" -> paired(baseline);
            case "sequences" -> bySequence();
            case "runs" -> runs();
            case "attributes" -> byAttribute();
            case "confidence" -> confidence();
            default ->
                scores(Stream.of(Protocol.values())
                        .filter(each -> each.id().equalsIgnoreCase(which))
                        .findFirst()
                        .orElseThrow(() -> InputException.unknown(
                                "table",
                                which,
                                Stream.concat(
                                                Stream.of(
                                                        "ranking",
                                                        "paired",
                                                        "sequences",
                                                        "runs",
                                                        "attributes",
                                                        "confidence"),
                                                Stream.of(Protocol.values()).map(Protocol::id))
                                        .toList())));
        };
    }

    /** All scores of a convention. */
    public Table scores(Protocol convention) {
        return byTracker(caption(convention), convention::score);
    }

    public Table confidence() {
        return byTracker(Confidence.CONVENTION, Confidence::score);
    }

    private Table byTracker(String caption, Function<List<List<Trial>>, Map<String, Double>> scores) {
        return Table.of(
                caption,
                ranked().stream()
                        .map(tracker -> {
                            Map<String, Object> row = new LinkedHashMap<>(Map.of("tracker", tracker));
                            row.putAll(scores.apply(results.trials(tracker)));
                            return row;
                        })
                        .toList());
    }

    public Table bySequence() {
        List<List<Object>> rows = results.sequences().stream()
                .map(sequence -> Stream.<Object>concat(
                                Stream.of(sequence.name(), sequence.truth().length()),
                                ranked().stream().map(tracker -> {
                                    List<Trial> trials = results.trials(tracker, sequence);
                                    return trials.isEmpty() ? Double.NaN : protocol.headlineScore(List.of(trials));
                                }))
                        .toList())
                .toList();
        return new Table(
                Headings.of(protocol.headline()) + " under the " + protocol.id()
                        + " convention, over all seeds. An empty cell has no finished run.",
                Stream.concat(Stream.of("sequence", "frames"), ranked().stream())
                        .toList(),
                rows);
    }

    /** The headline score over the sequences that have each attribute. */
    public Table byAttribute() {
        Map<String, List<Results.Subject>> groups = new TreeMap<>();
        results.sequences()
                .forEach(sequence ->
                        sequence.attributes().orElseGet(() -> Attributes.derivedFrom(sequence.truth())).stream()
                                .map(Attributes::name)
                                .distinct()
                                .forEach(group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                                        .add(sequence)));
        return new Table(
                Headings.of(protocol.headline()) + " over the sequences that have each attribute."
                        + (results.sequences().stream()
                                        .allMatch(sequence ->
                                                sequence.attributes().isPresent())
                                ? ""
                                : " " + Attributes.DERIVED),
                Stream.concat(Stream.of("attribute", "sequences"), ranked().stream())
                        .toList(),
                groups.entrySet().stream()
                        .map(group -> Stream.<Object>concat(
                                        Stream.of(
                                                group.getKey(), group.getValue().size()),
                                        ranked().stream().map(tracker -> {
                                            List<List<Trial>> trials = group.getValue().stream()
                                                    .map(sequence -> results.trials(tracker, sequence))
                                                    .toList();
                                            return trials.stream().anyMatch(List::isEmpty)
                                                    ? Double.NaN
                                                    : protocol.headlineScore(trials);
                                        }))
                                .toList())
                        .toList());
    }

    public Table runs() {
        Map<String, Truth> truths = results.allSequences().stream()
                .collect(Collectors.toMap(Results.Subject::name, Results.Subject::truth));
        return new Table(
                "",
                List.of(
                        "tracker",
                        "sequence",
                        "seed",
                        protocol.headline(),
                        "frames",
                        "tracker_seconds",
                        "backend",
                        "device",
                        "version",
                        "parameters",
                        "error"),
                results.runs().stream()
                        .map(run -> {
                            RunRecord record = run.record();
                            Run.Stats stats = record.stats();
                            Truth truth = Objects.requireNonNull(truths.get(record.sequence()));
                            double score = run.failed() || truth.length() < 2
                                    ? Double.NaN
                                    : protocol.headlineScore(List.of(List.of(run.against(truth, results.range()))));
                            return List.<Object>of(
                                    record.tracker(),
                                    record.sequence(),
                                    run.seed(),
                                    score,
                                    stats.frames(),
                                    stats.trackerSeconds(),
                                    stats.backend(),
                                    stats.device(),
                                    record.version(),
                                    parameters(run),
                                    Objects.requireNonNullElse(record.error(), ""));
                        })
                        .toList());
    }

    Table failures() {
        return new Table(
                "",
                List.of("tracker", "sequence", "seed", "error"),
                results.failures().stream()
                        .map(run -> List.<Object>of(
                                run.record().tracker(),
                                run.record().sequence(),
                                run.seed(),
                                String.valueOf(run.record().error())))
                        .toList());
    }

    /** Each tracker's changed parameters in bold, and the rest folded. */
    String setups() {
        return ranked().stream()
                        .map(tracker -> {
                            List<StoredRun> own = results.runs().stream()
                                    .filter(run -> run.record().tracker().equals(tracker))
                                    .toList();
                            String changed = distinct(
                                    own,
                                    run -> run.record().changed().stream()
                                            .map(name -> name + "="
                                                    + run.record()
                                                            .stats()
                                                            .parameters()
                                                            .get(name))
                                            .collect(Collectors.joining(" ")));
                            String all = distinct(own, run -> run.imported() ? "" : parameters(run));
                            return "<p>" + Escapes.html(tracker) + ": "
                                    + (own.stream().anyMatch(StoredRun::imported)
                                            ? "imported result files."
                                            : "version "
                                                    + Escapes.html(distinct(
                                                            own,
                                                            run -> run.record().version())) + ", seeds "
                                                    + distinct(own, run -> String.valueOf(run.seed()))
                                                    + (changed.isEmpty()
                                                            ? ", no parameter changed."
                                                            : ", changed: <mark>" + Escapes.html(changed) + "</mark>"))
                                    + "</p>\n"
                                    + (all.isEmpty()
                                            ? ""
                                            : "<details><summary>All parameters</summary><code>" + Escapes.html(all)
                                                    + "</code></details>\n");
                        })
                        .collect(Collectors.joining())
                + "<p class=\"note\">A tracker that uses no chance runs once for each sequence.</p>\n";
    }

    private String caption(Protocol convention) {
        long rendered =
                results.sequences().stream().filter(Results.Subject::rendered).count();
        return "Convention: " + convention.convention()
                + (convention.hasEao()
                        ? " That range is " + results.range().low() + " to "
                                + results.range().high() + " frames."
                        : "")
                + (rendered == 0
                        ? ""
                        : " " + rendered + " of " + results.sequences().size()
                                + " sequences are rendered scenes, not real footage.");
    }

    private String shortfall(String tracker) {
        long failed = results.failures().stream()
                .filter(run -> run.record().tracker().equals(tracker))
                .count();
        return results.isComplete(tracker)
                ? ""
                : "not ranked: " + results.trials(tracker).size() + " of "
                        + results.sequences().size() + " sequences" + (failed == 0 ? "" : ", " + failed + " failed");
    }

    private static String distinct(List<StoredRun> runs, Function<StoredRun, String> text) {
        return runs.stream().map(text).distinct().collect(Collectors.joining(", "));
    }

    private static String parameters(StoredRun run) {
        return Stream.concat(
                        run.record().stats().parameters().entrySet().stream(),
                        run.record().stats().models().entrySet().stream())
                .map(each -> each.getKey() + "=" + each.getValue())
                .collect(Collectors.joining(" "));
    }
}
