package org.pursuit.scripting;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.RunRecord;
import org.pursuit.experiments.StoredRun;
import org.pursuit.experiments.exchange.Export;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Plots;
import org.pursuit.reports.Report;
import org.pursuit.reports.Table;
import org.pursuit.reports.Tables;

/** What {@code compare} gives a script. */
public final class Comparison {
    private final RunEnvironment environment;
    private final Results results;
    private final Protocol protocol;
    private final List<Metric> metrics;
    private final String baseline;

    Comparison(RunEnvironment environment, Results results, Protocol protocol, List<Metric> metrics, String baseline) {
        this.baseline = baseline;
        this.environment = environment;
        this.results = results;
        this.protocol = protocol;
        this.metrics = metrics;
    }

    /** The ranking. */
    public Table table() {
        return tables().ranking(metrics);
    }

    /** All scores of a convention, or the table by "sequences" or "attributes", or of "runs". */
    public Table table(String which) {
        return tables().named(which, metrics, baseline);
    }

    /** Each other tracker's difference from one, with its interval and its test. */
    public Table paired(Object tracker) {
        return tables().paired(tracker.toString());
    }

    /** The trackers' names, the best first. */
    public List<String> ranking() {
        return tables().ranked();
    }

    public List<String> sequences() {
        return results.sequences().stream().map(Results.Subject::name).toList();
    }

    public List<RunRecord> failures() {
        return results.failures().stream().map(StoredRun::record).toList();
    }

    /** The score that ranks. */
    public double score(Object tracker) {
        return protocol.headlineScore(results.trials(tracker.toString()));
    }

    public double score(Object tracker, Object sequence) {
        return protocol.headlineScore(List.of(results.trials(tracker.toString(), subject(sequence))));
    }

    /** All scores by name, with the metrics and "fps". */
    public Map<String, Double> scores(Object tracker) {
        return scores(tracker, protocol.id());
    }

    public Map<String, Double> scores(Object tracker, String convention) {
        Map<String, Double> scores = Protocol.named(convention).score(results.trials(tracker.toString()));
        scores.putAll(Confidence.score(results.trials(tracker.toString())));
        metrics.forEach(metric -> scores.putIfAbsent(metric.id(), results.mean(tracker.toString(), metric)));
        scores.put("fps", results.framesPerSecond(tracker.toString()));
        return scores;
    }

    /** The tracks of each seed. */
    public List<Track> tracks(Object tracker, Object sequence) {
        return results.finished(tracker.toString(), subject(sequence)).stream()
                .map(StoredRun::track)
                .toList();
    }

    /** These results for some trackers only. */
    public Comparison only(List<?> trackers) {
        return new Comparison(
                environment,
                results.onlyTrackers(trackers.stream().map(Object::toString).toList()),
                protocol,
                metrics,
                trackers.stream().map(Object::toString).anyMatch(baseline::equals) ? baseline : "");
    }

    /** The "success", "precision", "reliability", "eao", "accuracy-robustness" or "speed" plot. */
    public Plot plot(String kind) {
        return plots().named(kind, protocol);
    }

    /** Writes the tracks as "got10k", "trackingnet", "vot" or "plain". */
    public void export(String form, Object place) {
        Export.named(form).write(results, Path.of(place.toString()), environment.progress());
    }

    /** The frames of a sequence with the tracks drawn in, as a page. */
    public void strip(Object sequence, Object file) {
        new Report(results, protocol, metrics).writeStrip(subject(sequence), Path.of(file.toString()));
    }

    /** "overlap", "success", "degree", "cpe" or "sae" over a sequence's frames. */
    public Plot plot(String measure, Object sequence) {
        return plots().overTime(subject(sequence), measure);
    }

    /** Writes a folder with report.html and the runs, or a page of the given name with its tables and plots. */
    public Path report(Object place) {
        Path path = Path.of(place.toString());
        boolean page = path.toString().endsWith(".html");
        if (!page) {
            results.save(path);
        }
        Path file = page ? path : path.resolve("report.html");
        new Report(results, protocol, metrics, baseline).write(file, environment.progress());
        environment.progress().note("wrote " + file);
        return file;
    }

    /** The first seed of each tracker, side by side. */
    public void video(Object sequence, Object file) {
        AnnotatedVideo.write(Path.of(file.toString()), results, subject(sequence), ranking(), environment.progress());
    }

    @Override
    public String toString() {
        return table().toString();
    }

    Results results() {
        return results;
    }

    Protocol protocol() {
        return protocol;
    }

    private Tables tables() {
        return new Tables(results, protocol);
    }

    private Plots plots() {
        return new Plots(results, ranking());
    }

    private Results.Subject subject(Object sequence) {
        return results.sequences().stream()
                .filter(each -> each.name().equals(sequence.toString()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown("sequence", sequence.toString(), sequences()));
    }
}
