package org.pursuit.features.correlation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.VectorMath;

/** A correlation filter along the sizes of a box, after Danelljan et al.'s DSST. */
final class ScaleFilter {
    private static final int SIZES = 9;
    private static final int MIDDLE = SIZES / 2;
    private static final int FREQUENCIES = MIDDLE + 1;
    private static final double LOG_STEP = StrictMath.log(1.06);
    private static final double SIGMA = 0.7;
    private static final float RATE = 0.03f;
    private static final float REGULARISER = 0.01f;
    private static final int DIRECTIONS = 8;
    private static final int CELLS_ACROSS = 6;

    /** It looks a little past the box, because the outline says most about the size. */
    private static final double MARGIN = 1.06;

    /** What all sizes have in common votes for no change. Removing all of it would let the size drift. */
    private static final float COMMON_REMOVED = 0.45f;

    private final double stretch;
    private final double gain;
    private final GradientCells cells;
    private final VectorMath vectors;
    private final int length;
    private final float[][] channels;
    private final float[] samples;
    private final float[] model;
    private final float[] spectrum;

    /** Each size's weight in the real and the imaginary part of each frequency, faded toward the extreme sizes. */
    private final float[][] transform = new float[2 * FREQUENCIES][SIZES];

    private final float[] power = new float[FREQUENCIES];
    private final float[] wanted = new float[FREQUENCIES];

    private final double[] real = new double[FREQUENCIES];
    private final double[] imaginary = new double[FREQUENCIES];

    /** With a stretch of 1 the height grows with the width, and with -1 it shrinks. */
    ScaleFilter(VectorMath vectors, Frame first, Box target, double stretch, double gain) {
        this.vectors = vectors;
        this.stretch = stretch;
        this.gain = gain;
        double shape = Math.sqrt(Math.max(0.25, Math.min(4, target.width() / target.height())));
        int columns = (int) Math.round(CELLS_ACROSS * shape);
        int rows = (int) Math.round(CELLS_ACROSS / shape);
        cells = new GradientCells(columns, rows, DIRECTIONS);
        length = cells.channels() * columns * rows;
        channels = new float[cells.channels()][columns * rows];
        samples = new float[length];
        spectrum = new float[2 * FREQUENCIES * length];
        model = new float[spectrum.length];
        for (int k = 0; k < SIZES; k++) {
            double offset = (k - MIDDLE) / SIGMA;
            for (int f = 0; f < FREQUENCIES; f++) {
                wanted[f] += (float)
                        (StrictMath.exp(-offset * offset / 2) * StrictMath.cos(2 * Math.PI * f * (k - MIDDLE) / SIZES));
            }
        }
        for (int part = 0; part < transform.length; part++) {
            transform[part] = weights(part);
        }
        learn(first, target, 1);
    }

    private static float[] weights(int part) {
        double[] fade = IntStream.rangeClosed(1, SIZES)
                .mapToDouble(k -> StrictMath.pow(StrictMath.sin(Math.PI * k / (SIZES + 1)), 2))
                .toArray();
        double[] wave = IntStream.range(0, SIZES)
                .mapToDouble(
                        k -> StrictMath.cos(2 * Math.PI * Math.floorDiv(part, 2) * k / SIZES + part % 2 * Math.PI / 2))
                .toArray();
        double common =
                IntStream.range(0, SIZES).mapToDouble(k -> fade[k] * wave[k]).sum()
                        / Arrays.stream(fade).sum();
        float[] weights = new float[SIZES];
        for (int k = 0; k < SIZES; k++) {
            weights[k] = (float) (fade[k] * (wave[k] - COMMON_REMOVED * common));
        }
        return weights;
    }

    /** The box, resized toward the size that fits best, as far as a trust in 0..1 allows. */
    Box fit(Frame frame, Box box, double trust) {
        sample(frame, box);
        for (int f = 0; f < FREQUENCIES; f++) {
            int at = 2 * f * length;
            double factor = wanted[f] / (power[f] + REGULARISER);
            real[f] = factor * vectors.dot(model, at, spectrum, at, 2 * length);
            imaginary[f] = factor
                    * (vectors.dot(model, at, spectrum, at + length, length)
                            - vectors.dot(model, at + length, spectrum, at, length));
        }
        double best = 0;
        double highest = response(0);
        for (double shift = -SIZES / 3.0; shift <= SIZES / 3.0; shift += 0.25) {
            double height = response(shift);
            if (height > highest) {
                highest = height;
                best = shift;
            }
        }
        return resized(
                box,
                trust * gain * (best + 0.25 * Response.vertex(response(best - 0.25), highest, response(best + 0.25))));
    }

    void learn(Frame frame, Box box) {
        learn(frame, box, RATE);
    }

    private void learn(Frame frame, Box box, float share) {
        sample(frame, box);
        vectors.blend(model, 0, 1 - share, spectrum, 0, share, model.length);
        for (int f = 0; f < FREQUENCIES; f++) {
            power[f] +=
                    share * (vectors.dot(spectrum, 2 * f * length, spectrum, 2 * f * length, 2 * length) - power[f]);
        }
    }

    private Box resized(Box box, double steps) {
        return Box.centred(
                box.centreX(),
                box.centreY(),
                box.width() * StrictMath.exp(LOG_STEP * steps),
                box.height() * StrictMath.exp(stretch * LOG_STEP * steps));
    }

    private double response(double shift) {
        double sum = real[0] / 2;
        for (int f = 1; f < FREQUENCIES; f++) {
            sum += real[f] * StrictMath.cos(2 * Math.PI * f * shift / SIZES)
                    - imaginary[f] * StrictMath.sin(2 * Math.PI * f * shift / SIZES);
        }
        return sum;
    }

    private void sample(Frame frame, Box box) {
        Arrays.fill(spectrum, 0);
        for (int k = 0; k < SIZES; k++) {
            cells.describe(frame, resized(box.scaled(MARGIN), k - MIDDLE), c -> channels[c]);
            for (int c = 0; c < channels.length; c++) {
                System.arraycopy(channels[c], 0, samples, c * channels[c].length, channels[c].length);
            }
            for (int part = 0; part < transform.length; part++) {
                vectors.blend(spectrum, part * length, 1, samples, 0, transform[part][k], length);
            }
        }
    }
}
