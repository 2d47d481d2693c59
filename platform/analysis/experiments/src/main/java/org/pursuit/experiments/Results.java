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
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Means;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.AtomicFiles;

/** The runs of an experiment, with the truth to score them by. */
public final class Results {
    private final List<String> trackers;
    private final List<Subject> sequences;
    private final List<Subject> scored;
    private final EaoRange range;
    private final List<StoredRun> runs;
    private final Map<List<String>, List<StoredRun>> finished;

    public Results(List<String> trackers, List<Subject> sequences, List<StoredRun> runs) {
        this(trackers, sequences, runs, EaoRange.usual(scheduleOf(runs)));
    }

    private Results(List<String> trackers, List<Subject> sequences, List<StoredRun> runs, EaoRange range) {
        this.range = range;
        scored = sequences.stream().filter(Subject::isScored).toList();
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

    /** Those that can be scored. */
    public List<Subject> sequences() {
        return scored;
    }

    /** With those of a test split, which have only a first box. */
    public List<Subject> allSequences() {
        return sequences;
    }

    public Schedule schedule() {
        return scheduleOf(runs);
    }

    public EaoRange range() {
        return range;
    }

    /** These results with their EAO taken over another range, if one is given. */
    public Results over(Optional<EaoRange> newRange) {
        return new Results(trackers, sequences, runs, newRange.orElse(range));
    }

    private static Schedule scheduleOf(List<StoredRun> runs) {
        return runs.isEmpty() ? Schedule.ONE_PASS : runs.get(0).record().schedule();
    }

    public List<StoredRun> runs() {
        return runs;
    }

    /**
     * A sequence, with its footage if that is still at hand.
     *
     * @param notes what was said when it was read
     * @param origin what the pixels count from in its benchmark's result files
     * @param attributes what its benchmark's files say is hard about it
     */
    public record Subject(
            String name,
            Truth truth,
            boolean rendered,
            Optional<Clip> clip,
            List<String> notes,
            int origin,
            Optional<List<String>> attributes) {
        public boolean isScored() {
            return truth.length() > 1;
        }
    }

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
            target.describe(trackers, sequences, runs.stream().map(RunName::of).toList(), range);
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
        for (Subject sequence : scored) {
            List<StoredRun> own = trackers.stream()
                    .flatMap(tracker -> finished(tracker, sequence).stream())
                    .toList();
            own.forEach(run -> run.record()
                    .warnings()
                    .forEach(warning -> warnings.add(
                            Solve.isCaveat(warning)
                                    ? run.record().tracker() + " " + warning
                                    : sequence.name + ": " + warning)));
            own.stream()
                    .filter(run ->
                            schedule() == Schedule.ONE_PASS && run.track().length() != sequence.truth.length())
                    .findFirst()
                    .ifPresent(run -> warnings.add(sequence.name + " has " + sequence.truth.length() + " labels, and "
                            + run.record().tracker() + " has " + run.track().length()
                            + " frames; the shorter is scored"));
            Otb.warning(sequence.name, sequence.truth).ifPresent(warnings::add);
        }
        if (!scored.isEmpty() && usualProtocol().hasEao()) {
            range.warning(scored.stream()
                            .map(sequence -> sequence.truth.length())
                            .toList())
                    .ifPresent(warnings::add);
        }
        if (scored.size() < sequences.size()) {
            warnings.add(
                    (sequences.size() - scored.size()) + " of " + sequences.size()
                            + " sequences have only a first box, so they are not scored; 'pursuit export' writes their tracks for a benchmark's server");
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
                .map(run -> run.against(sequence.truth, range))
                .toList();
    }

    /** The trials of each sequence on which the tracker finished a run. */
    public List<List<Trial>> trials(String tracker) {
        if (!trackers.contains(tracker)) {
            throw InputException.unknown("tracker", tracker, trackers);
        }
        return scored.stream()
                .map(sequence -> trials(tracker, sequence))
                .filter(trials -> !trials.isEmpty())
                .toList();
    }

    public Results only(Predicate<StoredRun> wanted) {
        return new Results(trackers, sequences, runs.stream().filter(wanted).toList(), range);
    }

    public Results onlyTrackers(List<String> names) {
        names.forEach(this::trials);
        return new Results(
                names, sequences, only(run -> names.contains(run.record().tracker())).runs, range);
    }

    /** Whether the tracker finished on every sequence, and failed on none. */
    public boolean isComplete(String tracker) {
        return sequences.stream()
                        .noneMatch(sequence -> finished(tracker, sequence).isEmpty())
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
        return Protocol.suiting(schedule(), sequences.get(0).truth());
    }

    /** The conventions that say something about these runs. */
    public List<Protocol> protocols() {
        return Stream.of(Protocol.values())
                .filter(protocol -> protocol.schedule() == schedule()
                        && scored.stream().anyMatch(sequence -> protocol.appliesTo(sequence.truth)))
                .toList();
    }
}
