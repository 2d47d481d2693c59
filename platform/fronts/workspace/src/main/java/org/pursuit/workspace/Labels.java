package org.pursuit.workspace;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sighting;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.StoredTruth;
import org.pursuit.files.boxes.TruthFiles;

/** A sequence's truth while it is being edited. A key frame is one that the user has labelled by hand. */
public final class Labels {
    /**
     * The labels at one moment.
     *
     * @param keys each target's key frames
     * @param accepted the run whose boxes are among them, if any
     */
    record State(
            Truth truth,
            Map<Integer, NavigableSet<Integer>> keys,
            @Nullable String accepted) {}

    /**
     * The labels as files hold them.
     *
     * @param truth none once it is saved; the rest is kept, because a truth's own file has no place for it
     * @param keyFrames those of target 1
     */
    record Stored(
            @Nullable StoredTruth truth,
            List<Integer> keyFrames,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Map<Integer, List<Integer>> otherKeyFrames,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String accepted) {
        boolean fitsFormatOne() {
            return truth != null && otherKeyFrames == null && accepted == null;
        }
    }

    private Truth saved;
    private State state;

    Labels(Truth truth) {
        saved = truth;
        state = new State(truth, Map.of(), null);
    }

    public Truth truth() {
        return state.truth;
    }

    public NavigableSet<Integer> keyFrames(int id) {
        return Collections.unmodifiableNavigableSet(state.keys.getOrDefault(id, new TreeSet<>()));
    }

