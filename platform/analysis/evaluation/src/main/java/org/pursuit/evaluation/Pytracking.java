package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Label;

/** The one-pass measures as pytracking computes them for LaSOT. */
final class Pytracking {

    private static final int PIXELS = 20;
    private static final double SHARE = 0.2;

    private Pytracking() {}

    static void score(List<List<Trial>> sequences, Map<String, Double> scores) {
        scores.put(
                "auc",
                Means.overSequences(
                        sequences, trial -> Means.of(Arrays.stream(Otb.above(perFrame(trial, Box::overlap))))));
        scores.put(
                "precision",
                Means.overSequences(
                        sequences,
                        trial -> Means.share(perFrame(trial, Box::centreDistance), error -> error <= PIXELS)));
        scores.put(
                "normalised_precision_20",
                Means.overSequences(
                        sequences,
                        trial -> Means.share(
                                perFrame(
                                        trial,
                                        (box, truth) -> Math.hypot(
                                                (box.centreX() - truth.centreX()) / truth.width(),
                                                (box.centreY() - truth.centreY()) / truth.height())),
                                error -> error <= SHARE)));
    }

    /** NaN, which passes no threshold, where the target does not show. */
    private static double[] perFrame(Trial trial, ToDoubleBiFunction<Box, Box> measure) {
        Box[] last = {Box.NONE};
        return trial.frames(label -> label.isHidden() || !label.box().equals(Box.NONE))
                .mapToDouble(frame -> {
                    Label label = trial.truth().at(frame);
                    Box box = trial.track().at(frame).box();
                    last[0] = box.area() == 0 ? last[0] : box;
                    return label.isVisible()
                            ? measure.applyAsDouble(frame == 1 ? label.box() : last[0], label.box())
                            : Double.NaN;
                })
                .toArray();
    }
}
