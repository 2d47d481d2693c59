package org.pursuit.scenes;

/** Arithmetic on 0xRRGGBB. */
final class Colours {
    private Colours() {}

    static int dimmed(int colour, double gain) {
        return clip((colour >> 16) * gain) << 16 | clip((colour >> 8 & 255) * gain) << 8 | clip((colour & 255) * gain);
    }

    static int clip(double level) {
        return Math.max(0, Math.min(255, (int) level));
    }

    static void put(byte[] rgb, int pixel, int colour) {
        rgb[3 * pixel] = (byte) (colour >> 16);
        rgb[3 * pixel + 1] = (byte) (colour >> 8);
        rgb[3 * pixel + 2] = (byte) colour;
    }
}
