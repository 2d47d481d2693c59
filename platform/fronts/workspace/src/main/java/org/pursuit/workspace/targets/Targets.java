package org.pursuit.workspace.targets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.boxes.Key;

/**
 * Some targets, in the order of their ids.
 *
 * @param backwards whether each is also followed back from its first key
 * @param solve how their tracks are made from the keys, if the user has said
 */
public record Targets(
        List<NamedTarget> all,
        boolean backwards,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Solve solve) {
    public static final Targets NONE = new Targets(List.of(), false, null);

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
        return new Targets(others, backwards, solve);
    }

    /** The way that the user has chosen, or else the one that suits the keys. */
    public Solve solving() {
        return solve == null ? Solve.suiting(keys()) : solve;
    }

    public boolean isFollowedAs(Targets other) {
        return backwards == other.backwards && solve == other.solve;
    }

    public List<Key> keys() {
        return all.stream()
                .flatMap(target -> target.keysIn(1, Integer.MAX_VALUE).stream())
                .toList();
    }

    /** The key, if there is just one, and a tracker only has to go forwards from it. */
    public Optional<Key> loneKey() {
        return Optional.of(keys())
                .filter(keys -> keys.size() == 1 && !backwards && solving() == Solve.ONLINE && ids().equals(List.of(1)))
                .map(keys -> keys.get(0))
                .filter(Key::visible);
    }

    /** What must be tracked again for a track of these targets to suit the wanted ones. */
    public List<Stretch> outdatedBy(Targets wanted) {
        return all.stream()
                .flatMap(old -> wanted.find(old.id()).stream().flatMap(now -> {
                    NavigableSet<Integer> changed = Stream.concat(
                                    old.keys().keySet().stream(), now.keys().keySet().stream())
                            .filter(frame -> !Objects.equals(
                                    old.keys().get(frame), now.keys().get(frame)))
                            .collect(Collectors.toCollection(TreeSet::new));
                    if (backwards != wanted.backwards) {
                        changed.add(0);
                    }
                    if (solve != wanted.solve) {
                        changed.addAll(List.of(0, Integer.MAX_VALUE));
                    }
                    return changed.isEmpty()
                            ? Stream.empty()
                            : Stream.of(new Stretch(
                                    old.id(),
                                    Objects.requireNonNullElse(now.keys().lowerKey(changed.first()), 1),
                                    Objects.requireNonNullElse(
                                            now.keys().higherKey(changed.last()), Integer.MAX_VALUE)));
                }))
                .toList();
    }

    /** Ends a target before a frame, and gives the rest of it to a new one that starts at a box. */
    public Targets split(int id, int frame, int newId, Box start) {
        NamedTarget whole = get(id);
        return with(whole.editing(keys -> keys.tailMap(frame).clear()).keyed(frame, Box.NONE))
                .with(NamedTarget.of(newId)
                        .editing(keys -> keys.putAll(whole.keys().tailMap(frame)))
                        .keyed(frame, start));
    }

    /** Gives one target's keys to another. Where one of them hides and the other shows, it shows. */
    public Targets merged(int id, int into) {
        NamedTarget gone = get(id);
        NamedTarget kept = get(into);
        return without(id).with(kept.editing(keys -> {
            gone.keys().forEach((frame, box) -> keys.merge(frame, box, (own, other) -> own.isProper() ? own : other));
            keys.entrySet()
                    .removeIf(key -> !key.getValue().isProper()
                            && Stream.of(gone, kept)
                                    .anyMatch(each -> each.keys().floorKey(key.getKey()) != null
                                            && !each.isKeyedHidden(key.getKey())));
        }));
    }
}
