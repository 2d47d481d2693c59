package org.pursuit.features.edges;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** Finds the zero crossings of the Laplacian of a Gaussian, and each cell's distance from the nearest. */
final class EdgeMap {
    /** Distances are cut off at this many cells, so that edges far outside a box do not count. */
    static final float FARTHEST = 6;

    private static final float DIAGONAL = (float) Math.sqrt(2);

    /** Below this slope a crossing is sensor noise, however faint the target is. */
    private static final float LEAST_SLOPE = 0.004f;

    private final Plane grey = new Plane();
    private final Plane response = new Plane();
    private final Plane distances = new Plane();

    void filter(Frame frame, Grid grid) {
        float[] smooth = grey.sampleGrey(frame, grid).values();
        float[] laplacian = response.reset(grid);
        int columns = grid.columns();
        int cells = grid.cells();
        for (int pass = 0; pass < 2; pass++) {
            blur(smooth, laplacian, 1, cells);
            blur(laplacian, smooth, columns, cells);
        }
        Arrays.fill(laplacian, 0, cells, 0);
        for (int row = 2; row < grid.rows() - 2; row++) {
            for (int cell = row * columns + 2; cell < (row + 1) * columns - 2; cell++) {
                laplacian[cell] = smooth[cell - 1]
                        + smooth[cell + 1]
                        + smooth[cell - columns]
                        + smooth[cell + columns]
                        - 4 * smooth[cell];
            }
        }
    }

    double meanResponse() {
        return IntStream.range(0, response.grid().cells())
                .mapToDouble(cell -> Math.abs(response.values()[cell]))
                .average()
                .orElse(0);
    }

    /** The chamfer distance, in cells, to the nearest crossing that is steep enough. */
    Plane distances(float threshold) {
        Grid grid = response.grid();
        int columns = grid.columns();
        int last = grid.cells() - columns - 2;
        float slope = Math.max(threshold, LEAST_SLOPE);
        float[] laplacian = response.values();
        float[] out = distances.reset(grid);
        Arrays.fill(out, 0, grid.cells(), FARTHEST);
        for (int cell = columns + 1; cell <= last; cell++) {
            boolean edge = crosses(laplacian[cell], laplacian[cell + 1], slope)
                    || crosses(laplacian[cell], laplacian[cell + columns], slope);
            out[cell] = edge ? 0 : nearer(out, cell, -1, -columns);
        }
        for (int cell = last; cell > columns; cell--) {
            out[cell] = nearer(out, cell, 1, columns);
        }
        return distances;
    }

    private static boolean crosses(float here, float next, float slope) {
        return Math.abs(here - next) > slope && here * next < 0;
    }

    private static float nearer(float[] out, int cell, int side, int row) {
        float straight = least(out[cell + side], out[cell + row]) + 1;
        return least(out[cell], least(straight, least(out[cell + row - 1], out[cell + row + 1]) + DIAGONAL));
    }

    /** Not Math.min, whose care for NaN and -0 makes it several times slower. */
    private static float least(float a, float b) {
        return a < b ? a : b;
    }

    /** One binomial pass. Two each way make a Gaussian of one cell. */
    private static void blur(float[] in, float[] out, int step, int cells) {
        System.arraycopy(in, 0, out, 0, cells);
        for (int cell = step; cell < cells - step; cell++) {
            out[cell] = 0.25f * (in[cell - step] + in[cell + step]) + 0.5f * in[cell];
        }
    }
}
