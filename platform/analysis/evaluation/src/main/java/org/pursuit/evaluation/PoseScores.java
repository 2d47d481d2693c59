package org.pursuit.evaluation;

import java.util.function.ToDoubleFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;

/** M-PFDMA's measures. The paper judged success by eye; this is the rule that stands for it. */
public final class PoseScores {
    private static final double MOST_ERROR = 15;
    private static final double NEAR_FRONTAL = 45;

    private PoseScores() {}

    /** Whether the tracker says visible, overlaps by more than 0.5, and has each known angle within 15 degrees. */
    public static boolean succeeds(Trial trial, int frame) {
        Estimate estimate = trial.track().at(frame);
        return estimate.visible()
                && trial.overlap(frame) > 0.5
                && estimate.pose().turnFrom(trial.truth().at(frame).pose()) <= MOST_ERROR;
    }

    static double success(Trial trial) {
        return Means.of(trial.frames(Label::isVisible).mapToDouble(frame -> succeeds(trial, frame) ? 1 : 0));
    }

    /** An angle's mean error in degrees, where the face is within 45 degrees of frontal and the tracker says visible. */
    static double error(Trial trial, ToDoubleFunction<Pose> angle) {
        return Means.of(trial.frames(
                        label -> label.isVisible() && label.pose().turnFrom(Pose.frontal(Box.NONE)) <= NEAR_FRONTAL)
                .filter(frame -> trial.track().at(frame).visible())
                .mapToDouble(frame ->
                        Math.abs(angle.applyAsDouble(trial.track().at(frame).pose())
                                - angle.applyAsDouble(trial.truth().at(frame).pose()))));
    }
}
