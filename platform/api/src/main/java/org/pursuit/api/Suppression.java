package org.pursuit.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Greedy non-maximum suppression. */
public final class Suppression {
    /** Bounds the work when a low threshold lets everything through. */
    private static final int MOST_CANDIDATES = 3000;

    private Suppression() {}

    /**
     * The candidates that duplicate no better one that was kept, in their order.
     *
     * @param most it stops when it has kept this many
     * @param duplicates is given a kept candidate, and then a later one
     */
    public static <T> List<T> keep(List<T> bestFirst, int most, BiPredicate<T, T> duplicates) {
        List<T> kept = new ArrayList<>();
        for (T candidate : bestFirst) {
            if (kept.size() >= most) {
                break;
            }
            if (kept.stream().noneMatch(better -> duplicates.test(better, candidate))) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** Of a detector's 3000 surest finds in a frame, those that overlap no surer one by more than a share, the surest first. */
    public static List<Detection> of(List<Detection> finds, Frame frame, double overlap) {
        return keep(
                finds.stream()
                        .filter(find -> find.box().isProper() && find.box().sharedArea(frame.bounds()) > 0)
                        .sorted(Comparator.comparingDouble(Detection::score).reversed())
                        .limit(MOST_CANDIDATES)
                        .toList(),
                MOST_CANDIDATES,
                (surer, find) -> surer.box().overlap(find.box()) > overlap);
    }
}
