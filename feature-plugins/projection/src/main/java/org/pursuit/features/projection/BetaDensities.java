package org.pursuit.features.projection;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;

/** A Beta density for each cell, as a table. */
final class BetaDensities {
    private static final int STEPS = 50;
    private static final Parameter<Double> SHAPE = Parameter.number("betas", 1, 0.01, 100, "");

    private final double[][] tables;

    BetaDensities(String text, int cells) {
        double[] shapes = Stream.of(text.strip().split("[\\s,]+", -1))
                .mapToDouble(SHAPE::accept)
                .toArray();
        if (shapes.length != 2 * cells) {
            throw new InputException("parameter 'betas' has " + shapes.length + " numbers; give " + 2 * cells);
        }
        tables = IntStream.range(0, cells)
                .mapToObj(cell -> table(shapes[2 * cell], shapes[2 * cell + 1]))
                .toArray(double[][]::new);
    }

    float at(int cell, float ratio) {
        double position = Math.max(0, Math.min(STEPS - 1.001, ratio * STEPS - 0.5));
        int below = (int) position;
        return (float) (tables[cell][below] + (position - below) * (tables[cell][below + 1] - tables[cell][below]));
    }

    /** Taken at the middle of each step, since a density may be infinite at 0 and 1, where many ratios lie. */
    private static double[] table(double alpha, double beta) {
        double[] heights = IntStream.range(0, STEPS)
                .mapToDouble(step -> (step + 0.5) / STEPS)
                .map(r -> Math.pow(r, alpha - 1) * Math.pow(1 - r, beta - 1))
                .toArray();
        double area = Arrays.stream(heights).sum() / STEPS;
        return Arrays.stream(heights).map(height -> height / area).toArray();
    }
}
