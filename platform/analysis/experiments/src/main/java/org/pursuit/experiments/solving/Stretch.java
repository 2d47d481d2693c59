package org.pursuit.experiments.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.files.boxes.Key;

/**
 * One target's frames between two keys, or between a key and an open end. Keys are hard constraints, so each is solved by itself.
 *
 * @param first its first frame, which is no key's
 * @param from the key just before that, if it shows the target
 * @param curve the smooth curve, if both ends are keys
 */
public record Stretch(
        int id,
        int first,
        int last,
        @Nullable Key from,
        @Nullable Key to,
        @Nullable Curve curve) {
    /** Those of one target within some frames. Before its first key there is one only if it is followed backwards. */
    public static List<Stretch> of(NavigableMap<Integer, Key> keys, int start, int end, boolean backwards) {
        List<Stretch> all = new ArrayList<>();
        Key earliest = keys.firstEntry().getValue();
        if (backwards && earliest.visible()) {
            all.add(new Stretch(earliest.id(), start, earliest.frame() - 1, null, earliest, null));
        }
        for (Key key : keys.values().stream().filter(Key::visible).toList()) {
            Key next = value(keys.higherEntry(key.frame()));
            all.add(
                    next == null || !next.visible()
                            ? new Stretch(
                                    key.id(), key.frame() + 1, next == null ? end : next.frame() - 1, key, null, null)
                            : new Stretch(
                                    key.id(),
                                    key.frame() + 1,
                                    next.frame() - 1,
                                    key,
                                    next,
                                    new Curve(
                                            Curve.Knot.of(key),
                                            Curve.Knot.of(next),
                                            knot(keys.lowerEntry(key.frame())),
                                            knot(keys.higherEntry(next.frame())))));
        }
        return all.stream()
                .filter(each -> each.first <= each.last && each.first <= end && each.last >= start)
                .toList();
    }

    /** Straight lines between its keys, or the one key's box where it has an open end. Nothing is known of how right they are. */
    public List<Estimate> straight() {
        return IntStream.rangeClosed(first, last)
                .mapToObj(frame -> curve == null
                        ? keys().get(0).box()
                        : Curve.straight(curve.from(), curve.to()).at(frame))
                .map(box -> new Estimate(box, true, 0.5))
                .toList();
    }

    /** The keys at its ends. */
    public List<Key> keys() {
        return Stream.of(from, to).filter(Objects::nonNull).toList();
    }

    private static @Nullable Key value(Map.@Nullable Entry<Integer, Key> entry) {
        return entry == null ? null : entry.getValue();
    }

    private static Curve.@Nullable Knot knot(Map.@Nullable Entry<Integer, Key> entry) {
        return entry == null || !entry.getValue().visible() ? null : Curve.Knot.of(entry.getValue());
    }
}
