package org.pursuit.trackers.baselines;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** Struck's 192 Haar-like features: six kinds, at two sizes, on a 4 x 4 grid. Each is a difference of mean greys. */
final class HaarFeatures {
    static final int LENGTH = 192;

    /** All rectangles have their corners on a lattice of this many steps across the box. */
    private static final int STEPS = 20;

    static final int CORNERS = (STEPS + 1) * (STEPS + 1);

    private static final int CELLS_ACROSS = 48;

    /** For each kind, rectangles as left, top, right and bottom in quarters of the feature's square, and a weight. */
    private static final double[][][] KINDS = {
        {{0, 0, 4, 2, 2}, {0, 0, 4, 4, -1}},
        {{0, 0, 2, 4, 2}, {0, 0, 4, 4, -1}},
        {{1, 0, 3, 4, 2}, {0, 0, 4, 4, -1}},
        {{0, 1, 4, 3, 2}, {0, 0, 4, 4, -1}},
        {{0, 0, 2, 2, 2}, {2, 2, 4, 4, 2}, {0, 0, 4, 4, -1}},
        {{1, 1, 3, 3, 8 / 3.0}, {0, 0, 4, 4, -2 / 3.0}},
    };

    private final Plane grey = new Plane();
    private final Plane integral = new Plane();

    /** Prepares for boxes of this size within a distance of this one. */
    void integrate(Frame frame, Box box, double reach) {
        Box region = Box.centred(box.centreX(), box.centreY(), box.width() + 2 * reach, box.height() + 2 * reach);
        Grid grid =
                Grid.over(region, Math.max(1, box.width() / CELLS_ACROSS), Math.max(1, box.height() / CELLS_ACROSS));
        float[] values = grey.sampleGrey(frame, grid).values();
        // A sum belongs to its cell's lower right corner, so the integral's grid lies half a cell further on.
        float[] sums = integral.reset(new Grid(
                grid.left() + grid.stepX() / 2,
                grid.top() + grid.stepY() / 2,
                grid.stepX(),
                grid.stepY(),
                grid.columns(),
                grid.rows()));
        for (int row = 0; row < grid.rows(); row++) {
            float running = 0;
            for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                // Centring keeps the sums small enough for floats, and no feature sees it.
                running += values[cell] - 0.5f;
                sums[cell] = running + (row == 0 ? 0 : sums[cell - grid.columns()]);
            }
        }
    }

    /** The corners are scratch of {@link #CORNERS} numbers, so that threads can read at once. */
    float[] read(Box box, float[] corners, float[] features) {
        Grid grid = integral.grid();
        float left = (float) grid.columnAt(box.x());
        float top = (float) grid.rowAt(box.y());
        float stepX = (float) (box.width() / grid.stepX() / STEPS);
        float stepY = (float) (box.height() / grid.stepY() / STEPS);

        for (int y = 0; y <= STEPS; y++) {
            for (int x = 0; x <= STEPS; x++) {
                corners[y * (STEPS + 1) + x] = integral.at(left + x * stepX, top + y * stepY);
            }
        }
        int next = 0;
        for (int quarter = 1; quarter <= 2; quarter++) {
            for (int place = 0; place < 16; place++) {
                int origin = (4 + 4 * (place / 4) - 2 * quarter) * (STEPS + 1) + 4 + 4 * (place % 4) - 2 * quarter;
                for (double[][] kind : KINDS) {
                    features[next++] = (float)
                            (response(corners, origin, quarter, kind) / (8 * quarter * quarter * stepX * stepY));
                }
            }
        }
        return features;
    }

    private static double response(float[] corners, int origin, int quarter, double[][] kind) {
        double sum = 0;
        for (double[] part : kind) {
            int upper = origin + ((int) part[1]) * quarter * (STEPS + 1);
            int lower = origin + ((int) part[3]) * quarter * (STEPS + 1);
            int left = ((int) part[0]) * quarter;
            int right = ((int) part[2]) * quarter;
            sum += part[4]
                    * (corners[lower + right] - corners[lower + left] - corners[upper + right] + corners[upper + left]);
        }
        return sum;
    }
}
