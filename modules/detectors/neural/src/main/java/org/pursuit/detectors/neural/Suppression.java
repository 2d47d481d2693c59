package org.pursuit.detectors.neural;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;

/** Greedy non-maximum suppression. */
final class Suppression {
    /** Bounds the work when a low threshold lets everything through. */
    private static final int MOST_CANDIDATES = 3000;

    private Suppression() {}

    /** The finds in the frame that overlap no surer one by more than a share, the surest first. */
    static List<Detection> of(List<Detection> finds, Frame frame, double overlap) {
        List<Detection> kept = new ArrayList<>();
        finds.stream()
                .filter(find -> find.box().isProper() && find.box().sharedArea(frame.bounds()) > 0)
                .sorted(Comparator.comparingDouble(Detection::score).reversed())
                .limit(MOST_CANDIDATES)
                .forEachOrdered(find -> {
                    if (kept.stream().allMatch(surer -> surer.box().overlap(find.box()) <= overlap)) {
                        kept.add(find);
                    }
                });
        return kept;
    }
}
