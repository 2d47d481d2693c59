package org.pursuit.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.workspace.targets.FrameRange;
import org.pursuit.workspace.targets.Targets;

/** All that the workbench has open. Call it on the front's thread; it does its slow work elsewhere. */
public final class Workspace {
    private final BackgroundTasks background;
    private final ChangeEvents changes;
    private final Pipeline pipeline;
    private final Drafts drafts;
    private final KeyedTracking tracking = new KeyedTracking(this);
    private final List<OpenSequence> sequences = new ArrayList<>();
    private volatile RunEnvironment environment;
    private volatile @Nullable OpenSequence current;
    private String script = "";
    private @Nullable Path results;

    /** Hand work is kept in the folder of drafts. */
    public Workspace(RunEnvironment environment, Path draftFolder, Executor front, Consumer<String> failures) {
        this.environment = environment;
        background = new BackgroundTasks(front, failures);
        changes = new ChangeEvents(front);
        pipeline = new Pipeline(changes);
        pipeline.offer(List.of(), environment.plugins());
        drafts = new Drafts(draftFolder, background);
    }

    public RunEnvironment environment() {
        return environment;
    }

    /** Takes up plugins that were installed or removed. */
    public void environment(RunEnvironment changed) {
        environment = changed;
        pipeline.offer(pipeline.choices(), changed.plugins());
        changes.fire(ChangeEvents.Topic.PLUGINS);
    }

    public BackgroundTasks background() {
        return background;
    }

    public ChangeEvents changes() {
        return changes;
    }

