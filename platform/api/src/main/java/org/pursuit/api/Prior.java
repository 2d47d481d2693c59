package org.pursuit.api;

import java.util.List;

/** Says where the target may be next, by moving particles there. */
public interface Prior {
    default void start(Frame frame, Box target) {}

    /**
     * Called before each frame's particles move.
     *
     * @param detections what the tracker's detectors found in this frame, often nothing
     * @return false to hand this frame's share of the particles to the other priors
     */
    default boolean prepare(Frame frame, List<Detection> detections) {
        return true;
    }

    /** Moves one particle, which holds its ancestor's box. */
    void move(Particles particles, int index);

    /** Learns from the frame's result. */
    default void observe(Estimate estimate) {}

    /** The past states that it keeps, for display. */
    default List<Box> memory() {
        return List.of();
    }
}
