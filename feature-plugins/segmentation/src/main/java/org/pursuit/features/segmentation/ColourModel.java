package org.pursuit.features.segmentation;

import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** The chance that a colour is the target's, from histograms of brightness and two colour differences. */
final class ColourModel {
    private static final int LEVELS = 16;
    private static final int BINS = LEVELS * LEVELS * LEVELS;

    /** The levels of a colour difference in one bin. Most footage is dull, so the bins are fine, and vivid colours share the outer ones. */
    private static final int BLUE_STEP = 11;

    private static final int RED_STEP = 8;

    /** The share of the target's histogram that stays the first frame's. */
    private static final float FIRST_SHARE = 0.4f;

    /** The surroundings are larger than the target, and change faster. */
    private static final float BACKGROUND_WEIGHT = 2.2f;

    private static final float BACKGROUND_RATE = 2;

    /** A colour that is rarer than this is unknown. It is likelier a new side of the target than new background. */
    private static final float RARE = 2e-4f;

    private static final float UNKNOWN_CHANCE = 0.7f;

    private final float[] first = new float[BINS];
    private final float[] target = new float[BINS];
    private final float[] background = new float[BINS];
    private final float[] chances = new float[BINS];

    static int bin(int colour) {
        int red = colour >> 16 & 255;
        int blue = colour & 255;
        int grey = (77 * red + 150 * (colour >> 8 & 255) + 29 * blue) >> 8;
        return (grey / LEVELS * LEVELS + level(blue - grey, BLUE_STEP)) * LEVELS + level(red - grey, RED_STEP);
    }

    float chance(int bin) {
        return bin == Patch.UNSEEN ? 0 : chances[bin];
    }

    /** Fills a plane with the chance that each cell is target. */
    void map(Frame frame, Grid grid, Plane plane) {
        float[] values = plane.reset(grid);
        for (int row = 0, cell = 0; row < grid.rows(); row++) {
            double y = grid.imageY(row);
            for (int column = 0; column < grid.columns(); column++) {
                int pixel = frame.pixelAt(grid.imageX(column), y);
                values[cell++] = frame.isOccluder(pixel) ? 0 : chances[bin(frame.colour(pixel))];
            }
        }
    }

    void start(Patch patch) {
        add(patch, 1, 1);
        System.arraycopy(target, 0, first, 0, BINS);
        weigh();
    }

    void learn(Patch patch, float rate) {
        add(patch, rate, Math.min(1, BACKGROUND_RATE * rate));
        weigh();
    }

    private void add(Patch patch, float targetRate, float backgroundRate) {
        float inside = 1e-6f;
        float around = 1e-6f;
        for (int cell = 0; cell < Patch.CELLS; cell++) {
            float weight = patch.bins[cell] == Patch.UNSEEN ? 0 : Patch.WEIGHTS[cell];
            inside += weight > 0 ? weight : 0;
            around += weight < 0 ? 1 : 0;
        }
        for (int bin = 0; bin < BINS; bin++) {
            // The offset keeps a fading colour from becoming a subnormal number, which is slow.
            target[bin] = (target[bin] + 1e-12f) * (1 - targetRate);
            background[bin] = (background[bin] + 1e-12f) * (1 - backgroundRate);
        }
        for (int cell = 0; cell < Patch.CELLS; cell++) {
            int bin = patch.bins[cell];
            if (bin != Patch.UNSEEN && Patch.WEIGHTS[cell] > 0) {
                target[bin] += targetRate * Patch.WEIGHTS[cell] / inside;
            } else if (bin != Patch.UNSEEN && Patch.WEIGHTS[cell] < 0) {
                background[bin] += backgroundRate / around;
            }
        }
    }

    private void weigh() {
        for (int bin = 0; bin < BINS; bin++) {
            float own = (1 - FIRST_SHARE) * target[bin] + FIRST_SHARE * first[bin];
            chances[bin] = (own + UNKNOWN_CHANCE * RARE) / (own + BACKGROUND_WEIGHT * background[bin] + RARE);
        }
    }

    /** Grey lies in the middle of a bin, so that its noise stays there. */
    private static int level(int difference, int step) {
        return Math.max(0, Math.min(LEVELS - 1, (difference + step * (LEVELS + 1) / 2) / step));
    }
}