    /** The run whose boxes were taken as labels. */
    public Optional<String> accepted() {
        return Optional.ofNullable(state.accepted);
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isUnsaved() {
        return state.truth != saved;
    }

    /** The boxes in a frame, by id. */
    public Map<Integer, Box> boxesAt(int frame) {
        Map<Integer, Box> boxes = new TreeMap<>();
        truth().crowdAt(frame).forEach(each -> boxes.put(each.id(), each.box()));
        if (truth().at(frame).isVisible()) {
            boxes.put(1, truth().at(frame).box());
        }
        return boxes;
    }

    /** Among several targets, one that is hidden has no row, just as one that is not labelled. */
    public Label at(int id, int frame) {
        if (id == 1 && truth().crowd().isEmpty()) {
            return truth().at(frame);
        }
        Box box = boxesAt(frame).get(id);
        return box != null
                ? Label.visible(box)
                : keyFrames(id).contains(frame) ? Label.hidden(Box.NONE) : Label.UNLABELLED;
    }

    public void set(int id, int frame, Label label) {
        edit(id, Map.of(frame, label), keys -> keys.add(frame));
    }

    public void clear(int id, int frame) {
        edit(id, Map.of(frame, Label.UNLABELLED), keys -> keys.remove(frame));
    }

    /**
     * Fills the gap between the key frames round a frame, or the one that ends at it. Between two boxes the box moves evenly,
     * and after a hidden frame the target stays hidden.
     */
    public void interpolate(int id, int frame) {
        Integer after = keyFrames(id).ceiling(frame);
        Integer before = keyFrames(id).lower(frame);
        if (before == null || after == null) {
            throw new InputException(
                    "interpolation needs two key frames; label one before this frame, and this or a later one");
        }
        Label from = at(id, before);
        Box a = from.box();
        Box b = at(id, after).isVisible() ? at(id, after).box() : a;
        Map<Integer, Label> filled = new HashMap<>();
        for (int between = before + 1; between < after; between++) {
            double t = (double) (between - before) / (after - before);
            filled.put(
                    between,
                    from.isHidden()
                            ? Label.hidden(Box.NONE)
                            : Label.visible(new Box(
                                    a.x() + t * (b.x() - a.x()),
                                    a.y() + t * (b.y() - a.y()),
                                    a.width() + t * (b.width() - a.width()),
                                    a.height() + t * (b.height() - a.height()))));
        }
        edit(id, filled, keys -> {});
    }

    /** How many labels taking a run would replace. */
    public long replacedBy(LiveRun liveRun) {
        return offered(liveRun, true).entrySet().stream()
                .mapToLong(target -> target.getValue().keySet().stream()
                        .filter(frame -> isLabelled(target.getKey(), frame))
                        .count())
                .sum();
    }

    /** Takes the boxes of all of a run's targets as a draft, but never in a key frame. */
    public void accept(LiveRun liveRun, boolean replacing) {
        offered(liveRun, replacing).forEach((id, labels) -> edit(id, labels, keys -> {}));
        state = new State(state.truth, state.keys, liveRun.title());
    }

    /** Goes back to the saved truth. */
    public void revert() {
        state = new State(saved, Map.of(), null);
    }

    /** Takes the truth that was found with moved footage. Unsaved labels stay. */
    void rebase(Truth found) {
        state = isUnsaved() ? state : new State(found, state.keys, state.accepted);
        saved = found;
    }

    Truth saved() {
        return saved;
    }

    void markSaved(Truth truth) {
        saved = truth;
    }

    State state() {
        return state;
    }

    void restore(State earlier) {
        state = earlier;
    }

    /** None if there is nothing to keep. */
    Optional<Stored> stored() {
        Map<Integer, List<Integer>> others = new TreeMap<>();
        state.keys.forEach((id, frames) -> others.put(id, List.copyOf(frames)));
        others.remove(1);
        return Optional.of(state)
                .filter(now -> isUnsaved() || !now.keys.isEmpty() || now.accepted != null)
                .map(now -> new Stored(
                        isUnsaved() ? StoredTruth.of(now.truth) : null,
                        List.copyOf(keyFrames(1)),
                        others.isEmpty() ? null : others,
                        now.accepted));
    }

    void restore(Stored stored) {
        Map<Integer, NavigableSet<Integer>> keys = new HashMap<>(Map.of(1, new TreeSet<>(stored.keyFrames)));
        Optional.ofNullable(stored.otherKeyFrames)
                .ifPresent(others -> others.forEach((id, frames) -> keys.put(id, new TreeSet<>(frames))));
        state = new State(stored.truth == null ? saved : stored.truth.truth(), keys, stored.accepted);
    }

    private boolean isLabelled(int id, int frame) {
        return at(id, frame).state() != Label.State.UNLABELLED;
    }

    private Map<Integer, Map<Integer, Label>> offered(LiveRun liveRun, boolean replacing) {
        Track track = liveRun.track();
        boolean alone = track.ids().size() == 1 && truth().crowd().isEmpty();
        Map<Integer, Map<Integer, Label>> offered = new TreeMap<>();
        for (int frame = 1; frame <= track.length(); frame++) {
            for (Target target : track.at(frame).targets()) {
                int id = alone ? 1 : target.id();
                if (!keyFrames(id).contains(frame) && (replacing || !isLabelled(id, frame))) {
                    offered.computeIfAbsent(id, key -> new HashMap<>())
                            .put(
                                    frame,
                                    target.estimate().visible()
                                            ? Label.visible(target.estimate().box())
                                            : Label.hidden(Box.NONE));
                }
            }
        }
        return offered;
    }

    private void edit(int id, Map<Integer, Label> changed, Consumer<Set<Integer>> changeKeys) {
        int length = changed.keySet().stream().reduce(truth().length(), Math::max);
        NavigableSet<Integer> own = new TreeSet<>(keyFrames(id));
        changeKeys.accept(own);
        Map<Integer, NavigableSet<Integer>> keys = new HashMap<>(state.keys);
        keys.put(id, own);
        state = new State(
                id == 1 && truth().crowd().isEmpty()
                        ? new Truth(IntStream.rangeClosed(1, length)
                                .mapToObj(frame -> changed.getOrDefault(frame, truth().at(frame)))
                                .toList())
                        : Truth.ofCrowd(length, crowdWith(id, changed)),
                keys,
                state.accepted);
    }

    /** A target keeps its class. */
    private List<Sighting> crowdWith(int id, Map<Integer, Label> changed) {
        List<Sighting> crowd = new ArrayList<>(TruthFiles.sightings(truth()));
        Sighting like = crowd.stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElse(new Sighting(1, id, Box.NONE, true, Sighting.PEDESTRIAN));
        crowd.removeIf(each -> each.id() == id && changed.containsKey(each.frame()));
        changed.forEach((frame, label) -> {
            if (label.isVisible()) {
                crowd.add(new Sighting(frame, id, label.box(), like.marked(), like.category()));
            }
        });
        return crowd;
    }
}
