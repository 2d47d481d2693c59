package org.pursuit.backend.cpu;

import java.util.Arrays;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;

/** Computes a {@link CellGrid}: integral images once, then a few look-ups for each box. */
final class CellGridReader {
    private final Lanes lanes;
    private final Scratch corners;
    private final Scratch sums;
    private float[] integral = new float[0];

    CellGridReader(Lanes lanes, int workers) {
        this.lanes = lanes;
        corners = new Scratch(workers);
        sums = new Scratch(workers);
    }

    BoxReader prepare(CellGrid cells) {
        // A point's bins lie side by side, padded to whole vectors.
        int depth = (cells.bins() + Lanes.WIDTH - 1) / Lanes.WIDTH * Lanes.WIDTH;
        integrate(cells, depth);
        return (worker, particles, index, out, at) -> read(cells, depth, worker, particles, index, out, at);
    }

    private void integrate(CellGrid cells, int depth) {
        Grid grid = cells.weights().grid();
        int bins = cells.bins();
        int columns = grid.columns();
        int rowLength = (columns + 1) * depth;
        if (integral.length < (grid.rows() + 1) * rowLength) {
            integral = new float[(grid.rows() + 1) * rowLength * 5 / 4];
        }
        float[] positions = cells.positions().values();
        float[] weights = cells.weights().values();
        Arrays.fill(integral, 0, rowLength, 0);
        for (int row = 0; row < grid.rows(); row++) {
            int rowStart = (row + 1) * rowLength;
            Arrays.fill(integral, rowStart, rowStart + rowLength, 0);
            for (int column = 0; column < columns; column++) {
                float position = positions[row * columns + column];
                float weight = weights[row * columns + column];
                int lower = Math.min((int) position, bins - 1);
                float upperShare = weight * (position - lower);
                int point = rowStart + (column + 1) * depth;
                integral[point + lower] = weight - upperShare;
                integral[point + (lower + 1 == bins ? 0 : lower + 1)] += upperShare;
            }
            lanes.integrateRow(integral, rowStart, rowLength, depth);
        }
    }

    private void read(CellGrid cells, int depth, int worker, Particles particles, int index, float[] out, int at) {
        Grid grid = cells.weights().grid();
        int side = cells.cellsAcross();
        float left = BoxReader.left(grid, particles, index);
        float top = BoxReader.top(grid, particles, index);
        float cellWidth = BoxReader.columns(grid, particles, index) / side;
        float cellHeight = BoxReader.rows(grid, particles, index) / side;
        int rowLength = (grid.columns() + 1) * depth;
        int cornerRow = (side + 1) * depth;
        float[] points = corners.floats(worker, (side + 1) * cornerRow);
        for (int row = 0; row <= side; row++) {
            float y = within(top + row * cellHeight, grid.rows());
            for (int column = 0; column <= side; column++) {
                float x = within(left + column * cellWidth, grid.columns());
                lanes.interpolate(
                        integral,
                        ((int) y) * rowLength + ((int) x) * depth,
                        rowLength,
                        depth,
                        x - (int) x,
                        y - (int) y,
                        points,
                        row * cornerRow + column * depth);
            }
        }
        writeBlocks(cells, depth, points, 1 / (cellWidth * cellHeight), sums.floats(worker, depth), out, at);
    }

    private void writeBlocks(
            CellGrid cells, int depth, float[] points, float perArea, float[] padded, float[] out, int at) {
        int bins = cells.bins();
        int side = cells.cellsAcross();
        int blockSide = side / cells.blocksAcross();
        int cornerRow = (side + 1) * depth;
        int next = at;
        for (int top = 0; top < side; top += blockSide) {
            for (int left = 0; left < side; left += blockSide) {
                int block = next;
                for (int row = top; row < top + blockSide; row++) {
                    for (int column = left; column < left + blockSide; column++) {
                        int corner = row * cornerRow + column * depth;
                        if (bins == depth) {
                            lanes.cellSums(points, corner, cornerRow, depth, perArea, out, next);
                        } else {
                            lanes.cellSums(points, corner, cornerRow, depth, perArea, padded, 0);
                            System.arraycopy(padded, 0, out, next, bins);
                        }
                        next += bins;
                    }
                }
                if (cells.noise() > 0) {
                    float energy = lanes.dot(out, block, out, block, next - block) + cells.noise() * cells.noise();
                    lanes.blend(out, block, (float) (1 / Math.sqrt(energy)), out, block, 0, next - block);
                }
            }
        }
    }

    private static float within(float position, int limit) {
        return position < 0 ? 0 : position > limit - 0.01f ? limit - 0.01f : position;
    }
}
