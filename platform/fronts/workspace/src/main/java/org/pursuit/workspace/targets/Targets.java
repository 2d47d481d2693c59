package org.pursuit.workspace.targets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.boxes.Key;

/**
 * Some targets, in the order of their ids.
 *
 * @param backwards whether each is also followed back from its first key
 * @param range the frames that are worked on, if not all
 * @param solve how their tracks are made from the keys, if the user has said
 */
public record Targets(
        List<NamedTarget> all,
        boolean backwards,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Solve solve,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FrameRange range) {
    public static final Targets NONE = new Targets(List.of(), false, null, null);

    /** The frames of one target that a change of its keys outdates. Each end is a key that stays, or an end of the footage. */
    public record Stretch(int id, int from, int to) {}

    public Targets {
        all = all.stream().sorted(Comparator.comparingInt(NamedTarget::id)).toList();
    }

    public Optional<NamedTarget> find(int id) {
        return all.stream().filter(target -> target.id() == id).findFirst();
    }

    /** One that is not listed has its usual name, and no keys. */
    public NamedTarget get(int id) {
        return find(id).orElseGet(() -> NamedTarget.of(id));
    }

    public List<Integer> ids() {
        return all.stream().map(NamedTarget::id).toList();
    }

    public Targets with(NamedTarget target) {
        return holding(Stream.concat(without(target.id()).all.stream(), Stream.of(target))
                .toList());
    }

    public Targets without(int id) {
        return holding(all.stream().filter(target -> target.id() != id).toList());
    }

    /** Other targets, which are followed in the same way. */
    public Targets holding(List<NamedTarget> others) {
        return new Targets(others, backwards, solve, range);
    }

    /** Those of some ids. One that is not listed has no keys. */
    public Targets only(List<Integer> wanted) {
        return holding(wanted.stream().map(this::get).toList());
    }

    public FrameRange frames() {
        return Objects.requireNonNullElse(range, FrameRange.ALL);
    }

    public boolean hasMasks() {
        return all.stream().anyMatch(target -> !target.masks().isEmpty());
    }

    public boolean fitsFormatTwo() {
        return solve == null && range == null && all.stream().allMatch(NamedTarget::fitsFormatTwo);
    }

    /** A track with the names and classes that the user has given. */
    public Track tagged(Track track) {
        Map<Integer, NamedTarget> said = all.stream()
                .filter(target -> !target.over(Tags.NONE).equals(Tags.NONE))
                .collect(Collectors.toMap(NamedTarget::id, target -> target));
        UnaryOperator<Target> tag = row -> new Target(
                row.id(),
                Optional.ofNullable(said.get(row.id()))
                        .map(own ->
                                row.estimate().tagged(own.over(row.estimate().tags())))
                        .orElse(row.estimate()));
        return said.isEmpty()
                ? track
                : new Track(
                        track.estimates().stream()
                                .map(each -> each.crowd() == null
                                        ? tag.apply(each.targets().get(0)).estimate()
                                        : Estimate.of(
                                                each.targets().stream().map(tag).toList()))
                                .toList(),
                        track.times());
    }

    /** The keys with their targets' names and classes. */
    public List<Key> taggedKeys() {
        return all.stream()
                .flatMap(target -> target.keysIn(1, Integer.MAX_VALUE).stream()
                        .map(key -> new Key(
                                key.frame(),
                                key.id(),
                                key.box(),
                                key.visible(),
                                key.source(),
                                key.outline(),
                                target.over(Tags.NONE))))
                .toList();
    }

    /** The way that the user has chosen, or else the one that suits the keys. */
    public Solve solving() {
        return solve == null ? Solve.suiting(keys()) : solve;
    }

    public boolean isFollowedAs(Targets other) {
        return backwards == other.backwards && solve == other.solve && frames().equals(other.frames());
    }

    public List<Key> keys() {
        return all.stream()
                .flatMap(target -> target.keysIn(1, Integer.MAX_VALUE).stream())
                .toList();
    }

    /** The key, if there is just one, and a tracker only has to go forwards from it. */
    public Optional<Key> loneKey() {
        return Optional.of(keys())
                .filter(keys -> keys.size() == 1
                        && !backwards
                        && range == null
                        && !hasMasks()
                        && solving() == Solve.ONLINE
                        && ids().equals(List.of(1)))
                .map(keys -> keys.get(0))
                .filter(Key::visible);
    }

    /** What must be tracked again for a track of these targets to suit the wanted ones. */
    public List<Stretch> outdatedBy(Targets wanted) {
        return all.stream()
                .flatMap(old -> wanted.find(old.id()).stream()
                        .filter(now -> !now.equals(old) || !isFollowedAs(wanted))
                        .flatMap(now -> {
                            NavigableMap<Integer, Box> before = old.fixed();
                            NavigableMap<Integer, Box> after = now.fixed();
                            NavigableSet<Integer> changed = Stream.concat(
                                            before.keySet().stream(), after.keySet().stream())
                                    .filter(frame -> !Objects.equals(before.get(frame), after.get(frame))
                                            || !Objects.equals(
                                                    old.masks().get(frame),
                                                    now.masks().get(frame)))
                                    .collect(Collectors.toCollection(TreeSet::new));
                            if (backwards != wanted.backwards) {
                                changed.add(0);
                            }
                            if (solve != wanted.solve || !frames().equals(wanted.frames())) {
                                changed.addAll(List.of(0, Integer.MAX_VALUE));
                            }
                            return changed.isEmpty()
                                    ? Stream.empty()
                                    : Stream.of(new Stretch(
                                            old.id(),
                                            Objects.requireNonNullElse(after.lowerKey(changed.first()), 1),
                                            Objects.requireNonNullElse(
                                                    after.higherKey(changed.last()), Integer.MAX_VALUE)));
                        }))
                .toList();
    }

    /** Ends a target before a frame, and gives the rest of it to a new one that starts at a box. */
    public Targets split(int id, int frame, int newId, Box start) {
        NamedTarget whole = get(id);
        return ended(id, frame)
                .with(NamedTarget.of(newId)
                        .classed(whole.className())
                        .continuedAs(whole, frame)
                        .keyed(frame, start));
    }

    /** A target has no row from a frame on. */
    public Targets ended(int id, int frame) {
        return with(get(id).continuedAs(NamedTarget.of(id), frame).keyed(frame, Box.NONE));
    }

    /** From a frame on, each of two targets is the other, and has the box there that the other had. */
    public Targets swapped(int one, Box ofOne, int other, Box ofOther, int frame) {
        return with(get(one).continuedAs(get(other), frame).keyed(frame, ofOther))
                .with(get(other).continuedAs(get(one), frame).keyed(frame, ofOne));
    }

    /** Gives one target's keys to another. Where one of them hides and the other shows, it shows. */
    public Targets merged(int id, int into) {
        NamedTarget gone = get(id);
        NamedTarget kept = get(into);
        return without(id)
                .with(kept.editing(keys -> {
                            gone.keys()
                                    .forEach((frame, box) ->
                                            keys.merge(frame, box, (own, other) -> own.isProper() ? own : other));
                            keys.entrySet()
                                    .removeIf(key -> !key.getValue().isProper()
                                            && Stream.of(gone, kept)
                                                    .anyMatch(
                                                            each -> each.keys().floorKey(key.getKey()) != null
                                                                    && !each.isKeyedHidden(key.getKey())));
                        })
                        .joinedBy(gone));
    }
}
