package org.pursuit.api;

import java.util.List;

/** Follows one target through one sequence. */
public interface Tracker extends AutoCloseable {
    /** Takes the first frame and the target in it. Called once, unless it {@link #restarts}. The box may reach outside the image. */
    void start(Frame frame, Box target);

    /** Called in place of the other, if the target is given as a polygon or a mask. */
    default void startOutlined(Frame frame, Outline target) {
        start(frame, target.box());
    }

    /** The answer for the first frame, after {@link #start}. A tracker of faces adds the pose, and one of several the others. */
    default Estimate firstEstimate(Box target) {
        return new Estimate(target, true, 1);
    }

    /** Whether {@link #start} may be called again, and then forgets all. It suits a tracker that is slow to make. */
    default boolean restarts() {
        return false;
    }

    /** Finds the target in the next frame. */
    Estimate track(Frame frame);

    /** The boxes that it weighed in the latest frame, for solving a whole clip. With none, its estimate is its only candidate. */
    default List<Candidate> candidates() {
        return List.of();
    }

    /** What led to the latest estimate. It is built only when asked for. */
    default Insight insight() {
        return Insight.NONE;
    }

    /** How like the target, from 0 to 1, one of its features finds each place round each latest estimate. */
    default List<Plane> likeness(String feature) {
        return List.of();
    }

    @Override
    default void close() {}
}
