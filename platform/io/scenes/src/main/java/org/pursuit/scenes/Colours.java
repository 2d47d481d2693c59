package org.pursuit.scenes;

import org.pursuit.api.Frame;

/** Arithmetic on 0xRRGGBB. */
public final class Colours {
    private Colours() {}

    static int dimmed(int colour, double gain) {
        return clip((colour >> 16) * gain) << 16 | clip((colour >> 8 & 255) * gain) << 8 | clip((colour & 255) * gain);
    }

    static int mixed(int from, int to, double share) {
        return dimmed(from, 1 - share) + dimmed(to, share);
    }

    /** The bilinear colour at a point. */
    static int between(Frame frame, double x, double y) {
        double left = Math.floor(x - 0.5);
        double top = Math.floor(y - 0.5);
        double across = x - 0.5 - left;
        return mixed(
                mixed(frame.colourAt(left, top), frame.colourAt(left + 1, top), across),
                mixed(frame.colourAt(left, top + 1), frame.colourAt(left + 1, top + 1), across),
                y - 0.5 - top);
    }

    public static int clip(double level) {
        return Math.max(0, Math.min(255, (int) level));
    }

    static void put(byte[] rgb, int pixel, int colour) {
        rgb[3 * pixel] = (byte) (colour >> 16);
        rgb[3 * pixel + 1] = (byte) (colour >> 8);
        rgb[3 * pixel + 2] = (byte) colour;
    }
}
