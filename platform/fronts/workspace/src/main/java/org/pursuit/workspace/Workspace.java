package org.pursuit.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.files.boxes.TruthFiles;

/** All that the workbench has open. Call it on the front's thread; it does its slow work elsewhere. */
public final class Workspace {
    private final BackgroundTasks background;
    private final ChangeEvents changes;
    private final Pipeline pipeline;
    private final Drafts drafts;
    private final List<OpenSequence> sequences = new ArrayList<>();
    private volatile RunEnvironment environment;
    private volatile @Nullable OpenSequence current;
    private String script = "";
    private @Nullable Path results;

    /** Unsaved labels are kept in the folder of drafts. */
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
                        .map(clip -> load(clip.address(), clip))
                        .toList(),
                found -> {
                    List<OpenSequence> opened = found.stream().map(this::admit).toList();
                    select(opened.get(0));
                    then.accept(opened.get(0));
                });
    }

    /** Opens the sequences whose labels were left unsaved, and tells of them. */
    public void recover(Consumer<List<OpenSequence>> then) {
        background.start(() -> drafts.sequences().stream().map(this::reopen).toList(), found -> {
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
                    Clip clip = environment.reopen(old.at(place.toString()));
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

    /** Edits the current sequence's labels. */
    public void label(Consumer<Labels> edit) {
        OpenSequence sequence = current().orElseThrow();
        Truth before = sequence.labels().truth();
        edit.accept(sequence.labels());
        sequence.dropDrawnIfRelabelled(before);
        labelled(sequence);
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
                    TruthFiles.write(file, rows);
                    Clip clip = environment.reopen(sequence.address());
                    return Optional.of(clip).filter(again -> holds(again.truth().orElse(Truth.NONE), rows));
                },
                readBack -> {
                    readBack.ifPresent(clip -> {
                        sequence.attach(clip);
                        sequence.length(rows.size());
                        sequence.labels().markSaved(truth);
                    });
                    labelled(sequence);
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
            return load(address, environment.reopen(address));
        } catch (InputException moved) {
            return load(address, null);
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
    private static boolean holds(Truth truth, List<Label> rows) {
        return IntStream.range(0, rows.size()).allMatch(row -> {
            Label written = rows.get(row);
            Label read = truth.at(row + 1);
            return read.state() == written.state()
                    && (!read.isVisible() || read.box().overlap(written.box()) > 0.99);
        });
    }

    private void labelled(OpenSequence sequence) {
        drafts.keep(sequence);
        changes.fire(ChangeEvents.Topic.LABELS, ChangeEvents.Topic.SEQUENCES);
    }

    private OpenSequence load(Clip.Address address, @Nullable Clip clip) {
        OpenSequence sequence = new OpenSequence(address, clip);
        drafts.of(sequence.address()).ifPresent(sequence.labels()::restore);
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
