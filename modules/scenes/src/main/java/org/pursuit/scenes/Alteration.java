package org.pursuit.scenes;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** A change to each frame's pixels. */
interface Alteration {
    Frame apply(Frame frame);

    /** The share of a target that the change hides in a frame. */
    default double covered(int frame, Box target) {
        return 0;
    }
}