    public KeyedTracking tracking() {
        return tracking;
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public List<OpenSequence> sequences() {
        return List.copyOf(sequences);
    }

    public Optional<OpenSequence> current() {
        return Optional.ofNullable(current);
    }

    /** The script editor's text. */
    public String script() {
        return script;
    }

    public void script(String text) {
        script = text;
    }

    /** The open result folder. */
    public Optional<Path> results() {
        return Optional.ofNullable(results);
    }

    public void results(@Nullable Path folder) {
        results = folder;
    }

    /** Opens all that some work finds, and selects the first. */
    public void open(Supplier<List<Clip>> clips, Consumer<OpenSequence> then) {
        background.start(
                () -> clips.get().stream()
                        .map(clip -> withDraft(new OpenSequence(clip.address(), clip)))
                        .toList(),
                found -> {
                    List<OpenSequence> opened = found.stream().map(this::admit).toList();
                    select(opened.get(0));
                    then.accept(opened.get(0));
                });
    }

    /** Opens the sequences whose labels were left unsaved, and tells of them. */
    public void recover(Consumer<List<OpenSequence>> then) {
        background.start(
                () -> drafts.sequences().stream()
                        .map(this::reopen)
                        .map(this::withDraft)
                        .toList(),
                found -> {
                    List<OpenSequence> opened = found.stream().map(this::admit).toList();
                    changes.fire(ChangeEvents.Topic.SEQUENCES);
                    then.accept(opened);
                });
    }

    /** Finds missing footage at a new place. */
    public void relocate(OpenSequence sequence, Path place) {
        Clip.Address old = sequence.address();
        background.start(
                () -> {
                    Clip clip = environment.clips().reopen(old.at(place.toString()));
                    return new OpenSequence(clip.address(), clip);
                },
                found -> {
                    sequence.attach(found.clip().orElseThrow());
                    sequence.labels().rebase(found.labels().truth());
                    drafts.keep(sequence);
                    if (!old.equals(sequence.address())) {
                        drafts.forget(old);
                    }
                    select(sequence);
                });
    }

    public void select(@Nullable OpenSequence sequence) {
        current = sequence;
        changes.fire(ChangeEvents.Topic.values());
    }

    public void close(OpenSequence sequence) {
        tracking.stop(sequence.liveRuns()::contains);
        sequence.liveRuns().stream().filter(LiveRun::isRunning).forEach(liveRun -> liveRun.end("stopped"));
        sequences.remove(sequence);
        select(current()
                .filter(sequences::contains)
                .or(() -> sequences.stream().findFirst())
                .orElse(null));
    }

    public void seek(int frame) {
        current().ifPresent(sequence -> sequence.seek(frame));
        changes.fire(ChangeEvents.Topic.CURSOR);
    }

    /** Edits the current sequence's labels, as a step with a name. */
    public void label(String step, Consumer<Labels> edit) {
        OpenSequence sequence = current().orElseThrow();
        edit(sequence, step, () -> edit.accept(sequence.labels()));
    }

    /** Whether the current sequence's targets are also followed back from their first keys. */
    public void trackBackwards(boolean on) {
        OpenSequence sequence = current().orElseThrow();
        editTargets(
                sequence,
                on ? "Track backwards" : "Track only forwards",
                () -> sequence.targets(new Targets(
                        sequence.targets().all(),
                        on,
                        sequence.targets().solve(),
                        sequence.targets().range())));
    }

    /** How the current sequence's tracks are made from its keys. With null, it is the way that suits them. */
    public void solve(@Nullable Solve way) {
        OpenSequence sequence = current().orElseThrow();
        Targets old = sequence.targets();
        editTargets(
                sequence,
                "Change the way of solving",
                () -> sequence.targets(new Targets(old.all(), old.backwards(), way, old.range())));
    }

    /** Only these frames of the current sequence get rows. */
    public void workOn(FrameRange range) {
        OpenSequence sequence = current().orElseThrow();
        Targets old = sequence.targets();
        editTargets(
                sequence,
                "Work on " + range,
                () -> sequence.targets(new Targets(
                        old.all(), old.backwards(), old.solve(), range.equals(FrameRange.ALL) ? null : range)));
    }

    /** Changes how the current sequence's tracks are measured, as a step with a name. */
    public void survey(String step, UnaryOperator<Survey> change) {
        OpenSequence sequence = current().orElseThrow();
        edit(sequence, step, () -> sequence.survey(change.apply(sequence.survey())));
    }

    /** A run's track with its targets' names, unless it lacks a correction. That is then worked in. */
    public Track settled(OpenSequence sequence, LiveRun liveRun) {
        if (liveRun.isRunning() || sequence.isOutdated(liveRun)) {
            tracking.update(sequence);
            changes.fire(ChangeEvents.Topic.RUNS);
            throw new InputException(
                    liveRun.name() + " is still being tracked from its keys; try again when it is done");
        }
        return sequence.targetsOf(liveRun).tagged(liveRun.track());
    }

    public void undo() {
        travel(History::undo);
    }

    public void redo() {
        travel(History::redo);
    }

    private void travel(Consumer<History> move) {
        OpenSequence sequence = current().orElseThrow();
        tracking.stopCorrections(sequence);
        move.accept(sequence.history());
        tracking.update(sequence);
        changed(sequence);
    }

    void edit(OpenSequence sequence, String step, Runnable change) {
        sequence.history().record(step, change);
        changed(sequence);
    }

    void editTargets(OpenSequence sequence, String step, Runnable change) {
        tracking.stopCorrections(sequence);
        sequence.liveRuns().forEach(LiveRun::rememberRows);
        try {
            edit(sequence, step, change);
        } finally {
            tracking.update(sequence);
        }
    }

    /**
     * Writes the labels, with a row for every frame. Unless the sequence reads them back from that file, it is only a
     * copy, and they stay unsaved, so that no experiment scores against another truth than the viewer shows.
     */
    public void saveTruth(OpenSequence sequence, Path file, Runnable then) {
        Truth truth = sequence.labels().truth();
        List<Label> rows = IntStream.rangeClosed(1, Math.max(sequence.length(), truth.length()))
                .mapToObj(truth::at)
                .toList();
        background.start(
                () -> {
                    if (truth.crowd().isEmpty()) {
                        TruthFiles.write(file, rows);
                    } else {
                        TruthFiles.writeCrowd(file, truth.crowd());
                    }
                    Clip clip = environment.clips().reopen(sequence.address());
                    return Optional.of(clip)
                            .filter(again -> holds(again.truth().orElse(Truth.NONE), rows, truth.crowd()));
                },
                readBack -> {
                    readBack.ifPresent(clip -> {
                        sequence.attach(clip);
                        sequence.length(rows.size());
                        sequence.labels().markSaved(truth);
                    });
                    changed(sequence);
                    then.run();
                });
    }

    /** Waits for the drafts to be written. */
    public void flush() {
        drafts.flush();
    }

    /** Footage that cannot be opened stays on the workspace as missing. It may be slow. */
    OpenSequence reopen(Clip.Address address) {
        try {
            return new OpenSequence(address, environment.clips().reopen(address));
        } catch (InputException moved) {
            return new OpenSequence(address, null);
        }
    }

    void replace(List<OpenSequence> all, int selected) {
        sequences.clear();
        sequences.addAll(all);
        select(selected >= 0 && selected < all.size() ? all.get(selected) : null);
    }

    void correctLength(OpenSequence sequence, int length) {
        if (length != sequence.length()) {
            sequence.length(length);
            changes.fire(ChangeEvents.Topic.CURSOR, ChangeEvents.Topic.SEQUENCES);
        }
    }

    /** Files round their numbers. */
    private static boolean holds(Truth truth, List<Label> rows, List<Sighting> crowd) {
        List<Sighting> all = TruthFiles.sightings(truth);
        return !crowd.isEmpty()
                ? all.size() == crowd.size()
                        && crowd.stream()
                                .allMatch(written -> Stream.concat(
                                                truth.crowdAt(written.frame()).stream()
                                                        .map(Sighting::box),
                                                Stream.of(truth.at(written.frame())
                                                        .box()))
                                        .anyMatch(read -> read.overlap(written.box()) > 0.99))
                : IntStream.range(0, rows.size()).allMatch(row -> {
                    Label written = rows.get(row);
                    Label read = truth.at(row + 1);
                    return read.state() == written.state()
                            && (!read.isVisible() || read.box().overlap(written.box()) > 0.99);
                });
    }

    /** Keeps the hand work, and tells the front. A sequence that was closed or replaced must not write over a newer draft. */
    void changed(OpenSequence sequence) {
        if (sequences.contains(sequence)) {
            drafts.keep(sequence);
        }
        changes.fire(ChangeEvents.Topic.LABELS, ChangeEvents.Topic.SEQUENCES, ChangeEvents.Topic.RUNS);
    }

    OpenSequence withDraft(OpenSequence sequence) {
        drafts.restore(sequence);
        return sequence;
    }

    private OpenSequence admit(OpenSequence found) {
        return sequences.stream()
                .filter(open -> open.address().equals(found.address()))
                .findFirst()
                .orElseGet(() -> {
                    sequences.add(found);
                    return found;
                });
    }
}
