package org.pursuit.segmenters;

import java.util.stream.IntStream;
import org.pursuit.api.Box;

/** How often each colour has been the target's and the background's, in the whole and in each zone of the target's box. */
final class ColourCounts {

    private static final int LEVELS = 16;
    private static final int BINS = LEVELS * LEVELS * LEVELS;
    private static final int ZONES = 4;

    /** In cells: a zone's own counts outweigh the whole's from so many on. */
    private static final float TRUST = 3;

    /** For each zone and colour, the count of all cells, and that of the target's less the background's. */
    private final float[] local = new float[2 * ZONES * ZONES * BINS];

    private final float[] whole = new float[BINS];

    /** Keeps a share of the counts so far, and adds a patch's. Each cell counts as surely as its sign is far from 0. */
    void add(Patch patch, Box box, float[] signs, float kept) {
        for (int i = 0; i < local.length; i++) {
            local[i] = local[i] * local[i] < 1e-6f ? 0 : kept * local[i];
        }
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            int zones = Math.round(zone(patch.grid.imageY(row), box.y(), box.height())) * ZONES;
            for (int column = 0; column < patch.columns; column++, cell++) {
                int at = 2
                        * (bin(patch, cell) * ZONES * ZONES
                                + zones
                                + Math.round(zone(patch.grid.imageX(column), box.x(), box.width())));
                local[at] += Math.abs(signs[cell]);
                local[at + 1] += signs[cell];
            }
        }
        summarise();
    }

    /** Adds each cell's evidence, from -1 to 1, times a weight. */
    void score(Patch patch, Box box, double weight, float[] odds) {
        float[] across = new float[patch.columns];
        IntStream.range(0, across.length)
                .forEach(column -> across[column] = zone(patch.grid.imageX(column), box.x(), box.width()));
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            float down = zone(patch.grid.imageY(row), box.y(), box.height());
            int top = Math.min(ZONES - 2, (int) down);
            for (int column = 0; column < patch.columns; column++, cell++) {
                int bin = bin(patch, cell);
                int left = Math.min(ZONES - 2, (int) across[column]);
                int at = 2 * (bin * ZONES * ZONES + top * ZONES + left);
                odds[cell] += (float) weight
                        * (mixed(at + 1, across[column] - left, down - top) + TRUST * whole[bin])
                        / (mixed(at, across[column] - left, down - top) + TRUST);
            }
        }
    }

    private float mixed(int at, float across, float down) {
        float upper = local[at] + across * (local[at + 2] - local[at]);
        float lower = local[at + 2 * ZONES] + across * (local[at + 2 * ZONES + 2] - local[at + 2 * ZONES]);
        return upper + down * (lower - upper);
    }

    /** A colour that was never seen takes after its neighbours. */
    private void summarise() {
        float[] all = new float[BINS];
        float[] excess = new float[BINS];
        for (int i = 0; i < local.length; i += 2) {
            all[i / (2 * ZONES * ZONES)] += local[i];
            excess[i / (2 * ZONES * ZONES)] += local[i + 1];
        }
        for (int stride = 1; stride < BINS; stride *= LEVELS) {
            all = blurred(all, stride);
            excess = blurred(excess, stride);
        }
        for (int bin = 0; bin < BINS; bin++) {
            whole[bin] = excess[bin] / (all[bin] + 1);
        }
    }

    private static float[] blurred(float[] counts, int stride) {
        float[] blurred = counts.clone();
        for (int bin = 0; bin + stride < BINS; bin++) {
            blurred[bin] += 0.1f * counts[bin + stride];
            blurred[bin + stride] += 0.1f * counts[bin];
        }
        return blurred;
    }

    private static float zone(double place, double start, double length) {
        return (float) Math.max(0, Math.min(ZONES - 1, (place - start) / length * ZONES - 0.5));
    }

    private static int bin(Patch patch, int cell) {
        return (((int) patch.luma[cell] >> 4) * LEVELS + chroma(patch.blue[cell])) * LEVELS + chroma(patch.red[cell]);
    }

    /** Most colours are near grey, so the steps are fine there. */
    private static int chroma(float value) {
        float off = value - 128;
        return (int) (LEVELS / 2f + (LEVELS / 2f) * off / (Math.abs(off) + 28));
    }
}
