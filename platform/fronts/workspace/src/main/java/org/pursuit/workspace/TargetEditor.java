package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.api.Target;
import org.pursuit.workspace.targets.FrameRange;
import org.pursuit.workspace.targets.NamedTarget;
import org.pursuit.workspace.targets.Targets;

/**
 * The user's steps on one target.
 *
 * @param owner the run whose own target it is, or null for one of the sequence's, which all linked runs follow
 */
public record TargetEditor(
        Workspace workspace,
        OpenSequence sequence,
        @Nullable LiveRun owner,
        int id) {
    /** A target that is not there until it gets a key. */
    public static TargetEditor ofNew(Workspace workspace, OpenSequence sequence) {
        return new TargetEditor(workspace, sequence, null, unusedId(sequence.targets()));
    }

    /** One of a run's targets, or with no run one of the sequence's. */
    public static TargetEditor of(Workspace workspace, OpenSequence sequence, @Nullable LiveRun liveRun, int id) {
        return new TargetEditor(workspace, sequence, liveRun == null || liveRun.isLinked() ? null : liveRun, id);
    }

    public NamedTarget target() {
        return targets().get(id);
    }

    /** It and those that it could be merged with. */
    public Targets targets() {
        return sequence.targetsOf(owner);
    }

    /** The key, or else what a run says. */
    public Box boxAt(int frame, @Nullable LiveRun liveRun) {
        Box key = target().keys().get(frame);
        return key != null
                ? key
                : liveRun != null && isIn(liveRun) ? liveRun.at(id, frame).box() : Box.NONE;
    }

    public boolean isIn(LiveRun liveRun) {
        return owner == null ? liveRun.isLinked() : owner.equals(liveRun);
    }

    public void setKey(int frame, Box box) {
        requireUnchecked(new FrameRange(frame, frame));
        edit(
                targets().find(id).isEmpty()
                        ? "Add " + target().name()
                        : (box.isProper() ? "Key " : "Hide ") + target().name() + " at frame " + frame,
                all -> all.with(target().keyed(frame, box)));
    }

    /** A mask is a key too. */
    public void setMask(int frame, Mask mask) {
        requireUnchecked(new FrameRange(frame, frame));
        if (mask.isEmpty()) {
            throw new InputException(
                    "no pixel would be left of the mask; click inside the target, or press H if it is hidden");
        }
        edit("Outline " + target().name() + " at frame " + frame, all -> all.with(target().masked(frame, mask)));
    }

    /** The key's, or else what a run says. */
    public Mask maskAt(int frame, @Nullable LiveRun liveRun) {
        Outline own = target().masks().get(frame);
        return own != null
                ? Mask.of(own)
                : liveRun != null && isIn(liveRun) ? liveRun.at(id, frame).mask() : Mask.EMPTY;
    }

    /** Nothing changes a run's rows in some frames again. A guess where it was hidden counts as its box. */
    public void check(FrameRange range, LiveRun liveRun) {
        workspace.settled(sequence, liveRun);
        NavigableMap<Integer, Box> rows = new TreeMap<>();
        IntStream.rangeClosed(range.from(), Math.min(range.to(), liveRun.reached()))
                .forEach(frame -> rows.put(frame, boxAt(frame, liveRun)));
        if (rows.values().stream().noneMatch(Box::isProper)) {
            throw new InputException(target().name() + " has no box in " + range + "; select other frames");
        }
        fix("Check " + target().name() + " in " + range, rows);
    }

    public void uncheck(FrameRange range) {
        edit(
                "Uncheck " + target().name() + " in " + range,
                all -> all.with(target().checking(rows ->
                        rows.subMap(range.from(), true, range.to(), true).clear())));
    }

    /** Joins its boxes at a range's ends, and its keys between them, by straight lines. Those frames are then checked. */
    public void drawLines(FrameRange range, @Nullable LiveRun liveRun) {
        requireUnchecked(range);
        NavigableMap<Integer, Box> knots = new TreeMap<>(target().keys().subMap(range.from(), true, range.to(), true));
        List.of(range.from(), range.to()).forEach(frame -> knots.put(frame, boxAt(frame, liveRun)));
        if (!knots.values().stream().allMatch(Box::isProper)) {
            throw new InputException(target().name() + " needs a box at both ends of " + range
                    + ", and no key between them that hides it; draw or remove those first");
        }
        NavigableMap<Integer, Box> rows = new TreeMap<>(knots);
        for (int frame = range.from(); frame < range.to(); frame++) {
            Map.Entry<Integer, Box> from = requireNonNull(knots.floorEntry(frame));
            Map.Entry<Integer, Box> to = requireNonNull(knots.higherEntry(frame));
            rows.put(
                    frame,
                    from.getValue()
                            .toward(to.getValue(), (double) (frame - from.getKey()) / (to.getKey() - from.getKey())));
        }
        fix("Draw straight lines for " + target().name() + " in " + range, rows);
    }

    private void fix(String step, NavigableMap<Integer, Box> boxes) {
        change(step, all -> all.with(all.get(id).checking(rows -> rows.putAll(boxes))), (frame, rows) -> {
            Box box = boxes.get(frame);
            Estimate old = rows.stream()
                    .filter(row -> row.id() == id)
                    .map(Target::estimate)
                    .findFirst()
                    .orElse(Estimate.MISSING);
            return box == null || !box.isProper()
                    ? rows
                    : Stream.concat(
                                    rows.stream().filter(row -> row.id() != id),
                                    Stream.of(new Target(
                                            id,
                                            new Estimate(box, true, 1)
                                                    .outlined(old.box().equals(box) ? old.outline() : null)
                                                    .tagged(old.tags()))))
                            .toList();
        });
    }

    /** It has no row from a frame on. */
    public void end(int frame) {
        requireUnchecked(new FrameRange(frame, Integer.MAX_VALUE));
        if (firstFrame(id) >= frame) {
            throw new InputException(
                    target().name() + " has not begun before this frame; delete it, or go to a later one");
        }
        change(
                "End " + target().name() + " at frame " + frame,
                all -> all.ended(id, frame),
                (number, rows) -> rows.stream()
                        .filter(row -> row.id() != id || number < frame)
                        .toList());
    }

    /** From a frame on, it and another target change their ids. */
    public void swapWith(int other, int frame, @Nullable LiveRun liveRun) {
        TargetEditor second = new TargetEditor(workspace, sequence, owner, other);
        List.of(this, second).forEach(each -> each.requireUnchecked(new FrameRange(frame, Integer.MAX_VALUE)));
        Box own = boxAt(frame, liveRun);
        Box its = second.boxAt(frame, liveRun);
        change(
                "Swap " + target().name() + " and " + second.target().name() + " from frame " + frame,
                all -> all.swapped(id, own, other, its, frame),
                (number, rows) -> rows.stream()
                        .map(row -> number < frame || (row.id() != id && row.id() != other)
                                ? row
                                : new Target(row.id() == id ? other : id, row.estimate()))
                        .toList());
    }

    public void classify(String className) {
        edit("Change the class of " + target().name(), all -> all.with(target().classed(className.strip())));
    }

    private void requireUnchecked(FrameRange range) {
        Integer frame = target().checked().ceilingKey(range.from());
        if (frame != null && range.holds(frame)) {
            throw new InputException(
                    target().name() + " is checked in frame " + frame + "; uncheck it first, in the Review menu");
        }
    }

    /** The sequence's targets are solved again from their keys, and a run's own ones only have their rows changed. */
    private void change(
            String step, UnaryOperator<Targets> change, BiFunction<Integer, List<Target>, List<Target>> rows) {
        if (owner == null) {
            edit(step, change);
        } else {
            rearrange(step, change, rows);
        }
    }

    public void removeKey(int frame) {
        if (!target().keys().containsKey(frame)) {
            throw new InputException(target().name() + " has no key in this frame; the Timeline shows its keys");
        }
        requireUnchecked(new FrameRange(frame, frame));
        if (owner != null) {
            throw new InputException("a run's own target keeps its corrections; Undo takes one back");
        }
        if (target().keys().keySet().equals(Set.of(frame))) {
            delete();
        } else {
            edit("Remove the key at frame " + frame, all -> all.with(target().editing(keys -> keys.remove(frame))));
        }
    }

    public void rename(String name) {
        if (name.isBlank()) {
            throw new InputException("a target needs a name; type one");
        }
        edit("Rename " + target().name(), all -> all.with(target().named(name.strip())));
    }

    public void show(boolean on) {
        edit((on ? "Show " : "Hide ") + target().name(), all -> all.with(target().showing(on)));
    }

    public void delete() {
        rearrange("Delete " + target().name(), all -> all.without(id), LiveRun.rowsWithout(id));
    }

    /** From a frame on, it becomes a new target, which is given back. */
    public TargetEditor split(int frame, @Nullable LiveRun liveRun) {
        Box start = boxAt(frame, liveRun);
        if (!start.isProper()
                || IntStream.range(1, frame)
                        .noneMatch(earlier -> boxAt(earlier, liveRun).isProper())) {
            throw new InputException(
                    target().name() + " can be split only in a frame after its first in which it has a box; go to one");
        }
        int newId = unusedId(targets());
        rearrange(
                "Split " + target().name() + " at frame " + frame,
                all -> all.split(id, frame, newId, start),
                (number, rows) -> rows.stream()
                        .map(row -> row.id() == id && number >= frame ? new Target(newId, row.estimate()) : row)
                        .toList());
        return new TargetEditor(workspace, sequence, owner, newId);
    }

    /** Where both show, the one that began later counts, because a lost track is usually taken up by a new one. */
    public void mergeInto(int other) {
        int later = firstFrame(id) > firstFrame(other) ? id : other;
        rearrange(
                "Merge " + target().name() + " into " + targets().get(other).name(),
                all -> all.merged(id, other),
                (frame, rows) -> Stream.concat(
                                rows.stream().filter(row -> row.id() != id && row.id() != other),
                                rows.stream()
                                        .filter(row -> row.id() == id || row.id() == other)
                                        .max(Comparator.comparing((Target row) ->
                                                        row.estimate().visible())
                                                .thenComparing(row -> row.id() == later))
                                        .map(row -> new Target(other, row.estimate()))
                                        .stream())
                        .toList());
    }

    private int firstFrame(int of) {
        return owner == null
                ? targets().get(of).keys().keySet().stream().findFirst().orElse(0)
                : IntStream.rangeClosed(1, owner.reached())
                        .filter(frame -> owner.at(of, frame).box().isProper())
                        .findFirst()
                        .orElse(0);
    }

    /** Nothing is tracked again: the rows change their ids along with the keys. */
    private void rearrange(
            String step, UnaryOperator<Targets> change, BiFunction<Integer, List<Target>, List<Target>> rows) {
        requireIdle();
        workspace.editTargets(sequence, step, () -> {
            keep(change.apply(targets()));
            for (LiveRun liveRun : sequence.liveRuns()) {
                if (isIn(liveRun)
                        && !liveRun.isRunning()
                        && (owner != null || liveRun.tracked().find(id).isPresent())) {
                    liveRun.rewrite(rows);
                    liveRun.tracked(change.apply(liveRun.tracked()));
                }
            }
        });
    }

    private void edit(String step, UnaryOperator<Targets> change) {
        requireIdle();
        workspace.editTargets(sequence, step, () -> keep(change.apply(targets())));
    }

    private void requireIdle() {
        if (owner != null && owner.content().isEmpty()) {
            throw new InputException(owner.name() + " is still running; wait for it, or stop it");
        }
    }

    private void keep(Targets changed) {
        if (owner == null) {
            sequence.targets(changed);
        } else {
            owner.own(changed);
        }
    }

    private static int unusedId(Targets targets) {
        return targets.ids().stream().reduce(0, Math::max) + 1;
    }
}
