package org.pursuit.detectors.isc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/**
 * One level of an image pyramid, with its increment-sign patterns: for each cell, eight bits that say which neighbours
 * are brighter. There are three maps of them, at growing radius and smoothing. Eight cells are worked at once, as the
 * bytes of a long.
 */
final class SignPatterns {
    static final int MAPS = 3;

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long LOW_BITS = 0x0101010101010101L;
    /** Rows above and below the cells, so that no loop needs a border case. Borders are never tested. */
    private static final int SLACK_ROWS = 6;

    private Grid grid = new Grid(0, 0, 1, 1, 0, 0);
    private byte[] grey = new byte[0];
    private byte[] smooth = new byte[0];
    private byte[] half = new byte[0];
    private byte[] patterns = new byte[0];
    private int[] taps = new int[0];
    private int[] line = new int[0];
    private int first;

    static int radius(int map) {
        return 1 << map;
    }

    Grid grid() {
        return grid;
    }

    /** The maps end to end, each row by row. */
    byte[] patterns() {
        return patterns;
    }

    /** Takes the root of each brightness, which keeps the detail of dark footage in eight bits. */
    SignPatterns of(Plane brightness) {
        reset(brightness.grid());
        float[] values = brightness.values();
        for (int cell = 0; cell < grid.cells(); cell++) {
            grey[first + cell] = (byte) (int) (255 * (float) Math.sqrt(values[cell]));
        }
        return encode();
    }

    /** Resamples a slightly finer level, bilinearly. */
    SignPatterns of(SignPatterns finer, Grid newGrid) {
        reset(newGrid);
        Grid source = finer.grid;
        int columns = grid.columns();
        int sourceColumns = source.columns();
        if (line.length < sourceColumns) {
            line = new int[sourceColumns];
        }
        for (int column = 0; column < columns; column++) {
            taps[column] = fixedPoint(source.columnAt(grid.imageX(column)), sourceColumns);
        }
        byte[] in = finer.grey;
        for (int row = 0; row < grid.rows(); row++) {
            int y = fixedPoint(source.rowAt(grid.imageY(row)), source.rows());
            int upper = finer.first + (y >> 8) * sourceColumns;
            int lowerShare = y & 255;
            for (int x = 0; x < sourceColumns; x++) {
                line[x] =
                        (in[upper + x] & 255) * (256 - lowerShare) + (in[upper + sourceColumns + x] & 255) * lowerShare;
            }
            int out = first + row * columns;
            for (int column = 0; column < columns; column++) {
                int x = taps[column] >> 8;
                grey[out + column] =
                        (byte) (((line[x] << 8) + (line[x + 1] - line[x]) * (taps[column] & 255) + 0x8000) >> 16);
            }
        }
        return encode();
    }

    private static int fixedPoint(double position, int limit) {
        return (int) (256 * Math.max(0, Math.min(limit - 1.01, position - 0.5)));
    }

    private void reset(Grid newGrid) {
        grid = newGrid;
        first = SLACK_ROWS * (grid.columns() + Long.BYTES);
        int length = grid.cells() + 2 * first;
        if (grey.length < length || taps.length < grid.columns()) {
            grey = new byte[length];
            smooth = new byte[length];
            half = new byte[length];
            patterns = new byte[MAPS * length];
            taps = new int[grid.columns()];
        }
        // What an earlier, larger level left there would make the result depend on it.
        for (byte[] cells : List.of(grey, smooth, half)) {
            Arrays.fill(cells, 0, first, (byte) 0);
            Arrays.fill(cells, first + grid.cells(), length, (byte) 0);
        }
    }

    private SignPatterns encode() {
        compare(grey, 0);
        for (int map = 1; map < MAPS; map++) {
            blur(map == 1 ? grey : smooth, half, map);
            blur(half, smooth, map * grid.columns());
            compare(smooth, map);
        }
        return this;
    }

    /** Weights of 1, 2, 1. One mean rounds down and the other up. */
    private void blur(byte[] in, byte[] out, int step) {
        int end = first + grid.cells();
        for (int at = first; at < end; at += Long.BYTES) {
            long before = (long) EIGHT.get(in, at - step);
            long after = (long) EIGHT.get(in, at + step);
            long sides = (before & after) + (((before ^ after) & ~LOW_BITS) >>> 1);
            long middle = (long) EIGHT.get(in, at);
            EIGHT.set(out, at, (sides | middle) - (((sides ^ middle) & ~LOW_BITS) >>> 1));
        }
    }

    private void compare(byte[] in, int map) {
        int across = radius(map);
        int down = across * grid.columns();
        int shift = map * grid.cells() - first;
        int end = first + grid.cells();
        for (int at = first; at < end; at += Long.BYTES) {
            long centre = (long) EIGHT.get(in, at);
            EIGHT.set(
                    patterns,
                    at + shift,
                    brighter(in, at - down - across, centre)
                            | brighter(in, at - down, centre) >>> 1
                            | brighter(in, at - down + across, centre) >>> 2
                            | brighter(in, at + across, centre) >>> 3
                            | brighter(in, at + down + across, centre) >>> 4
                            | brighter(in, at + down, centre) >>> 5
                            | brighter(in, at + down - across, centre) >>> 6
                            | brighter(in, at - across, centre) >>> 7);
        }
    }

    /** The high bit of each byte that is above the centre's. */
    private static long brighter(byte[] in, int at, long centre) {
        long other = (long) EIGHT.get(in, at);
        long notBelow = (centre | HIGH_BITS) - (other & ~HIGH_BITS);
        return ((~centre & other) | (~(centre ^ other) & ~notBelow)) & HIGH_BITS;
    }
}
