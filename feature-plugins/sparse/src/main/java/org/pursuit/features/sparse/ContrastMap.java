package org.pursuit.features.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;

/** Brightness less its local mean, over its local spread, so that uneven and changing light matters little. */
final class ContrastMap {
    static final int CELLS_ACROSS = 40;

    /** Spreads below these, against the local mean and against white, are noise and are not blown up. */
    private static final float RELATIVE_NOISE = 0.025f;

    private static final float ABSOLUTE_NOISE = 0.002f;

    private final Plane plane = new Plane();
    private float[] local = new float[0];
    private float[] spread = new float[0];
    private float[] half = new float[0];
    private float[] columnSums = new float[0];
    private float[] running = new float[0];
    private @Nullable Frame source;
    private double faceWidth;
    private final double reach;

    /** The neighbourhood's radius is in face widths. */
    ContrastMap(double reach) {
        this.reach = reach;
    }

    /** The map under some particles. The last one serves again if it fits. */
    @SuppressWarnings("ReferenceEquality")
    Plane under(Frame frame, Particles particles) {
        Grid tight = Grid.covering(particles, CELLS_ACROSS);
        double width = Grid.meanWidth(particles);
        if (frame == source
                && Math.abs(width / faceWidth - 1) < 0.1
                && plane.grid().bounds().sharedArea(tight.bounds())
                        > 0.999 * tight.bounds().area()
                && plane.grid().stepX() < 1.15 * tight.stepX()) {
            return plane;
        }
        source = frame;
        faceWidth = width;
        Box region = tight.bounds();
        double margin = 2 * reach * width;
        plane.sampleGrey(
                frame,
                Grid.over(
                        new Box(
                                region.x() - margin,
                                region.y() - margin,
                                region.width() + 2 * margin,
                                region.height() + 2 * margin),
                        tight.stepX(),
                        tight.stepY()));
        normalise(Math.max(1, (int) Math.round(reach * width / plane.grid().stepX())));
        return plane;
    }

    private void normalise(int radius) {
        int cells = plane.grid().cells();
        float[] values = plane.values();
        if (local.length < values.length || columnSums.length < plane.grid().columns()) {
            local = new float[values.length];
            spread = new float[values.length];
            half = new float[values.length];
            columnSums = new float[2 * plane.grid().columns()];
        }
        if (radius > 3) {
            average(values, values, 1);
        }
        average(values, local, radius);
        for (int cell = 0; cell < cells; cell++) {
            values[cell] -= local[cell];
            spread[cell] = Math.abs(values[cell]);
        }
        average(spread, spread, radius);
        for (int cell = 0; cell < cells; cell++) {
            values[cell] /= Math.abs(spread[cell] + RELATIVE_NOISE * local[cell]) + ABSOLUTE_NOISE;
        }
    }

    /** A box filter whose border repeats. It may work in place. */
    private void average(float[] in, float[] out, int radius) {
        int columns = plane.grid().columns();
        int rows = plane.grid().rows();
        Arrays.fill(columnSums, 0);
        for (int row = -radius; row < rows + radius; row++) {
            int entering = Math.max(0, Math.min(rows - 1, row)) * columns;
            for (int x = 0; x < columns; x++) {
                columnSums[x] += in[entering + x];
            }
            if (row >= radius) {
                System.arraycopy(columnSums, 0, half, (row - radius) * columns, columns);
                int leaving = Math.max(0, row - 2 * radius) * columns;
                for (int x = 0; x < columns; x++) {
                    columnSums[x] -= in[leaving + x];
                }
            }
        }
        float scale = 1f / ((2 * radius + 1) * (2 * radius + 1));
        for (int start = 0; start < rows * columns; start += columns) {
            averageRow(start, columns, radius, scale, out);
        }
    }

    /** From running sums over the row with its border repeated, so that the loops have no border case. */
    private void averageRow(int start, int columns, int radius, float scale, float[] out) {
        int span = 2 * radius + 1;
        running = running.length > columns + span ? running : new float[2 * (columns + span)];
        float[] sums = running;
        for (int i = 0; i <= radius; i++) {
            sums[i] = i * half[start];
        }
        float sum = sums[radius];
        for (int x = 0; x < columns; x++) {
            sum += half[start + x];
            sums[radius + 1 + x] = sum;
        }
        for (int i = 1; i <= radius; i++) {
            sums[radius + columns + i] = sum + i * half[start + columns - 1];
        }
        for (int x = 0; x < columns; x++) {
            out[start + x] = (sums[x + span] - sums[x]) * scale;
        }
    }
}
