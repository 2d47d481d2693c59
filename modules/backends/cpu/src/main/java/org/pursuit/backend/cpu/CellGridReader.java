package org.pursuit.backend.cpu;

import java.util.Arrays;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;

/** Computes a {@link CellGrid}: integral images once, then a few look-ups for each box. */
final class CellGridReader extends Reader {
    private final Scratch paddedVectors;
    private float[] integral = new float[0];
    private int[] order = new int[0];
    private int columns;
    private int rows;
    private int bins;
    private int side;
    private int blocks;
    private float noise;

    /** A point's bins lie side by side, padded to whole vectors. */
    private int depth;

    CellGridReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
        paddedVectors = new Scratch(workers);
    }

    Reader of(CellGrid cells) {
        Grid grid = cells.weights().grid();
        space.on(grid);
        columns = grid.columns();
        rows = grid.rows();
        bins = cells.bins();
        side = cells.cellsAcross();
        blocks = cells.blocksAcross() * cells.blocksAcross();
        noise = cells.noise();
        depth = (bins + Kernels.WIDTH - 1) / Kernels.WIDTH * Kernels.WIDTH;
        order = order.length < side * side ? new int[side * side] : order;
        int blockSide = side / cells.blocksAcross();
        for (int cell = 0; cell < side * side; cell++) {
            int row = cell / side;
            int column = cell % side;
            order[cell] = depth
                    * (((row / blockSide * cells.blocksAcross() + column / blockSide) * blockSide + row % blockSide)
                                    * blockSide
                            + column % blockSide);
        }
        integrate(cells.positions().values(), cells.weights().values());
        return this;
    }

    private void integrate(float[] positions, float[] weights) {
        int rowLength = (columns + 1) * depth;
        if (integral.length < (rows + 1) * rowLength) {
            integral = new float[(rows + 1) * rowLength * 3 / 2];
        }
        Arrays.fill(integral, 0, rowLength, 0);
        for (int row = 0; row < rows; row++) {
            int rowStart = (row + 1) * rowLength;
            Arrays.fill(integral, rowStart, rowStart + rowLength, 0);
            vote(positions, weights, row * columns, rowStart + depth);
            kernels().integrateRow(integral, rowStart, rowLength, depth);
        }
    }

    private void vote(float[] positions, float[] weights, int firstCell, int firstPoint) {
        for (int column = 0; column < columns; column++) {
            float position = positions[firstCell + column];
            float weight = weights[firstCell + column];
            int lower = Math.min((int) position, bins - 1);
            float upperShare = weight * (position - lower);
            int point = firstPoint + column * depth;
            integral[point + lower] = weight - upperShare;
            integral[point + (lower + 1 == bins ? 0 : lower + 1)] += upperShare;
        }
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        float[] box = box(worker, particles, index);
        int lines = side + 1;
        int[] offsets = scratch.ints(worker, 2 * lines);
        float[] work = scratch.floats(worker, 2 * lines + lines * lines * depth);
        int rowLength = (columns + 1) * depth;
        lay(box[0], box[2], columns, depth, offsets, work, 0);
        lay(box[1], box[3], rows, rowLength, offsets, work, lines);
        kernels().corners(integral, rowLength, depth, lines, offsets, work);
        float[] vector = bins == depth ? out : paddedVectors.floats(worker, side * side * depth);
        kernels().cellSums(work, depth, lines, order, side * side / (box[2] * box[3]), vector, bins == depth ? at : 0);
        for (int cell = 0; cell < side * side && bins != depth; cell++) {
            System.arraycopy(vector, cell * depth, out, at + cell * bins, bins);
        }
        int blockLength = side * side * bins / blocks;
        for (int block = at; block < at + blocks * blockLength && noise > 0; block += blockLength) {
            kernels().rescale(out, block, blockLength, 0, (float)
                    (1 / Math.sqrt(kernels().dot(out, block, out, block, blockLength) + noise * noise)));
        }
    }

    /** The lines between the box's cells along one axis: each one's offset in the integral image, and its fraction. */
    private void lay(float centre, float span, int limit, int stride, int[] offsets, float[] fractions, int at) {
        float step = span * (1f / side);
        float first = centre + 0.5f * (1 - span);
        for (int i = 0; i <= side; i++) {
            float position = ScalarKernels.within(first + i * step, limit - 0.01f);
            offsets[at + i] = ((int) position) * stride;
            fractions[at + i] = position - (int) position;
        }
    }
}
