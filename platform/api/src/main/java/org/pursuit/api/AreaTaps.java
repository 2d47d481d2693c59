package org.pursuit.api;

/** The pixels, and their weights, that average into each cell along one axis of a grid. */
final class AreaTaps {
    /** Wider cells are sampled at this many even places, which keeps large targets cheap. */
    private static final int MOST = 4;

    int perCell;
    boolean sparse;
    int[] pixels = new int[0];
    float[] weights = new float[0];
    private int cells;

    void lay(double origin, double step, int cellCount, int extent) {
        double span = Math.max(1, step);
        sparse = span > MOST - 1;
        cells = cellCount;
        perCell = sparse ? MOST : (int) Math.ceil(span) + 1;
        if (pixels.length < cells * perCell) {
            pixels = new int[2 * cells * MOST];
            weights = new float[pixels.length];
        }
        for (int cell = 0; cell < cells; cell++) {
            double from = origin + (cell + 0.5) * step - span / 2;
            for (int tap = 0; tap < perCell; tap++) {
                double pixel = sparse ? Math.floor(from + (tap + 0.5) * span / MOST) : Math.floor(from) + tap;
                double inside = Math.max(0, Math.min(pixel + 1, from + span) - Math.max(pixel, from));
                pixels[cell * perCell + tap] = Math.max(0, Math.min(extent - 1, (int) pixel));
                weights[cell * perCell + tap] = (float) (sparse ? 1.0 / MOST : inside / span);
            }
        }
    }

    int first() {
        return pixels[0];
    }

    int last() {
        return pixels[cells * perCell - 1];
    }

    /** The mean of each cell's four taps, straight from a row of pixels: of one channel, or with -1 of 256 times the brightness. */
    void applySparsely(byte[] rgb, int rowStart, int channel, float[] out) {
        for (int cell = 0, tap = 0; cell < cells; cell++, tap += MOST) {
            int a = rowStart + 3 * pixels[tap];
            int b = rowStart + 3 * pixels[tap + 1];
            int c = rowStart + 3 * pixels[tap + 2];
            int d = rowStart + 3 * pixels[tap + 3];
            out[cell] = (1f / MOST)
                    * (channel >= 0
                            ? sum(rgb, channel, a, b, c, d)
                            : LumaPlane.of(sum(rgb, 0, a, b, c, d), sum(rgb, 1, a, b, c, d), sum(rgb, 2, a, b, c, d)));
        }
    }

    private static int sum(byte[] rgb, int channel, int a, int b, int c, int d) {
        return (rgb[a + channel] & 255)
                + (rgb[b + channel] & 255)
                + (rgb[c + channel] & 255)
                + (rgb[d + channel] & 255);
    }

    /** The line starts at this pixel of its row. */
    void apply(char[] line, int start, float[] out) {
        int tap = 0;
        for (int cell = 0; cell < cells; cell++) {
            float sum = weights[tap] * line[pixels[tap] - start] + weights[tap + 1] * line[pixels[tap + 1] - start];
            if (perCell > 2) {
                sum += weights[tap + 2] * line[pixels[tap + 2] - start];
            }
            if (perCell > 3) {
                sum += weights[tap + 3] * line[pixels[tap + 3] - start];
            }
            out[cell] = sum;
            tap += perCell;
        }
    }
}
