package org.pursuit.features.segmentation;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** A box and its surroundings, twice as large each way, in cells: each one's colour, and its change since the last frame. */
final class Patch {
    static final int SIDE = 48;
    static final int CELLS = SIDE * SIDE;

    /** The cells from the middle to a side of the box. */
    static final int HALF_BOX = SIDE / 4;

    /** The bin of a cell outside the image, or on an occluder. */
    static final int UNSEEN = -1;

    /** The surroundings begin this many half boxes from the middle, because a box is seldom tight. */
    private static final double SURROUNDINGS = 1.24;

    private static final double LEAST_WEIGHT = 0.05;

    /** Positive in the box, and the most at its middle; -1 in the surroundings; 0 between them. */
    static final float[] WEIGHTS = weights();

    final int[] bins = new int[CELLS];

    /** In levels of green. */
    final float[] changes = new float[CELLS];

    private final int[] xs = new int[SIDE];
    private final int[] ys = new int[SIDE];
    private final int[] greens = new int[CELLS];

    void sample(Frame frame, Box box) {
        lay(xs, box.centreX(), box.width(), frame.width());
        lay(ys, box.centreY(), box.height(), frame.height());
        for (int row = 0, cell = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++, cell++) {
                int pixel = ys[row] * frame.width() + xs[column];
                boolean seen = xs[column] >= 0 && ys[row] >= 0 && !frame.isOccluder(pixel);
                int colour = seen ? frame.colour(pixel) : 0;
                bins[cell] = seen ? ColourModel.bin(colour) : UNSEEN;
                greens[cell] = colour >> 8 & 255;
            }
        }
    }

    /** Measures the change from an earlier frame, since which the background has moved by some pixels. */
    void compare(Frame earlier, double right, double down) {
        for (int row = 0, cell = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++, cell++) {
                changes[cell] = bins[cell] == UNSEEN
                        ? 0
                        : Math.abs(greens[cell]
                                - (earlier.colourAt(xs[column] + 0.5 - right, ys[row] + 0.5 - down) >> 8 & 255));
            }
        }
    }

    private static void lay(int[] pixels, double centre, double side, int limit) {
        for (int i = 0; i < SIDE; i++) {
            double at = centre + offset(i) * side / 2;
            pixels[i] = at < 0 || at >= limit ? -1 : (int) at;
        }
    }

    /** From the middle, in half boxes. */
    private static double offset(int index) {
        return (index + 0.5 - SIDE / 2.0) / HALF_BOX;
    }

    private static float[] weights() {
        float[] weights = new float[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            double x = offset(cell % SIDE);
            double y = offset(cell / SIDE);
            double far = Math.max(Math.abs(x), Math.abs(y));
            weights[cell] = (float) (far < 1 ? Math.max(LEAST_WEIGHT, 1 - x * x - y * y) : far > SURROUNDINGS ? -1 : 0);
        }
        return weights;
    }
}
