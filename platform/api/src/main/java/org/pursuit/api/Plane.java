package org.pursuit.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** A number for each cell of a grid, row by row. Keep one in a field: it reuses its memory. */
public final class Plane {
    private final AreaTaps across = new AreaTaps();
    private final AreaTaps down = new AreaTaps();
    private final PairTaps pairsAcross = new PairTaps();
    private final PairTaps pairsDown = new PairTaps();
    private Grid grid = new Grid(0, 0, 1, 1, 0, 0);
    private float[] values = new float[0];
    private char[] line = new char[0];
    private float[] shrunk = new float[0];
    private float[] sums = new float[0];

    public Grid grid() {
        return grid;
    }

    /** The cells. The array may be longer than the grid needs. */
    public float[] values() {
        return values;
    }

    /** Moves to a grid, and returns the cells for the caller to fill. */
    public float[] reset(Grid newGrid) {
        grid = newGrid;
        if (values.length < grid.cells()) {
            values = new float[grid.cells() * 3 / 2];
        }
        return values;
    }

    /** Fills this plane with each cell's mean brightness, in 0..1. */
    public Plane sampleGrey(Frame frame, Grid newGrid) {
        return sample(frame, newGrid, -1);
    }

    /** Nearly the same from four pixels for each cell. It is quicker, and fine texture under large cells may alias. */
    public Plane sampleGreySparsely(Frame frame, Grid newGrid) {
        reset(newGrid);
        pairsAcross.lay(grid.left(), grid.stepX(), grid.columns(), frame.width(), 3);
        pairsDown.lay(grid.top(), grid.stepY(), grid.rows(), frame.height(), 3 * frame.width());
        for (int row = 0; row < grid.rows(); row++) {
            pairsAcross.sampleRow(
                    frame.rgb(),
                    pairsDown.first[row],
                    pairsDown.second[row],
                    pairsDown.share[row],
                    values,
                    row * grid.columns(),
                    grid.columns());
        }
        return this;
    }

    /** Fills this plane with each cell's mean red (0), green (1) or blue (2), in 0..1. */
    public Plane sampleChannel(Frame frame, Grid newGrid, int channel) {
        return sample(frame, newGrid, Objects.checkIndex(channel, 3));
    }

    /** Fills this plane with the millimetres at each cell's middle. 0 means no reading, as outside and on occluders. */
    public Plane sampleDepth(Frame frame, Grid newGrid) {
        reset(newGrid);
        short[] depth = frame.depth();
        for (int row = 0; row < grid.rows(); row++) {
            double y = grid.imageY(row);
            for (int column = 0; column < grid.columns(); column++) {
                int pixel = frame.readablePixel(grid.imageX(column), y);
                values[row * grid.columns() + column] = pixel < 0 ? 0 : depth[pixel] & 0xffff;
            }
        }
        return this;
    }

    /** The cells above 0 in rising order: for depth, the readings without the holes. */
    public double[] sortedReadings() {
        return IntStream.range(0, grid.cells())
                .mapToDouble(cell -> values[cell])
                .filter(value -> value > 0)
                .sorted()
                .toArray();
    }

    /** The bilinear value at a point given in cells from the top left corner. Beyond the grid the border repeats. */
    public float at(float column, float row) {
        int columns = grid.columns();
        float x = column < 0.5f ? 0 : column > columns - 0.51f ? columns - 1.01f : column - 0.5f;
        float y = row < 0.5f ? 0 : row > grid.rows() - 0.51f ? grid.rows() - 1.01f : row - 0.5f;
        int left = (int) x;
        int top = (int) y;
        int cell = top * columns + left;
        float upper = values[cell] + (x - left) * (values[cell + 1] - values[cell]);
        float lower = values[cell + columns] + (x - left) * (values[cell + columns + 1] - values[cell + columns]);
        return upper + (y - top) * (lower - upper);
    }

    private Plane sample(Frame frame, Grid newGrid, int channel) {
        reset(newGrid);
        across.lay(grid.left(), grid.stepX(), grid.columns(), frame.width());
        down.lay(grid.top(), grid.stepY(), grid.rows(), frame.height());
        int columns = grid.columns();
        if (channel >= 0 && line.length < frame.width()) {
            line = new char[frame.width()];
        }
        if (shrunk.length < columns) {
            shrunk = new float[2 * columns];
            sums = new float[2 * columns];
        }
        float scale = 1 / (channel < 0 ? LumaPlane.WHITE : 255);
        int ready = -1;
        for (int row = 0; row < grid.rows(); row++) {
            Arrays.fill(sums, 0, columns, 0);
            for (int tap = row * down.perCell; tap < (row + 1) * down.perCell; tap++) {
                // Neighbouring rows of cells share a row of pixels.
                if (down.weights[tap] > 0 && down.pixels[tap] != ready) {
                    ready = down.pixels[tap];
                    shrink(frame, ready, channel);
                }
                add(sums, scale * down.weights[tap], shrunk, columns);
            }
            System.arraycopy(sums, 0, values, row * columns, columns);
        }
        return this;
    }

    /** Both arrays have the same index, so that the JVM vectorises it. */
    private static void add(float[] sums, float weight, float[] terms, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += weight * terms[i];
        }
    }

    /** Wide cells skip pixels, and then only their taps are read. */
    private void shrink(Frame frame, int y, int channel) {
        byte[] rgb = frame.rgb();
        int rowStart = y * frame.width();
        int last = across.last();
        if (across.sparse) {
            across.applySparsely(rgb, 3 * rowStart, channel, shrunk);
        } else if (channel < 0) {
            LumaPlane.Stretch luma = frame.lumaPlane().row(y, across.first(), last);
            across.apply(luma.values(), luma.first(), shrunk);
        } else {
            for (int x = across.first(), at = 3 * (rowStart + x) + channel; x <= last; x++, at += 3) {
                line[x] = (char) (rgb[at] & 255);
            }
            across.apply(line, 0, shrunk);
        }
    }
}
