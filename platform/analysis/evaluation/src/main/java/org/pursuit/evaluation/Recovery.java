package org.pursuit.evaluation;

import java.util.stream.DoubleStream;
import org.pursuit.api.Label;

/** How soon a tracker regains a target that was hidden. */
final class Recovery {
    private static final double REGAINED_OVERLAP = 0.5;

    private Recovery() {}

    /**
     * For each reappearance, the frames until the tracker says visible with an overlap above 0.5: 0 if at once, and
     * infinite if the target hides again, or the sequence ends, first.
     */
    static DoubleStream delays(Trial trial) {
        DoubleStream.Builder delays = DoubleStream.builder();
        boolean wasHidden = false;
        int reappeared = 0;
        for (int frame :
                trial.frames(label -> label.state() != Label.State.UNLABELLED).toArray()) {
            boolean hidden = trial.truth().at(frame).isHidden();
            if (wasHidden && !hidden) {
                reappeared = frame;
            }
            if (reappeared > 0
                    && (hidden || (trial.track().at(frame).visible() && trial.overlap(frame) > REGAINED_OVERLAP))) {
                delays.add(hidden ? Double.POSITIVE_INFINITY : frame - reappeared);
                reappeared = 0;
            }
            wasHidden = hidden;
        }
        return (reappeared > 0 ? delays.add(Double.POSITIVE_INFINITY) : delays).build();
    }
}
