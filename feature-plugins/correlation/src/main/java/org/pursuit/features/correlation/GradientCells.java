package org.pursuit.features.correlation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** Histograms of gradients in small cells, normalised by their neighbourhood, after Felzenszwalb et al. */
final class GradientCells {
    private static final float TRUNCATION = 0.2f;

    /** Samples across a cell. */
    private static final int PIXELS = 4;

    /** The energy of a cell of mere noise. */
    private static final float NOISE = 0.0041f;

    private final int columns;
    private final int rows;
    private final int directions;
    private final Plane grey = new Plane();
    private final Gradients gradients;

    /** Each row of cells, and of the border round them: direction by direction, with a spare direction that wraps round. */
    private final float[][] votes;

    private final float[] line;
    private final float[] energies;
    private final float[] norms;
    private final int stride;

    /** The directions span a full turn. */
    GradientCells(int columns, int rows, int directions) {
        this.columns = columns;
        this.rows = rows;
        this.directions = directions;
        gradients = new Gradients(directions, true);
        stride = columns + 2;
        votes = new float[rows + 2][(directions + 1) * stride];
        line = new float[(directions + 1) * stride];
        energies = new float[(rows + 2) * stride];
        norms = new float[columns];
    }

    /** The directions, and then the same without their sign. */
    int channels() {
        return directions * 3 / 2;
    }

    /** Writes each channel's cells, row by row. */
    void describe(Frame frame, Box region, IntFunction<float[]> channel) {
        double stepX = region.width() / (columns * PIXELS);
        double stepY = region.height() / (rows * PIXELS);
        gradients.of(grey.sampleGreySparsely(
                frame,
                new Grid(
                        region.x() - stepX,
                        region.y() - stepY,
                        stepX,
                        stepY,
                        columns * PIXELS + 2,
                        rows * PIXELS + 2)));
        for (float[] row : votes) {
            Arrays.fill(row, 0);
        }
        for (int y = 0; y < rows * PIXELS; y++) {
            vote((y + 1) * (columns * PIXELS + 2) + 1);
            float place = (y + 0.5f) / PIXELS + 0.5f;
            Loops.blend(votes[(int) place], 1, line, 1 - (place - (int) place));
            Loops.blend(votes[(int) place + 1], 1, line, place - (int) place);
        }
        for (int row = 0; row < rows + 2; row++) {
            measure(votes[Math.max(1, Math.min(rows, row))], row);
        }
        for (int row = 0; row < rows; row++) {
            normalise(row, channel);
        }
    }

    private void vote(int firstPixel) {
        float[] positions = gradients.orientation().values();
        float[] strengths = gradients.magnitude().values();
        float[] sums = line;
        Arrays.fill(sums, 0);
        // One place within all cells at a time, so that successive votes fall into different cells and need not wait
        // for each other.
        for (int within = 0; within < PIXELS; within++) {
            float place = (within + 0.5f) / PIXELS + 0.5f;
            float right = place - (int) place;
            for (int column = (int) place, end = column + columns, pixel = firstPixel + within;
                    column < end;
                    column++, pixel += PIXELS) {
                int direction = (int) positions[pixel];
                float upper = strengths[pixel] * (positions[pixel] - direction);
                float lower = strengths[pixel] - upper;
                int at = direction * stride + column;
                sums[at] += lower - lower * right;
                sums[at + 1] += lower * right;
                sums[at + stride] += upper - upper * right;
                sums[at + stride + 1] += upper * right;
            }
        }
    }

    private void measure(float[] cells, int row) {
        int half = directions / 2 * stride;
        for (int column = 1; column <= columns; column++) {
            cells[column] += cells[2 * half + column];
            cells[2 * half + column] = 0;
            float energy = 0;
            for (int at = column; at < half; at += stride) {
                energy += (cells[at] + cells[at + half]) * (cells[at] + cells[at + half]);
            }
            energies[row * stride + column] = energy;
        }
        energies[row * stride] = energies[row * stride + 1];
        energies[row * stride + columns + 1] = energies[row * stride + columns];
    }

    private void normalise(int row, IntFunction<float[]> channel) {
        for (int column = 0; column < columns; column++) {
            int at = row * stride + column;
            norms[column] =
                    1 / (float) Math.sqrt(NOISE + (three(at) + 2 * three(at + stride) + three(at + 2 * stride)) / 4);
        }
        int half = directions / 2;
        for (int direction = 0; direction < half; direction++) {
            write(
                    votes[row + 1],
                    direction * stride + 1,
                    half * stride,
                    channel.apply(direction),
                    channel.apply(half + direction),
                    channel.apply(directions + direction),
                    row * columns);
        }
    }

    private void write(float[] cells, int from, int opposite, float[] one, float[] other, float[] both, int to) {
        for (int column = 0; column < columns; column++) {
            float a = cells[from + column] * norms[column];
            float b = cells[from + opposite + column] * norms[column];
            one[to + column] = truncated(a);
            other[to + column] = truncated(b);
            both[to + column] = truncated(a + b);
        }
    }

    /** Twice the lesser of a value and the limit, with no branch. */
    private static float truncated(float value) {
        return value + TRUNCATION - Math.abs(value - TRUNCATION);
    }

    private float three(int at) {
        return energies[at] + 2 * energies[at + 1] + energies[at + 2];
    }
}
