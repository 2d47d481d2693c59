package org.pursuit.trackers.external;

import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

/** Makes an estimate of another program's answer. One with no box means that the target is hidden, where it was last seen. */
final class LastBox {
    private Box box = Box.NONE;

    Estimate of(Estimate answer, double confidence) {
        if (!answer.box().isProper()) {
            return new Estimate(box, false, 0);
        }
        box = answer.box();
        return new Estimate(box, true, Double.isNaN(confidence) ? 0 : Math.max(0, Math.min(1, confidence)))
                .outlined(answer.outline());
    }

    void start(Box first) {
        box = first;
    }
}
