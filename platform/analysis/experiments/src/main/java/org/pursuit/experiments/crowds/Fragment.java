package org.pursuit.experiments.crowds;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.experiments.solving.Look;

/** Boxes that are of one target, with gaps between them perhaps. */
final class Fragment {

    /** So many frames at an end give its velocity and its look. */
    private static final int END = 12;

    final NavigableMap<Integer, Sight> sights = new TreeMap<>();

    /** What a key calls it, or else -1. */
    int keyedId = -1;

    /** What its tracker calls it, or 0. */
    int ownId;

    /** One box, which lies in the scene: the camera's moves so far are taken out of it. */
    record Sight(Estimate estimate, Box box, Look look, boolean isKey) {}

    /** A straight line through the boxes at one end. */
    record End(int frame, Box box, double right, double down, List<Look> looks) {

        Box at(int other) {
            return box.shifted(right * (other - frame), down * (other - frame));
        }
    }

    int first() {
        return sights.firstKey();
    }

    int last() {
        return sights.lastKey();
    }

    /** The boxes that it can be expected to have right, less those that it can be expected to have wrong. */
    double worth() {
        return sights.values().stream()
                .mapToDouble(sight -> 2 * sight.estimate.confidence() - 1)
                .sum();
    }

    /** Gives away its boxes from a frame on. */
    Fragment cut(int frame) {
        Fragment rest = new Fragment();
        rest.sights.putAll(sights.tailMap(frame));
        sights.tailMap(frame).clear();
        return rest;
    }

    /** The direction is 1 for its last end, and -1 for its first. */
    End end(int direction) {
        NavigableMap<Integer, Sight> inward = direction > 0 ? sights.descendingMap() : sights;
        int frame = inward.firstKey();
        List<Map.Entry<Integer, Sight>> near =
                inward.entrySet().stream().limit(END).toList();
        Box box = fitted(near, frame, each -> 1);
        Box next = fitted(near, frame + 1, each -> 1);
        List<Sight> all = inward.values().stream().limit(5L * END).toList();
        return new End(
                frame,
                box,
                next.centreX() - box.centreX(),
                next.centreY() - box.centreY(),
                IntStream.iterate(0, i -> i < all.size(), i -> i + 1 + all.size() / END)
                        .mapToObj(i -> all.get(i).look)
                        .toList());
    }

    /** The box at a frame on the line that best fits some boxes. Its size is their mean. Each counts by its confidence, times a weight for its frame. */
    static Box fitted(Collection<Map.Entry<Integer, Sight>> near, int frame, IntToDoubleFunction weights) {
        double[] sums = new double[9];
        for (Map.Entry<Integer, Sight> each : near) {
            double weight = weights.applyAsDouble(each.getKey())
                    * (1e-3 + each.getValue().estimate.confidence());
            double time = each.getKey() - frame;
            Box box = each.getValue().box;
            double[] terms = {
                1,
                time,
                time * time,
                box.centreX(),
                time * box.centreX(),
                box.centreY(),
                time * box.centreY(),
                box.width(),
                box.height()
            };
            Arrays.setAll(sums, i -> sums[i] + weight * terms[i]);
        }
        double mean = sums[1] / sums[0];
        // The small constant keeps a lone box still.
        double spread = sums[2] - mean * sums[1] + 1e-6;
        return Box.centred(
                sums[3] / sums[0] - mean * (sums[4] - mean * sums[3]) / spread,
                sums[5] / sums[0] - mean * (sums[6] - mean * sums[5]) / spread,
                sums[7] / sums[0],
                sums[8] / sums[0]);
    }
}
