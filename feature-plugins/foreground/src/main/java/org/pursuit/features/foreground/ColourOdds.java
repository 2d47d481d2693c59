package org.pursuit.features.foreground;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** Each colour's share of the target and of its surroundings. */
final class ColourOdds {
    private static final int BINS = 16 * 16 * 16;
    private static final int SAMPLES_ACROSS = 48;

    /** In target sides: the part that is surely target, and the whole of the surroundings. */
    private static final double INNER = 0.8;

    private static final double OUTER = 2.2;

    /** A colour that was seen on neither leans to the background. */
    private static final float RARE = 3e-4f;

    private final float[] target = new float[BINS];
    private final float[] around = new float[BINS];
    private final float[] chances = new float[BINS];

    void learn(Frame frame, Box box, float rate) {
        for (int bin = 0; bin < BINS; bin++) {
            // The offset keeps a fading colour from becoming a subnormal number, which is slow.
            target[bin] = (target[bin] + 1e-12f) * (1 - rate);
            around[bin] = (around[bin] + 1e-12f) * (1 - rate);
        }
        float perSample = (float) (rate * OUTER * OUTER / (SAMPLES_ACROSS * SAMPLES_ACROSS));
        for (int row = 0; row < SAMPLES_ACROSS; row++) {
            double y = OUTER * ((row + 0.5) / SAMPLES_ACROSS - 0.5);
            for (int column = 0; column < SAMPLES_ACROSS; column++) {
                double x = OUTER * ((column + 0.5) / SAMPLES_ACROSS - 0.5);
                int bin = bin(frame.colourAt(box.centreX() + x * box.width(), box.centreY() + y * box.height()));
                if (Math.abs(x) < INNER / 2 && Math.abs(y) < INNER / 2) {
                    target[bin] += perSample / (float) (INNER * INNER);
                } else if (Math.abs(x) > 0.5 || Math.abs(y) > 0.5) {
                    around[bin] += perSample / (float) (OUTER * OUTER - 1);
                }
            }
        }
        for (int bin = 0; bin < BINS; bin++) {
            chances[bin] = target[bin] / (target[bin] + around[bin] + RARE);
        }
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

    private static int bin(int colour) {
        return (colour >> 12 & 0xf00) | (colour >> 8 & 0xf0) | (colour >> 4 & 0xf);
    }
}
