package org.pursuit.trackers.multihead;

import java.util.function.DoubleSupplier;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

/**
 * Assumption III: how well a find suits a head, by place, size and look, or 0 if it cannot be that head's.
 *
 * @param unfound the frames since the head's last find
 */
record FindGate(Estimate last, Box expected, int unfound) {
    /** In head sizes: at first, with each frame that has no find, and while the head is hidden. */
    private static final double GATE = 1;

    private static final double GATE_GROWTH = 0.045;
    private static final double HIDDEN_GATE = 0.4;
    private static final double WIDEST_GATE = 2.5;

    /** The same, for a find that would otherwise start a new head. */
    private static final double RETURN_GATE = 1.5;

    private static final double RETURN_GROWTH = 0.08;
    private static final double WIDEST_RETURN = 6;
    private static final double MOST_UNLIKE = 0.65;

    /** The unlikeness is asked for only within the gate. */
    double affinity(Box find, DoubleSupplier unlikeness) {
        double gate = Math.min(WIDEST_GATE, GATE + GATE_GROWTH * unfound + (last.visible() ? 0 : HIDDEN_GATE));
        double apart = Math.min(
                find.centreDistance(expected) / expected.size(),
                find.centreDistance(last.box()) / expected.size() + 0.2);
        double growth = growth(find) / (0.5 + 0.1 * gate);
        // Far from where it is expected, a head must also look like itself.
        return apart > gate || growth > 1
                ? 0
                : Math.max(
                        0,
                        2
                                - apart / gate
                                - 0.9 * growth
                                - (1.5 + 1.6 * Math.min(1, 2 * apart)) * unlikeness.getAsDouble()
                                + 0.25 * find.overlap(expected)
                                - 0.12 * Math.min(1, unfound / 10.0));
    }

    /** Until its first find, a given head takes only one that lies on it, not a neighbour's. */
    double firstAffinity(HeadDetection find) {
        Box face = find.detection().box();
        double apart = find.box().centreDistance(expected) / expected.size();
        double growth = Math.abs(Math.log(find.box().size() / expected.size()));
        boolean beside = face.sharedArea(expected) < Math.min(face.area(), expected.area()) / 2;
        return apart > 0.8 || growth > 0.9 || beside ? 0 : 2 - apart - growth;
    }

    /** For a head that was lost, and may have gone anywhere near. */
    double recognition(Box find, DoubleSupplier unlikeness) {
        double apart = find.centreDistance(last.box())
                / find.size()
                / Math.min(WIDEST_RETURN, RETURN_GATE + RETURN_GROWTH * unfound);
        return unfound < 2 || apart > 1 || growth(find) > 0.5
                ? 0
                : Math.max(0, MOST_UNLIKE - unlikeness.getAsDouble() - 0.1 * apart - (last.visible() ? 0.15 : 0));
    }

    /** By height, because a walker's width changes with each stride. */
    private double growth(Box find) {
        return Math.abs(Math.log(find.height() / expected.height()));
    }
}
