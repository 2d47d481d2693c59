package org.pursuit.experiments;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Means;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.files.AtomicFiles;

/** The runs of an experiment, with the truth to score them by. */
public final class Results {
    private final List<String> trackers;
    private final List<Subject> sequences;
    private final List<StoredRun> runs;
    private final Map<List<String>, List<StoredRun>> finished;

    public Results(List<String> trackers, List<Subject> sequences, List<StoredRun> runs) {
        this.trackers = trackers;
        this.sequences = sequences;
        this.runs = runs;
        finished = runs.stream()
                .filter(run -> !run.failed())
                .collect(Collectors.groupingBy(
                        run -> List.of(run.record().tracker(), run.record().sequence())));
    }

    public List<String> trackers() {
        return trackers;
    }

    public List<Subject> sequences() {
        return sequences;
    }

    public List<StoredRun> runs() {
        return runs;
    }

    /** A sequence, with its footage if that is still at hand, and what was said when that was read. */
    public record Subject(String name, Truth truth, boolean rendered, Optional<Clip> clip, List<String> notes) {}

    public static boolean liesIn(Path folder) {
        return Files.isRegularFile(folder.resolve(ResultFolder.INDEX));
    }

    public static Results open(RunEnvironment environment, Path folder) {
        return new ResultFolder(folder).read(environment);
    }

    /** Writes these results as a result folder. */
    public void save(Path folder) {
        ResultFolder target = new ResultFolder(folder);
        try (Closeable unused = target.claim()) {
            runs.stream()
                    .filter(run -> !target.find(RunName.of(run)).equals(Optional.of(run)))
                    .forEach(target::store);
            target.describe(trackers, sequences, runs.stream().map(RunName::of).toList());
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder, e);
        }
    }

    /** All that may bear on the scores. */
    public List<String> warnings() {
        return Stream.concat(sequences.stream().flatMap(sequence -> sequence.notes.stream()), runWarnings().stream())
                .distinct()
                .toList();
    }

    /** The warnings that only running has shown. */
    List<String> runWarnings() {
        Set<String> warnings = new LinkedHashSet<>();
        for (Subject sequence : sequences) {
            List<StoredRun> own = trackers.stream()
                    .flatMap(tracker -> finished(tracker, sequence).stream())
                    .toList();
            own.forEach(
                    run -> run.record().warnings().forEach(warning -> warnings.add(sequence.name + ": " + warning)));
            own.stream()
                    .filter(run -> run.track().length() != sequence.truth.length())
                    .findFirst()
                    .ifPresent(run -> warnings.add(sequence.name + " has " + sequence.truth.length() + " labels, and "
                            + run.record().tracker() + " has " + run.track().length()
                            + " frames; the shorter is scored"));
            Otb.warning(sequence.name, sequence.truth).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    public List<StoredRun> failures() {
        return runs.stream().filter(StoredRun::failed).toList();
    }

    /** A tracker's finished runs on a sequence. */
    public List<StoredRun> finished(String tracker, Subject sequence) {
        return finished.getOrDefault(List.of(tracker, sequence.name()), List.of());
    }

    public List<Trial> trials(String tracker, Subject sequence) {
        return finished(tracker, sequence).stream()
                .map(run -> run.against(sequence.truth))
                .toList();
    }

    /** The trials of each sequence on which the tracker finished a run. */
    public List<List<Trial>> trials(String tracker) {
        if (!trackers.contains(tracker)) {
            throw InputException.unknown("tracker", tracker, trackers);
        }
        return sequences.stream()
                .map(sequence -> trials(tracker, sequence))
                .filter(trials -> !trials.isEmpty())
                .toList();
    }

    public Results only(Predicate<StoredRun> wanted) {
        return new Results(trackers, sequences, runs.stream().filter(wanted).toList());
    }

    /** Whether the tracker finished on every sequence, and failed on none. */
    public boolean isComplete(String tracker) {
        return trials(tracker).size() == sequences.size()
                && failures().stream().noneMatch(run -> run.record().tracker().equals(tracker));
    }

    /** Frames over tracker seconds, or NaN for imported results. */
    public double framesPerSecond(String tracker) {
        List<Run.Stats> own = runs.stream()
                .filter(run -> run.record().tracker().equals(tracker) && !run.imported())
                .map(run -> run.record().stats())
                .toList();
        return own.stream().mapToDouble(Run.Stats::frames).sum()
                / own.stream().mapToDouble(Run.Stats::trackerSeconds).sum();
    }

    public double mean(String tracker, Metric metric) {
        return Means.overSequences(trials(tracker), trial -> metric.score(trial.track(), trial.truth()));
    }

    public Protocol usualProtocol() {
        return Protocol.suiting(sequences.get(0).truth());
    }
}
