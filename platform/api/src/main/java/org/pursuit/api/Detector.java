package org.pursuit.api;

import java.util.List;

/** Finds candidates in a whole frame. */
public interface Detector extends AutoCloseable {
    /** Shows it the target, for a detector that learns one. */
    default void start(Frame frame, Box target) {}

    List<Detection> detect(Frame frame);

    @Override
    default void close() {}
}
