package org.pursuit.api;

import org.jspecify.annotations.Nullable;

/**
 * A frame's brightness by ITU-R BT.601, in 256ths of a grey level. Trackers read little of a large frame, so only the stretch of
 * each row that was asked for is made. Any thread may ask: two that race make the same values twice.
 */
final class LumaPlane {
    static final float WHITE = 255 * 256;

    /** Never changed, so that its final fields publish it to other threads. */
    record Stretch(int first, char[] values) {}

    private final byte[] rgb;
    private final int width;
    private volatile @Nullable Stretch @Nullable [] rows;

    LumaPlane(byte[] rgb, int width) {
        this.rgb = rgb;
        this.width = width;
    }

    /** The conversion itself. It is linear, so it also takes sums of pixels. */
    static int of(int red, int green, int blue) {
        return 77 * red + 150 * green + 29 * blue;
    }

    /** For scattered reads, which cost less than making the pixels between them. */
    int at(int pixel) {
        return of(rgb[3 * pixel] & 255, rgb[3 * pixel + 1] & 255, rgb[3 * pixel + 2] & 255);
    }

    /** A stretch of a row that has at least these columns, both included. */
    Stretch row(int y, int first, int last) {
        @Nullable Stretch[] made = rows;
        if (made == null) {
            made = new Stretch[rgb.length / 3 / width];
            rows = made;
        }
        Stretch row = made[y];
        if (row == null || first < row.first || last >= row.first + row.values.length) {
            row = row == null ? fresh(y, first, last) : widened(row, y, first, last);
            made[y] = row;
        }
        return row;
    }

    private Stretch fresh(int y, int first, int last) {
        char[] values = new char[last - first + 1];
        convert(y * width + first, values, 0, values.length);
        return new Stretch(first, values);
    }

    private Stretch widened(Stretch old, int y, int first, int last) {
        int left = Math.min(first, old.first);
        char[] values = new char[Math.max(last + 1, old.first + old.values.length) - left];
        System.arraycopy(old.values, 0, values, old.first - left, old.values.length);
        convert(y * width + left, values, 0, old.first - left);
        convert(y * width + left, values, old.first - left + old.values.length, values.length);
        return new Stretch(left, values);
    }

    private void convert(int firstPixel, char[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = (char) at(firstPixel + i);
        }
    }
}
