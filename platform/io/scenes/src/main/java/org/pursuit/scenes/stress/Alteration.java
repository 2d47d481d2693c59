package org.pursuit.scenes.stress;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** A change to a sequence. Frames have the numbers of the source. */
public interface Alteration {
    Frame apply(Frame frame);

    /** The share of a target that the change hides in a frame. */
    default double covered(int frame, Box target) {
        return 0;
    }

    default boolean keeps(int frame) {
        return true;
    }
}
