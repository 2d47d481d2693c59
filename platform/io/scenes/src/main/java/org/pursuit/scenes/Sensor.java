package org.pursuit.scenes;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A camera's faults: noise in colour, and in depth the noise, shadows and dropouts of a Kinect. */
final class Sensor {
    private static final int COLOUR_NOISE = 4;

    /** A Kinect's error grows with the square of the distance: about 6 mm at 2 m. */
    private static final double DEPTH_NOISE_PER_SQUARE_MILLIMETRE = 2.6e-6;

    private static final int SHADOW_STEP_MILLIMETRES = 300;
    private static final int SHADOW_PIXELS = 3;
    private static final int DROPOUTS = 40;
    private static final int WIDEST_DROPOUT = 9;

    private Sensor() {}

    static void disturbColour(byte[] rgb, SplittableRandom random) {
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) Colours.clip((rgb[i] & 255) + (random.nextInt() & (2 * COLOUR_NOISE - 1)) - COLOUR_NOISE);
        }
    }

    static void disturbDepth(short[] depth, int width, SplittableRandom random) {
        for (int i = 0; i < depth.length; i++) {
            if (i % width >= SHADOW_PIXELS && depth[i - 1] - depth[i] > SHADOW_STEP_MILLIMETRES) {
                Arrays.fill(depth, i - SHADOW_PIXELS, i, (short) 0);
            }
            depth[i] +=
                    (short) (DEPTH_NOISE_PER_SQUARE_MILLIMETRE * depth[i] * depth[i] * (2 * random.nextDouble() - 1));
        }
        for (int dropout = 0; dropout < DROPOUTS; dropout++) {
            int corner = random.nextInt(depth.length);
            int side = 2 + random.nextInt(WIDEST_DROPOUT - 1);
            for (int start = corner; start < Math.min(depth.length - side, corner + side * width); start += width) {
                Arrays.fill(depth, start, start + side, (short) 0);
            }
        }
    }
}
