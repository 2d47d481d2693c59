package org.pursuit.media;

import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.pursuit.api.Frame;

/** How a stored picture is turned and mirrored for display. */
record Orientation(boolean transposed, boolean mirrored, boolean flipped) {
    static final Orientation AS_STORED = new Orientation(false, false, false);

    /** From a display matrix, which sends the point x,y to a x + c y, b x + d y. */
    static Orientation of(long a, long b, long c, long d) {
        return Math.abs(a) >= Math.abs(b) ? new Orientation(false, a < 0, d < 0) : new Orientation(true, c < 0, b < 0);
    }

    Frame apply(Frame stored) {
        if (equals(AS_STORED)) {
            return stored;
        }
        Natives.loadOpenCv();
        try (Mat image = Images.toRgb(stored);
                Mat turned = new Mat()) {
            if (transposed) {
                opencv_core.transpose(image, turned);
            }
            Mat shown = transposed ? turned : image;
            if (mirrored || flipped) {
                opencv_core.flip(shown, shown, !flipped ? 1 : mirrored ? -1 : 0);
            }
            return Images.toFrame(shown, stored.number());
        }
    }
}
