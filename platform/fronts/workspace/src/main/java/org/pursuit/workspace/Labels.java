package org.pursuit.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;
import org.pursuit.experiments.StoredTruth;

/** A sequence's truth while it is being edited. A key frame is one that the user has labelled by hand. */
public final class Labels {
    private static final int MOST_UNDOS = 200;

    /** The labels at one moment. */
    record State(Truth truth, NavigableSet<Integer> keys) {}

    /** The labels as files hold them. */
    record Stored(StoredTruth truth, List<Integer> keyFrames) {}

    private final Deque<State> undone = new ArrayDeque<>();
    private final Deque<State> earlier = new ArrayDeque<>();
    private Truth saved;
    private State state;

    Labels(Truth truth) {
        saved = truth;
        state = new State(truth, new TreeSet<>());
    }

    public Truth truth() {
        return state.truth;
    }

    public NavigableSet<Integer> keyFrames() {
        return Collections.unmodifiableNavigableSet(state.keys);
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isUnsaved() {
        return state.truth != saved;
    }

    public void set(int frame, Label label) {
        edit(frame, (labels, keys) -> {
            labels.set(frame - 1, label);
            keys.add(frame);
        });
    }

    public void clear(int frame) {
        edit(frame, (labels, keys) -> {
            labels.set(frame - 1, Label.UNLABELLED);
            keys.remove(frame);
        });
    }

    /**
     * Fills the gap between the key frames round a frame, or the one that ends at it. Between two boxes the box moves
     * evenly, and after a hidden frame the target stays hidden.
     */
    public void interpolate(int frame) {
        Integer after = state.keys.ceiling(frame);
        Integer before = state.keys.lower(frame);
        if (before == null || after == null) {
            throw new InputException(
                    "interpolation needs two key frames; label one before this frame, and this or a later one");
        }
        Label from = state.truth.at(before);
        Box a = from.box();
        Box b = state.truth.at(after).isVisible() ? state.truth.at(after).box() : a;
        edit(
                after,
                (labels, keys) -> IntStream.range(before + 1, after).forEach(between -> {
                    double t = (double) (between - before) / (after - before);
                    labels.set(
                            between - 1,
                            from.isHidden()
                                    ? Label.hidden(Box.NONE)
                                    : Label.visible(new Box(
                                            a.x() + t * (b.x() - a.x()),
                                            a.y() + t * (b.y() - a.y()),
                                            a.width() + t * (b.width() - a.width()),
                                            a.height() + t * (b.height() - a.height()))));
                }));
    }

    /** Takes a run's boxes as a draft, in all its frames but the key frames. */
    public void accept(LiveRun liveRun) {
        int last = liveRun.reached();
        edit(
                last,
                (labels, keys) -> IntStream.rangeClosed(liveRun.firstFrame(), last)
                        .filter(frame -> !keys.contains(frame))
                        .forEach(frame -> {
                            Estimate estimate = liveRun.at(frame).estimate();
                            labels.set(
                                    frame - 1,
                                    estimate.visible() ? Label.visible(estimate.box()) : Label.hidden(Box.NONE));
                        }));
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    public void undo() {
        undone.push(state);
        state = earlier.pop();
    }

    public void redo() {
        earlier.push(state);
        state = undone.pop();
    }

    /** Goes back to the saved truth, which can be undone. */
    public void revert() {
        change(new State(saved, new TreeSet<>()));
    }

    /** Takes the truth that was found with moved footage. Unsaved labels stay. */
    void rebase(Truth found) {
        state = isUnsaved() ? state : new State(found, state.keys);
        saved = found;
    }

    Truth saved() {
        return saved;
    }

    void markSaved(Truth truth) {
        saved = truth;
    }

    Stored stored() {
        return new Stored(StoredTruth.of(state.truth), List.copyOf(state.keys));
    }

    void restore(Stored stored) {
        change(new State(stored.truth.truth(), new TreeSet<>(stored.keyFrames)));
    }

    /** Keeps labels that are older than the saved truth one Redo away. */
    void offer(Stored stored) {
        undone.push(new State(stored.truth.truth(), new TreeSet<>(stored.keyFrames)));
    }

    private void edit(int length, BiConsumer<List<Label>, Set<Integer>> change) {
        if (!state.truth.crowd().isEmpty()) {
            throw new InputException(
                    "this sequence has several targets, and labelling follows one; open its frames' folder alone");
        }
        List<Label> labels = new ArrayList<>(state.truth.labels());
        labels.addAll(Collections.nCopies(Math.max(0, length - labels.size()), Label.UNLABELLED));
        NavigableSet<Integer> keys = new TreeSet<>(state.keys);
        change.accept(labels, keys);
        change(new State(new Truth(labels), keys));
    }

    private void change(State next) {
        earlier.push(state);
        if (earlier.size() > MOST_UNDOS) {
            earlier.removeLast();
        }
        undone.clear();
        state = next;
    }
}
