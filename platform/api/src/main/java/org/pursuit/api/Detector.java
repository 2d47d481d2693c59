package org.pursuit.api;

import java.util.List;

/** Finds candidates in a whole frame. */
public interface Detector extends AutoCloseable {
    /** Shows it the target, for a detector that learns one. */
    default void start(Frame frame, Box target) {}

    List<Detection> detect(Frame frame);

    /** The classes that it can find, in the order of their numbers, if it knows them. */
    default List<String> classNames() {
        return List.of();
    }

    /** False where it has nothing to say, as between the frames of stored detections. No find there is no sign that a target has gone. */
    default boolean searches(Frame frame) {
        return true;
    }

    /** The same, for a caller who wants only finds whose {@link Box#size} is in a range. It may give others too. */
    default List<Detection> detect(Frame frame, double leastSize, double mostSize) {
        return detect(frame);
    }

    /** The same, for a caller who wants only finds that are about as large as one of some boxes, and within its size of it. It may give others too. */
    default List<Detection> detectNear(Frame frame, List<Box> places) {
        return detect(frame);
    }

    @Override
    default void close() {}
}
