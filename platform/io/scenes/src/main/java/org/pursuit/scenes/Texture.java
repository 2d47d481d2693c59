package org.pursuit.scenes;

import java.util.Random;

/** A seeded picture that tiles: blotches of a few colours at two scales. */
final class Texture {
    private static final int SIDE = 256;

    private final int[] texels = new int[SIDE * SIDE];

    /** The blotches are about {@code grain} texels wide, a power of two. */
    Texture(long seed, int grain, int... palette) {
        Random random = new Random(seed);
        float[] coarse = noise(random, grain);
        float[] fine = noise(random, Math.max(2, grain / 4));
        for (int i = 0; i < texels.length; i++) {
            int colour = palette[Math.min(palette.length - 1, (int) (coarse[i] * palette.length))];
            texels[i] = Colours.dimmed(colour, 0.75 + 0.5 * fine[i]);
        }
    }

    int at(double x, double y) {
        return texels[((int) Math.floor(y) & (SIDE - 1)) * SIDE + ((int) Math.floor(x) & (SIDE - 1))];
    }

    private static float[] noise(Random random, int grain) {
        int knots = SIDE / grain;
        double[] heights = random.doubles((long) knots * knots).toArray();
        float[] noise = new float[SIDE * SIDE];
        for (int y = 0; y < SIDE; y++) {
            int upper = y / grain * knots;
            int lower = (y / grain + 1) % knots * knots;
            for (int x = 0; x < SIDE; x++) {
                int left = x / grain;
                int right = (left + 1) % knots;
                double across = (double) (x % grain) / grain;
                double top = heights[upper + left] + across * (heights[upper + right] - heights[upper + left]);
                double bottom = heights[lower + left] + across * (heights[lower + right] - heights[lower + left]);
                noise[y * SIDE + x] = (float) (top + (bottom - top) * (y % grain) / grain);
            }
        }
        return noise;
    }
}
