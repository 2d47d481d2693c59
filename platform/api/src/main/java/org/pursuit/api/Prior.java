package org.pursuit.api;

import java.util.List;

/** Says where the target may be next, by moving particles there. */
public interface Prior {
    default void start(Frame frame, Box target) {}

    /** The filter calls this form. A prior that keeps angles overrides it. */
    default void start(Frame frame, Pose target) {
        start(frame, target.box());
    }

    /**
     * Called before each frame's particles move.
     *
     * @param detections what the tracker's detectors found in this frame, often nothing
     * @return false to hand this frame's share of the particles to the other priors
     */
    default boolean prepare(Frame frame, List<Detection> detections) {
        return true;
    }

    /** Whether it waits until the other priors have moved their particles, and is then prepared with the features' {@link Feature#peaks} in place of detections. */
    default boolean followsPeaks() {
        return false;
    }

    /** Moves one particle, which holds its ancestor's state. */
    void move(Particles particles, int index);

    /** For a proposal: adds to each moved particle's log weight the log ratio of the true prior's density to its own. */
    default void correct(Particles particles, double[] logWeights) {}

    /** Learns from the frame's result. */
    default void observe(Estimate estimate) {}

    /** The past states that it keeps, oldest first. */
    default List<Insight.Memory> memory() {
        return List.of();
    }
}
