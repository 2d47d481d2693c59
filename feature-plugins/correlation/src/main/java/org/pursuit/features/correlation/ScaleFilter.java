package org.pursuit.features.correlation;

import java.util.Arrays;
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
    private static final float RATE = 0.025f;
    private static final float REGULARISER = 0.01f;
    private static final int DIRECTIONS = 8;
    private static final int CELLS_ACROSS = 6;

    /** It looks a little past the box, because the outline says most about the size. */
    private static final double MARGIN = 1.25;

    private final double stretch;
    private final double gain;
    private final GradientCells cells;
    private final VectorMath vectors;
    private final int length;
    private final float[][] channels;
    private final float[] samples;
    private final float[] model;
    private final float[] spectrum;
    private final float[] power = new float[FREQUENCIES];
    private final float[] wanted = new float[FREQUENCIES];
    private final float[] cosines = new float[SIZES];
    private final float[] sines = new float[SIZES];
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
            cosines[k] = (float) StrictMath.cos(2 * Math.PI * k / SIZES);
            sines[k] = (float) -StrictMath.sin(2 * Math.PI * k / SIZES);
            double offset = (k - MIDDLE) / SIGMA;
            for (int f = 0; f < FREQUENCIES; f++) {
                wanted[f] += (float)
                        (StrictMath.exp(-offset * offset / 2) * StrictMath.cos(2 * Math.PI * f * (k - MIDDLE) / SIZES));
            }
        }
        learn(first, target, 1);
    }

    /** The box, resized toward the size that fits best. */
    Box fit(Frame frame, Box box) {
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
                box, gain * (best + 0.25 * Response.vertex(response(best - 0.25), highest, response(best + 0.25))));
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
            float sine = (float) StrictMath.sin(Math.PI * (k + 1) / (SIZES + 1));
            for (int f = 0; f < FREQUENCIES; f++) {
                vectors.blend(spectrum, 2 * f * length, 1, samples, 0, sine * sine * cosines[f * k % SIZES], length);
                vectors.blend(
                        spectrum, (2 * f + 1) * length, 1, samples, 0, sine * sine * sines[f * k % SIZES], length);
            }
        }
    }
}
