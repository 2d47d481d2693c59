package org.pursuit.experiments.targets;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;

/** Joins the tracks from both ends of a stretch between two keys: the forward one up to some frame, and the backward one after it. */
final class Join {
    /** Boxes with this overlap agree, so changing over there makes no jump. */
    private static final double AGREEING = 0.5;

    /** What nearness to its own key adds to a confidence. It settles ties, as with trackers that are always sure. */
    private static final double NEARNESS = 0.1;

    private static final double SMOOTHING = 0.3;

    private Join() {}

    /** Each list is in the order in which it was tracked. The result runs forwards. */
    static List<Estimate> of(List<Estimate> forward, List<Estimate> backward) {
        int length = forward.size();
        double[] ahead = trust(forward);
        double[] back = trust(backward);
        IntPredicate agree = i -> i >= 0
                && i < length
                && forward.get(i).visible()
                && backward.get(length - 1 - i).visible()
                && forward.get(i).box().overlap(backward.get(length - 1 - i).box()) > AGREEING;
        boolean meet = IntStream.range(0, length).anyMatch(agree);
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        double lead = 0;
        for (int kept = 0; kept <= length; kept++) {
            if (lead > most && (!meet || agree.test(kept) || agree.test(kept - 1))) {
                most = lead;
                best = kept;
            }
            lead += kept < length ? ahead[kept] - back[length - 1 - kept] : 0;
        }
        int changeOver = best;
        return IntStream.range(0, length)
                .mapToObj(i -> i < changeOver ? forward.get(i) : backward.get(length - 1 - i))
                .toList();
    }

    /** A tracker that has drifted soon grows sure of what it has now, so its lowest confidence so far counts as much as its latest. */
    private static double[] trust(List<Estimate> steps) {
        double[] trust = new double[steps.size()];
        double smoothed = 1;
        double lowest = 1;
        for (int i = 0; i < trust.length; i++) {
            double confidence = steps.get(i).visible() ? steps.get(i).confidence() : 0;
            smoothed += SMOOTHING * (confidence - smoothed);
            lowest = Math.min(lowest, smoothed);
            trust[i] = (confidence + lowest) / 2 - NEARNESS * i / trust.length;
        }
        return trust;
    }
}
