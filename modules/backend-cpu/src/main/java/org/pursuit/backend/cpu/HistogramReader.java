package org.pursuit.backend.cpu;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pursuit.api.BinMap;
import org.pursuit.api.Grid;
import org.pursuit.api.RegionHistogram;

/** Computes a {@link RegionHistogram}. */
final class HistogramReader {
    /**
     * Neighbouring samples mostly fall in one bin, and each addition would wait for the last. So they take turns among
     * this many copies of the histogram.
     */
    private static final int COPIES = 2;

    private static final float LEAST_READ = 0.05f;

    private final Lanes lanes;
    private final Scratch scratch;
    private final Map<Integer, float[]> kernels = new HashMap<>();

    HistogramReader(Lanes lanes, int workers) {
        this.lanes = lanes;
        this.scratch = new Scratch(workers);
    }

    BoxReader prepare(RegionHistogram histogram) {
        int side = histogram.samplesAcross();
        int length = histogram.length();
        float[] kernel =
                kernels.computeIfAbsent(histogram.centreWeighted() ? side : -side, key -> kernel(side, key > 0));
        float kernelSum = lanes.rootProduct(kernel, kernel, kernel.length);
        List<BinMap> maps = histogram.maps();
        Grid grid = maps.get(0).grid();
        return (worker, particles, index, out, at) -> {
            int[] lattice = scratch.ints(worker, 2 * side);
            lay(
                    lattice,
                    0,
                    side,
                    BoxReader.left(grid, particles, index),
                    BoxReader.columns(grid, particles, index),
                    grid.columns());
            lay(
                    lattice,
                    side,
                    side,
                    BoxReader.top(grid, particles, index),
                    BoxReader.rows(grid, particles, index),
                    grid.rows());
            float total = 0;
            int mapAt = at;
            for (int m = 0; m < maps.size(); m++) {
                int bins = maps.get(m).bins();
                // Slot 0 of each copy takes the samples with no reading, which saves a branch.
                float[] counts = scratch.floats(worker, COPIES * (bins + 1));
                Arrays.fill(counts, 0, COPIES * (bins + 1), 0);
                count(maps.get(m), lattice, side, kernel, counts);
                System.arraycopy(counts, 1, out, mapAt, bins);
                lanes.blend(out, mapAt, 1, counts, bins + 2, 1, bins);
                total += kernelSum - counts[0] - counts[bins + 1];
                mapAt += bins;
            }
            lanes.blend(out, at, total > LEAST_READ * kernelSum * maps.size() ? 1 / total : 0, out, at, 0, length);
        };
    }

    private static void count(BinMap map, int[] lattice, int side, float[] kernel, float[] counts) {
        short[] cells = map.values();
        int columns = map.grid().columns();
        int second = map.bins() + 2;
        for (int row = 0; row < side; row++) {
            int rowStart = lattice[side + row] * columns;
            int column = 0;
            for (; column + 1 < side; column += COPIES) {
                counts[cells[rowStart + lattice[column]] + 1] += kernel[row * side + column];
                counts[cells[rowStart + lattice[column + 1]] + second] += kernel[row * side + column + 1];
            }
            if (column < side) {
                counts[cells[rowStart + lattice[column]] + 1] += kernel[row * side + column];
            }
        }
    }

    private static void lay(int[] lattice, int at, int side, float from, float span, int limit) {
        float step = span / side;
        for (int i = 0; i < side; i++) {
            lattice[at + i] = Math.max(0, Math.min(limit - 1, (int) (from + (i + 0.5f) * step)));
        }
    }

    private static float[] kernel(int side, boolean centreWeighted) {
        float[] weights = new float[side * side];
        for (int i = 0; i < weights.length; i++) {
            int row = i / side;
            double x = 2 * (i % side + 0.5) / side - 1;
            double y = 2 * (row + 0.5) / side - 1;
            weights[i] = centreWeighted ? (float) Math.max(0, 1 - x * x - y * y) : 1;
        }
        return weights;
    }
}
