package org.pursuit.segmenters;

import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Mask;

/** A part of a frame on a grid of a bounded number of cells, so that the work hardly depends on the target's size. */
final class Patch {

    final Grid grid;
    final int columns;
    final int rows;
    final int cells;

    /** Brightness, and the two differences of colour, in 0..255. */
    final float[] luma;

    final float[] blue;
    final float[] red;

    Patch(Frame frame, Grid grid) {
        this.grid = grid;
        columns = grid.columns();
        rows = grid.rows();
        cells = grid.cells();
        luma = new float[cells];
        blue = new float[cells];
        red = new float[cells];
        byte[] rgb = frame.rgb();
        int[] left = taps(grid.left(), grid.stepX(), columns, 0.25, frame.width(), 3);
        int[] right = taps(grid.left(), grid.stepX(), columns, 0.75, frame.width(), 3);
        int[] upper = taps(grid.top(), grid.stepY(), rows, 0.25, frame.height(), 3 * frame.width());
        int[] lower = taps(grid.top(), grid.stepY(), rows, 0.75, frame.height(), 3 * frame.width());
        for (int row = 0, cell = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, cell++) {
                int a = upper[row] + left[column];
                int b = upper[row] + right[column];
                int c = lower[row] + left[column];
                int d = lower[row] + right[column];
                float r = mean(rgb, a, b, c, d);
                float g = mean(rgb, a + 1, b + 1, c + 1, d + 1);
                float bl = mean(rgb, a + 2, b + 2, c + 2, d + 2);
                luma[cell] = 0.299f * r + 0.587f * g + 0.114f * bl;
                blue[cell] = 128 + 0.564f * (bl - luma[cell]);
                red[cell] = 128 + 0.713f * (r - luma[cell]);
            }
        }
    }

    /** The part of a region that lies in a frame, in square cells of at least a pixel. */
    static Patch of(Frame frame, Box region, int mostCells) {
        Box inside = region.within(frame.bounds());
        double step = Math.max(1, Math.sqrt(inside.area() / mostCells));
        double left = Math.floor(inside.x());
        double top = Math.floor(inside.y());
        return new Patch(
                frame,
                new Grid(
                        left,
                        top,
                        step,
                        step,
                        Math.max(2, (int) Math.ceil((inside.right() - left) / step)),
                        Math.max(2, (int) Math.ceil((inside.bottom() - top) / step))));
    }

    /** 1 in a mask's cells, and -1 elsewhere. */
    float[] signs(Mask mask) {
        float[] signs = new float[cells];
        for (int row = 0, cell = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, cell++) {
                signs[cell] = mask.contains((int) grid.imageX(column), (int) grid.imageY(row)) ? 1 : -1;
            }
        }
        return signs;
    }

    /** A value between the cells at a place in the image, or another one beyond the grid. */
    float at(float[] values, double x, double y, float beyond) {
        float column = (float) ((x - grid.left()) / grid.stepX()) - 0.5f;
        float row = (float) ((y - grid.top()) / grid.stepY()) - 0.5f;
        return column < -0.51f || row < -0.51f || column > columns - 0.49f || row > rows - 0.49f
                ? beyond
                : between(values, 0, columns, rows, column, row);
    }

    /** Of a plane that starts at an offset and has at least two cells each way. Its edges go on for ever. */
    static float between(float[] values, int offset, int columns, int rows, float column, float row) {
        int left = Math.max(0, Math.min(columns - 2, (int) column));
        int top = Math.max(0, Math.min(rows - 2, (int) row));
        float across = unit(column - left);
        float down = unit(row - top);
        int cell = offset + top * columns + left;
        float upper = values[cell] + across * (values[cell + 1] - values[cell]);
        float lower = values[cell + columns] + across * (values[cell + columns + 1] - values[cell + columns]);
        return upper + down * (lower - upper);
    }

    /** The pixels where some odds are positive. */
    Mask mask(float[] odds, Box image) {
        Box cellsOn = Mask.of(new Box(0, 0, columns, rows), (x, y) -> odds[y * columns + x] > 0)
                .box();
        double step = grid.stepX();
        return !cellsOn.isProper()
                ? Mask.EMPTY
                : Mask.of(
                        new Box(
                                        grid.left() + step * (cellsOn.x() - 1),
                                        grid.top() + step * (cellsOn.y() - 1),
                                        step * (cellsOn.width() + 2),
                                        step * (cellsOn.height() + 2))
                                .within(image),
                        (x, y) -> at(odds, x + 0.5, y + 0.5, -1) > 0);
    }

    /** The cell under a place in the image, or the nearest. */
    int cell(double x, double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - grid.top()) / grid.stepY()))) * columns
                + Math.max(0, Math.min(columns - 1, (int) ((x - grid.left()) / grid.stepX())));
    }

    /** Colour counts for more than brightness, which shading changes. */
    float difference(int one, int other) {
        return Math.abs(luma[one] - luma[other])
                + 2 * (Math.abs(blue[one] - blue[other]) + Math.abs(red[one] - red[other]));
    }

    private static float unit(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    private static float mean(byte[] rgb, int a, int b, int c, int d) {
        return ((rgb[a] & 255) + (rgb[b] & 255) + (rgb[c] & 255) + (rgb[d] & 255)) / 4f;
    }

    private static int[] taps(double start, double step, int count, double share, int side, int stride) {
        return IntStream.range(0, count)
                .map(i -> stride * Math.max(0, Math.min(side - 1, (int) (start + (i + share) * step))))
                .toArray();
    }
}
