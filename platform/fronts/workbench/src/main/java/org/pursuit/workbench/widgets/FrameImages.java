package org.pursuit.workbench.widgets;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.pursuit.api.Frame;
import org.pursuit.api.Plane;

/** Frames and maps as images. */
public final class FrameImages {
    private static final double NEAREST_MILLIMETRES = 500;
    private static final double FARTHEST_MILLIMETRES = 8000;

    private FrameImages() {}

    public static BufferedImage colour(Frame frame) {
        return image(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB, frame::colour);
    }

    /** Near is bright, on one scale for all frames. A hole is black. */
    public static BufferedImage depth(Frame frame) {
        short[] depth = frame.depth();
        double span = Math.log(FARTHEST_MILLIMETRES / NEAREST_MILLIMETRES);
        return image(
                frame.width(),
                frame.height(),
                BufferedImage.TYPE_INT_RGB,
                pixel -> depth[pixel] == 0
                        ? 0
                        : ThemeColours.ramp(Math.log(FARTHEST_MILLIMETRES / (depth[pixel] & 0xffff)) / span));
    }

    /** The likelier a place, the less of the frame shows through. */
    public static BufferedImage heat(Plane likeness) {
        float[] values = likeness.values();
        return image(
                likeness.grid().columns(),
                likeness.grid().rows(),
                BufferedImage.TYPE_INT_ARGB,
                cell -> ((int) (130 + 100 * values[cell])) << 24 | ThemeColours.ramp(values[cell]));
    }

    private static BufferedImage image(int width, int height, int type, IntUnaryOperator colours) {
        BufferedImage image = new BufferedImage(width, height, type);
        Arrays.setAll(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), colours);
        return image;
    }
}
