package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Truth;

/** OTB's one-pass evaluation, as the got10k toolkit computes it. */
public final class Otb {
    private static final int PRECISION_PIXELS = 20;
    private static final int ERROR_THRESHOLDS = 51;

    private Otb() {}

    /** The share of frames with an overlap above 0, 0.05 .. 1. */
    public static double[] success(Trial trial) {
        return above(perFrame(trial, Box::overlap));
    }

    /** The share of frames with a centre error of at most 0, 1 .. 50 pixels. */
    public static double[] precisionCurve(Trial trial) {
        return atMost(perFrame(trial, Box::centreDistance), 1);
    }

    /** Sparse labels look like failures under this convention. */
    public static Optional<String> warning(String name, Truth truth) {
        long empty = truth.labels().stream()
                .filter(label ->
                        label.state() == Label.State.UNLABELLED && !label.box().equals(Box.NONE))
                .count();
        return empty == 0 || !truth.crowd().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        name + " has " + empty + " empty boxes, which otb counts as misses; got10k leaves them out");
    }

    public static double auc(Trial trial) {
        return Means.of(Arrays.stream(success(trial)));
    }

    public static double precision(Trial trial) {
        return precisionCurve(trial)[PRECISION_PIXELS];
    }

    /** The share of frames whose centre error, in the true box's sides, is at most 0, 0.01 .. 0.5. */
    public static double[] normalisedCurve(Trial trial) {
        return atMost(
                perFrame(
                        trial,
                        (box, truth) -> Math.hypot(
                                (box.centreX() - truth.centreX()) / Math.max(1, truth.width()),
                                (box.centreY() - truth.centreY()) / Math.max(1, truth.height()))),
                0.01);
    }

    static double normalisedPrecision(Trial trial) {
        return Means.of(Arrays.stream(normalisedCurve(trial)));
    }

    /** The thresholds are i * 0.05, as numpy's linspace makes them; i / 20 differs in the last bit. */
    static double[] above(double[] values) {
        return IntStream.rangeClosed(0, 20)
                .mapToDouble(i -> Means.share(values, value -> value > i * 0.05))
                .toArray();
    }

    private static double[] atMost(double[] errors, double step) {
        return IntStream.range(0, ERROR_THRESHOLDS)
                .mapToDouble(i -> Means.share(errors, error -> error <= i * step))
                .toArray();
    }

    /** Frame 1 counts as exact. Only rows of NaN are dropped: a hidden target with a box counts, and zeros are a miss. */
    private static double[] perFrame(Trial trial, ToDoubleBiFunction<Box, Box> measure) {
        return trial.frames(label -> !label.box().equals(Box.NONE))
                .mapToDouble(frame -> {
                    Box truth = trial.truth().at(frame).box();
                    return measure.applyAsDouble(
                            frame == 1 ? truth : trial.track().at(frame).box(), truth);
                })
                .toArray();
    }
}
