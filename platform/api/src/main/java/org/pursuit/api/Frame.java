package org.pursuit.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One image of a sequence, perhaps with depth. Its arrays are shared, not copied: never write to them. */
public final class Frame {
    /** A Kinect's focal length over its image width, for depth that comes with no camera matrix. */
    private static final double USUAL_FOCAL_RATIO = 0.9;

    private final int number;
    private final int width;
    private final int height;
    private final byte[] rgb;
    private final LumaPlane luma;
    private final short @Nullable [] depth;
    private final double focalLength;
    private final int nearLimit;
    private @Nullable List<Detection> detections;
    private int footageNumber;
    private double time = Double.NaN;
    private List<Box> others = List.of();

    /** A frame from red, green and blue bytes, row by row. Grey footage has three equal channels. */
    public Frame(int number, int width, int height, byte[] rgb) {
        this(number, width, height, rgb, new LumaPlane(rgb, width), null, USUAL_FOCAL_RATIO * width, 0);
    }

    private Frame(
            int number,
            int width,
            int height,
            byte[] rgb,
            LumaPlane luma,
            short @Nullable [] depth,
            double focalLength,
            int nearLimit) {
        if (width < 1
                || height < 1
                || rgb.length != 3 * width * height
                || (depth != null && depth.length != width * height)) {
            throw new IllegalArgumentException("the pixels do not fill a frame of " + width + " x " + height);
        }
        this.number = number;
        this.width = width;
        this.height = height;
        this.rgb = rgb;
        this.luma = luma;
        this.depth = depth;
        this.focalLength = focalLength;
        this.nearLimit = nearLimit;
        footageNumber = number;
    }

    public Frame withDepth(short[] millimetres) {
        return keeping(new Frame(number, width, height, rgb, luma, millimetres, focalLength, nearLimit));
    }

    public Frame withFocalLength(double pixels) {
        return keeping(new Frame(number, width, height, rgb, luma, depth, pixels, nearLimit));
    }

    public Frame withRgb(byte[] pixels) {
        return keeping(
                new Frame(number, width, height, pixels, new LumaPlane(pixels, width), depth, focalLength, nearLimit));
    }

    public Frame withNumber(int newNumber) {
        Frame changed = playedAs(newNumber);
        changed.footageNumber = newNumber;
        return changed;
    }

    /** This frame as a step of a pass that starts later, or runs backwards. Trackers take its number as the time. */
    public Frame playedAs(int step) {
        return keeping(new Frame(step, width, height, rgb, luma, depth, focalLength, nearLimit));
    }

    /** The place in the footage, by which files name it, wherever the pass has started. */
    public int footageNumber() {
        return footageNumber;
    }

    /** This frame with all that is nearer than some millimetres marked as an occluder, which maps then leave out. */
    public Frame withOccludersBefore(int millimetres) {
        return keeping(new Frame(number, width, height, rgb, luma, depth, focalLength, millimetres));
    }

    public Frame withDetections(List<Detection> found) {
        Frame changed = playedAs(number);
        changed.detections = List.copyOf(found);
        return changed;
    }

    /** What the tracker's detectors found in it, or else what the dataset's own detections hold. */
    public List<Detection> detections() {
        return detections == null ? List.of() : detections;
    }

    /** Whether a detector has looked at it, even if that found nothing. */
    public boolean isSearched() {
        return detections != null;
    }

    public Frame withTime(double seconds) {
        Frame changed = playedAs(number);
        changed.time = seconds;
        return changed;
    }

    /** The seconds since the footage's first frame, or NaN if a format does not say. */
    public double time() {
        return time;
    }

    public Frame withOthers(List<Box> boxes) {
        Frame changed = playedAs(number);
        changed.others = List.copyOf(boxes);
        return changed;
    }

    /** Where other targets, which have trackers of their own, were a frame ago. A tracker should not take one of them for its own. */
    public List<Box> others() {
        return others;
    }

    private Frame keeping(Frame changed) {
        changed.detections = detections;
        changed.footageNumber = footageNumber;
        changed.time = time;
        changed.others = others;
        return changed;
    }

    /** Whether a pixel lies in front of where the target is known to be. */
    public boolean isOccluder(int pixel) {
        return depth != null && depth[pixel] != 0 && (depth[pixel] & 0xffff) < nearLimit;
    }

    /** The place in the sequence, counted from 1. */
    public int number() {
        return number;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    public byte[] rgb() {
        return rgb;
    }

    public boolean hasDepth() {
        return depth != null;
    }

    /** Unsigned millimetres, row by row. 0 means no reading. */
    public short[] depth() {
        if (depth == null) {
            throw new InputException(
                    "this footage has no depth; use RGB-D input, or leave out the parts that need depth");
        }
        return depth;
    }

    /** The depth camera's focal length in pixels. */
    public double focalLength() {
        return focalLength;
    }

    /** The row-by-row index of the pixel at a point, or of the nearest one inside the image. */
    public int pixelAt(double x, double y) {
        return Math.max(0, Math.min(height - 1, (int) y)) * width + Math.max(0, Math.min(width - 1, (int) x));
    }

    /** The colour at a point, as 0xRRGGBB. */
    public int colourAt(double x, double y) {
        return colour(pixelAt(x, y));
    }

    /** The colour of a pixel, as 0xRRGGBB. */
    public int colour(int pixel) {
        return (rgb[3 * pixel] & 255) << 16 | (rgb[3 * pixel + 1] & 255) << 8 | (rgb[3 * pixel + 2] & 255);
    }

    /** The brightness of a pixel by ITU-R BT.601, in 0..255. {@link Plane#sampleGrey} reads a region of it. */
    public int luma(int pixel) {
        return luma.at(pixel) >> 8;
    }

    /** The brightness at a point, in 0..1. */
    public double greyAt(double x, double y) {
        return luma.at(pixelAt(x, y)) / LumaPlane.WHITE;
    }

    /** The millimetres at a point, or 0 for no reading. */
    public int depthAt(double x, double y) {
        return depth()[pixelAt(x, y)] & 0xffff;
    }

    /** The pixel at a point, or -1 if the point is outside the image or on an occluder. */
    int readablePixel(double x, double y) {
        int pixel = x >= 0 && y >= 0 && x < width && y < height ? ((int) y) * width + (int) x : -1;
        return pixel < 0 || isOccluder(pixel) ? -1 : pixel;
    }

    LumaPlane lumaPlane() {
        return luma;
    }
}
