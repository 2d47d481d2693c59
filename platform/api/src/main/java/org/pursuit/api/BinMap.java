package org.pursuit.api;

import java.util.function.IntUnaryOperator;

/** A histogram bin for each cell of a grid, row by row. Keep one in a field: it reuses its memory. */
public final class BinMap {
    /** Marks a cell with no reading. Histograms leave it out. */
    public static final short NO_READING = -1;

    private final int bins;
    private Grid grid = new Grid(0, 0, 1, 1, 0, 0);
    private short[] values = new short[0];

    public BinMap(int bins) {
        if (bins < 1 || bins > Short.MAX_VALUE) {
            throw new IllegalArgumentException("a map has 1 to 32767 bins, not " + bins);
        }
        this.bins = bins;
    }

    public int bins() {
        return bins;
    }

    public Grid grid() {
        return grid;
    }

    /** The cells. The array may be longer than the grid needs. */
    public short[] values() {
        return values;
    }

    /** Moves to a grid, and returns the cells for the caller to fill. */
    public short[] reset(Grid newGrid) {
        grid = newGrid;
        if (values.length < grid.cells()) {
            values = new short[grid.cells() * 3 / 2];
        }
        return values;
    }

    /** Fills this map from the index of the pixel at each cell's middle. Cells outside the image or on an occluder have no reading. */
    public BinMap sample(Frame frame, Grid newGrid, IntUnaryOperator binOfPixel) {
        reset(newGrid);
        for (int row = 0; row < grid.rows(); row++) {
            double y = grid.imageY(row);
            for (int column = 0; column < grid.columns(); column++) {
                int pixel = frame.readablePixel(grid.imageX(column), y);
                values[row * grid.columns() + column] = pixel < 0 ? NO_READING : (short) binOfPixel.applyAsInt(pixel);
            }
        }
        return this;
    }
}
