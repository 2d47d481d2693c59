package org.pursuit.trackers.baselines;

import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Tracker;
import org.pursuit.media.Images;

/**
 * Adapts one of OpenCV's trackers. They take whole pixels, inside the image and not too few, and some hang or throw on
 * anything else. So they follow the nearest such box, and their answers are mapped back to the box that was given.
 */
final class OpenCvTracker implements Tracker {
    private static final int LEAST_SIDE = 8;

    /** MIL needs room to sample round its box. */
    private static final int ROOM = 16;

    private final org.bytedeco.opencv.opencv_video.Tracker peer;
    private final Rect region = new Rect();
    private Box given = Box.NONE;
    private Box followed = Box.NONE;
    private Box last = Box.NONE;

    OpenCvTracker(org.bytedeco.opencv.opencv_video.Tracker peer) {
        this.peer = peer;
    }

    @Override
    public void start(Frame frame, Box target) {
        if (Math.min(frame.width(), frame.height()) < LEAST_SIDE + ROOM) {
            throw new InputException("OpenCV's trackers need frames of at least " + (LEAST_SIDE + ROOM)
                    + " pixels a side; choose another tracker");
        }
        int width = side(target.x(), target.right(), frame.width());
        int height = side(target.y(), target.bottom(), frame.height());
        region.x(start(target.x(), target.right(), width, frame.width()))
                .y(start(target.y(), target.bottom(), height, frame.height()))
                .width(width)
                .height(height);
        given = target;
        last = target;
        followed = new Box(region.x(), region.y(), width, height);
        try (Mat image = Images.toBgr(frame)) {
            peer.init(image, region);
        }
    }

    @Override
    public Estimate track(Frame frame) {
        boolean found;
        try (Mat image = Images.toBgr(frame)) {
            found = peer.update(image, region) && region.width() > 0 && region.height() > 0;
        } catch (RuntimeException failure) {
            // OpenCV's assertions fail when a window leaves the image. That is a loss; other errors are errors.
            if (!String.valueOf(failure.getMessage()).contains("Assertion failed")) {
                throw failure;
            }
            found = false;
        }
        if (found) {
            double scaleX = region.width() / followed.width();
            double scaleY = region.height() / followed.height();
            last = new Box(
                    region.x() + (given.x() - followed.x()) * scaleX,
                    region.y() + (given.y() - followed.y()) * scaleY,
                    given.width() * scaleX,
                    given.height() * scaleY);
        }
        return new Estimate(last, found, found ? 1 : 0);
    }

    @Override
    public void close() {
        peer.close();
        region.close();
    }

    private static int side(double from, double to, int extent) {
        return (int) Math.min(
                extent - ROOM, Math.max(LEAST_SIDE, Math.round(Math.min(to, extent) - Math.max(from, 0))));
    }

    private static int start(double from, double to, int side, int extent) {
        return (int) Math.max(
                0, Math.min(extent - side, Math.round((Math.max(from, 0) + Math.min(to, extent) - side) / 2)));
    }
}
