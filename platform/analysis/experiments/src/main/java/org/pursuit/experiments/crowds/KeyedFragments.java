package org.pursuit.experiments.crowds;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.files.boxes.Key;

/** Makes a crowd's fragments obey keys. A key says that a box is of the target with its id, which is the id that the run without keys gives. */
final class KeyedFragments {

    /** A key with more overlap than this is on a fragment's box. */
    private static final double SAME = 0.3;

    private final List<Fragment> fragments;

    /** A frame of a fragment that is known to be of one target. */
    private record Anchor(int frame, int id, Fragment.Sight sight) {}

    KeyedFragments(List<Fragment> solved) {
        fragments = new ArrayList<>(solved);
    }

    /** Whether the tracker has found the target that a sight shows. */
    boolean holds(int frame, Fragment.Sight sight) {
        return holder(frame, sight).isPresent();
    }

    /** Each sight is a key's. It gives the fragments that are left, with one for each keyed id. */
    List<Fragment> obeying(Map<Key, Fragment.Sight> keys) {
        List<Anchor> anchors = new ArrayList<>();
        keys.forEach((key, sight) -> anchors.add(new Anchor(key.frame(), key.id(), sight)));
        Set<Integer> ids = anchors.stream().map(Anchor::id).collect(Collectors.toCollection(TreeSet::new));
        Map<Fragment, List<Anchor>> held = new LinkedHashMap<>();
        for (Anchor anchor : anchors) {
            Fragment holder = holder(anchor.frame, anchor.sight)
                    .filter(found ->
                            !requireNonNull(found.sights.get(anchor.frame)).isKey())
                    .orElseGet(Fragment::new);
            holder.sights.put(anchor.frame, anchor.sight);
            held.computeIfAbsent(holder, unused -> new ArrayList<>()).add(anchor);
        }
        // A track keeps its id from its start, unless a key there says otherwise.
        for (Fragment fragment : fragments) {
            int frame = fragment.first();
            if (anchors.stream().noneMatch(anchor -> anchor.id == fragment.ownId && anchor.frame <= frame)
                    && !fragment.sights.firstEntry().getValue().isKey()
                    && (ids.contains(fragment.ownId) || held.containsKey(fragment))) {
                held.computeIfAbsent(fragment, unused -> new ArrayList<>())
                        .add(new Anchor(
                                frame,
                                fragment.ownId,
                                fragment.sights.firstEntry().getValue()));
            }
        }
        fragments.removeAll(held.keySet());
        Map<Integer, List<Fragment>> byId = new TreeMap<>();
        held.forEach((fragment, own) -> split(fragment, own, held.keySet())
                .forEach(part -> byId.computeIfAbsent(part.keyedId, id -> new ArrayList<>())
                        .add(part)));
        byId.forEach((id, parts) -> fragments.add(merged(id, parts)));
        return Joining.of(fragments);
    }

    private Optional<Fragment> holder(int frame, Fragment.Sight sight) {
        ToDoubleFunction<Fragment> overlap = each -> Optional.ofNullable(each.sights.get(frame))
                .map(own -> own.box().overlap(sight.box()))
                .orElse(0.0);
        return fragments.stream()
                .filter(each -> overlap.applyAsDouble(each) > SAME)
                .max(Comparator.comparingDouble(overlap));
    }

    /** Between anchors of two targets, the tracker has gone from one to the other. */
    private List<Fragment> split(Fragment fragment, List<Anchor> anchors, Set<Fragment> others) {
        List<Anchor> own = anchors.stream()
                .sorted(Comparator.comparingInt(Anchor::frame).reversed())
                .toList();
        List<Fragment> parts = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            if (i == own.size() - 1 || own.get(i + 1).id != own.get(i).id) {
                Fragment part = i == own.size() - 1
                        ? copy(fragment, 0, parts)
                        : copy(fragment, weakest(fragment, own.get(i + 1).frame, own.get(i).frame, others), parts);
                part.keyedId = own.get(i).id;
                parts.add(part);
            }
        }
        return parts;
    }

    /** From a frame on, up to the parts that are already made. */
    private static Fragment copy(Fragment fragment, int from, List<Fragment> later) {
        Fragment part = new Fragment();
        part.sights.putAll(fragment.sights.subMap(
                from,
                later.isEmpty()
                        ? Integer.MAX_VALUE
                        : later.get(later.size() - 1).first()));
        return part;
    }

    /** The frame after one and up to another at which it most likely changed targets: after a gap, or where it touched another. */
    private int weakest(Fragment fragment, int after, int upTo, Set<Fragment> keyed) {
        return fragment.sights.subMap(after, false, upTo, true).entrySet().stream()
                .max(Comparator.comparingDouble(each -> {
                    ToDoubleFunction<Fragment> touch =
                            other -> other == fragment || !other.sights.containsKey(each.getKey())
                                    ? 0
                                    : requireNonNull(other.sights.get(each.getKey()))
                                            .box()
                                            .overlap(each.getValue().box());
                    return Math.log((double) each.getKey() - requireNonNull(fragment.sights.lowerKey(each.getKey())))
                            + 3 * keyed.stream().mapToDouble(touch).max().orElse(0)
                            + fragments.stream().mapToDouble(touch).max().orElse(0)
                            - each.getValue().estimate().confidence();
                }))
                .map(Map.Entry::getKey)
                .orElse(upTo);
    }

    /** Where a part reaches into the next one's time, it has gone on with another target, and that rest becomes a track of its own. */
    private Fragment merged(int id, List<Fragment> parts) {
        ToIntFunction<Fragment> anchor = part -> part.sights.entrySet().stream()
                .filter(each -> each.getValue().isKey())
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(part.first());
        Fragment whole = new Fragment();
        whole.keyedId = id;
        for (Fragment part :
                parts.stream().sorted(Comparator.comparingInt(anchor)).toList()) {
            int keyed = whole.sights.entrySet().stream()
                    .filter(each -> each.getValue().isKey())
                    .mapToInt(Map.Entry::getKey)
                    .max()
                    .orElse(whole.sights.isEmpty() ? 0 : whole.first());
            int change = Math.min(
                    anchor.applyAsInt(part),
                    Math.max(
                            keyed + 1,
                            part.first() > keyed
                                    ? part.first()
                                    : nearest(whole, part, keyed, anchor.applyAsInt(part))));
            Fragment own = part.cut(change);
            Fragment rest = whole.cut(change);
            rest.sights.entrySet().stream()
                    .filter(each -> each.getValue().isKey())
                    .forEach(each -> own.sights.put(each.getKey(), each.getValue()));
            rest.sights.values().removeIf(Fragment.Sight::isKey);
            Stream.of(part, rest).filter(left -> !left.sights.isEmpty()).forEach(left -> {
                left.keyedId = -1;
                fragments.add(left);
            });
            whole.sights.putAll(own.sights);
        }
        return whole;
    }

    /** The frame between two at which two fragments are nearest to each other. */
    private static int nearest(Fragment one, Fragment other, int after, int upTo) {
        return upTo <= after
                ? upTo
                : other.sights.subMap(after, false, upTo, true).entrySet().stream()
                        .min(Comparator.comparingDouble(each -> requireNonNull(one.sights.floorEntry(each.getKey()))
                                .getValue()
                                .box()
                                .centreDistance(each.getValue().box())))
                        .map(Map.Entry::getKey)
                        .orElse(upTo);
    }
}
