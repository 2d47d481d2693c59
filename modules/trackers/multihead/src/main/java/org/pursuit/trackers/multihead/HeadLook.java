package org.pursuit.trackers.multihead;

import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.filter.Appearance;

/** How a head looked lately, and how it looked when it was last found, so that a face which turns back is known again. */
final class HeadLook implements AutoCloseable {
    private static final int STRIPES = 2;
    private static final int FOUND_EVERY = 4;

    /** The say of the coarse picture beside the colours. It fits only a box that lies as the last one did. */
    private static final double PICTURE = 0.4;

    private static final double PICTURE_AFTER_GAP = 0.2;

    private final Appearance lately;
    private final Appearance whenFound;

    HeadLook(Context context, Frame frame, Box head) {
        lately = new Appearance(context, frame, head, STRIPES);
        whenFound = new Appearance(context, frame, head, STRIPES);
    }

    /** Of the filter's own estimate. */
    double unlikeness(Frame frame, Box box) {
        return lately.unlikeness(frame, box);
    }

    /** Of a find, perhaps after frames with none. */
    double findUnlikeness(Frame frame, Box box, boolean afterGap) {
        return afterGap
                ? Math.min(
                        weighed(lately, frame, box, PICTURE_AFTER_GAP),
                        weighed(whenFound, frame, box, PICTURE_AFTER_GAP))
                : weighed(lately, frame, box, PICTURE);
    }

    void learn(Frame frame, Box box, boolean found) {
        lately.learn(frame, box);
        if (found && frame.number() % FOUND_EVERY == 0) {
            whenFound.learn(frame, box);
        }
    }

    private static double weighed(Appearance appearance, Frame frame, Box box, double picture) {
        return appearance.colourUnlikeness(frame, box) + picture * appearance.pictureUnlikeness(frame, box);
    }

    @Override
    public void close() {
        lately.close();
        whenFound.close();
    }
}
