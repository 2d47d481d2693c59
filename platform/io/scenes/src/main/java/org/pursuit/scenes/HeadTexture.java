package org.pursuit.scenes;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** A made-up person's skin, hair, eyes and mouth. The seed picks the colours and proportions. */
final class HeadTexture {
    private static final int[] SKINS = {0xe0ac90, 0xc68863, 0xf0c4ac, 0x9a6444, 0xd9a47a};
    private static final int[] HAIRS = {0x30241c, 0x5a3c22, 0x181618, 0x8a6a3c};
    private static final int SIDE = 256;
    /** The front's picture spans this many face widths. */
    private static final double SPAN = 1.4;

    private final Texture grain;
    private final int skin;
    private final int hair;
    private final double eyeSpacing;
    private final double mouthWidth;
    private final double hairline;
    private final int[] front = new int[SIDE * SIDE];

    HeadTexture(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        grain = new Texture(random.nextLong(), 16, 0x808080);
        skin = SKINS[Math.floorMod(seed, SKINS.length)];
        hair = HAIRS[Math.floorMod(seed, HAIRS.length)];
        eyeSpacing = random.nextDouble(0.2, 0.235);
        mouthWidth = random.nextDouble(0.15, 0.2);
        hairline = random.nextDouble(-0.85, -0.65);
        Arrays.setAll(
                front,
                texel -> features(
                        (texel % SIDE + 0.5) * SPAN / SIDE - SPAN / 2,
                        (Math.floorDiv(texel, SIDE) + 0.5) * SPAN / SIDE - SPAN / 2));
    }

    /** The colour at a point of the head, which lies {@code around} it from -1 through 0, the nose, to 1. */
    int at(double around, double x, double y) {
        double side = Math.abs(around);
        double edge = side < 0.3 ? hairline + side * side : side < 0.52 ? hairline + 0.09 + 2.6 * (side - 0.3) : 0.25;
        if (y < edge) {
            return Colours.dimmed(hair, Math.pow(shade(500 * around, 30 * y), 2));
        }
        int colour = side > 0.45 || y < -SPAN / 2
                ? skin
                : front[((int) ((y / SPAN + 0.5) * SIDE)) * SIDE + (int) ((x / SPAN + 0.5) * SIDE)];
        return Colours.dimmed(colour, 0.8 + 0.2 * shade(140 * around, 80 * y));
    }

    private double shade(double u, double v) {
        return (grain.at(u, v) & 255) / 128.0;
    }

    private int features(double x, double y) {
        double eyeX = Math.abs(x) - eyeSpacing;
        double eyeY = y + 0.26;
        double mouthY = y - 0.29 + 0.3 * x * x;
        int colour = Colours.dimmed(
                skin,
                1
                        - 0.33 * HeadModel.bump(eyeX + 0.02, eyeY, 0.14, 0.085)
                        - 0.18 * HeadModel.bump(x, y - 0.4, 0.13, 0.03)
                        - 0.16 * HeadModel.bump(Math.abs(x) - 0.13 - 0.5 * (y - 0.05), y - 0.14, 0.03, 0.13)
                        - 0.65 * HeadModel.bump(Math.abs(x) - 0.055, y - 0.095, 0.042, 0.024));
        colour = over(colour, hair, eyeX - 0.01, y + 0.385 - 1.6 * eyeX * eyeX, 0.135, 0.027);
        colour = over(colour, 0x382620, eyeX, eyeY + 0.008, 0.095, 0.036);
        colour = over(colour, 0xb8aca4, eyeX, eyeY - 0.005, 0.075, 0.021);
        colour = over(colour, 0x281c18, eyeX, eyeY, 0.04, 0.036);
        colour = over(colour, Colours.mixed(skin, 0x902c30, 0.5), x, mouthY, mouthWidth, 0.052);
        return over(colour, 0x481c1c, x, mouthY, mouthWidth + 0.01, 0.013);
    }

    /** Lays an ellipse with a soft edge over a colour. */
    private static int over(int below, int above, double x, double y, double width, double height) {
        return Colours.mixed(below, above, Math.max(0, Math.min(1, 2.5 * (1.2 - Math.hypot(x / width, y / height)))));
    }
}
