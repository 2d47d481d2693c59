package org.pursuit.api;

/** Outlines one target, and keeps what it has learned of it. All its masks lie within the frame. */
public interface Segmenter extends AutoCloseable {

    /** Learns the target from a mask that a user has given or accepted. It is called first, and again at each later key. */
    void learn(Frame frame, Mask mask);

    /** The target's pixels in a frame, where a tracker has its box. Frames follow each other, in either direction, but those in which it is hidden are left out. */
    Mask segment(Frame frame, Box box);

    /** Its best answer to a user's box or clicks. It may be called at any time, and learns nothing. */
    Mask outline(Frame frame, Prompt prompt);

    /** The log odds that a pixel of the latest mask is the target's. Of several targets that claim a pixel, the surest gets it. */
    default double logOdds(int x, int y) {
        return 0;
    }

    @Override
    default void close() {}
}
