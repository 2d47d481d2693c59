package org.pursuit.api;

/** The two pixels that stand for each cell along one axis. Small cells interpolate, and large ones take a pixel in each half. */
final class PairTaps {
    static final int WHOLE = 64;

    /** Offsets into the frame's bytes. */
    int[] first = new int[0];

    int[] second = first;

    /** The second's weight, of {@link #WHOLE}. */
    int[] share = first;

    void lay(double start, double step, int cells, int pixels, int stride) {
        if (share.length < cells) {
            first = new int[cells];
            second = new int[cells];
            share = new int[cells];
        }
        double reach = Math.max(0.5, step / 4);
        for (int cell = 0; cell < cells; cell++) {
            double middle = start + (cell + 0.5) * step;
            double low = Math.floor(middle - reach);
            double high = Math.max(low + 1, Math.floor(middle + reach));
            first[cell] = stride * (int) Math.max(0, Math.min(pixels - 1, low));
            second[cell] = stride * (int) Math.max(0, Math.min(pixels - 1, high));
            share[cell] = (int) (WHOLE * (middle - 0.5 - low) / (high - low) + 0.5);
        }
    }

    /** Brightness in 0..1 along a row of cells, between two rows of pixels. */
    void sampleRow(byte[] rgb, int upper, int lower, int lowerShare, float[] values, int to, int cells) {
        for (int cell = 0; cell < cells; cell++) {
            int above = (WHOLE - share[cell]) * luma(rgb, upper + first[cell])
                    + share[cell] * luma(rgb, upper + second[cell]);
            int below = (WHOLE - share[cell]) * luma(rgb, lower + first[cell])
                    + share[cell] * luma(rgb, lower + second[cell]);
            values[to + cell] = ((WHOLE - lowerShare) * above + lowerShare * below) * (1f / (4 * 255 * WHOLE * WHOLE));
        }
    }

    private static int luma(byte[] rgb, int at) {
        return (rgb[at] & 255) + 2 * (rgb[at + 1] & 255) + (rgb[at + 2] & 255);
    }
}
