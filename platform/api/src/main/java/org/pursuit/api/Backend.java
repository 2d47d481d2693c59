package org.pursuit.api;

import java.util.Optional;

/**
 * The likelihood primitives. Each call handles all particles at once, and leaves the output of hidden ones untouched.
 * A backend serves one run, from one thread.
 */
public interface Backend extends AutoCloseable {
    /** Writes each particle's vector, end to end. */
    void describe(Descriptor descriptor, Particles particles, float[] vectors);

    /** Writes the distance of each particle's vector from a reference. */
    void compare(Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances);

    /** Writes each particle's error: how ill the plane fits the points in its box. */
    void pointErrors(Plane plane, SparsePoints points, Particles particles, float[] errors);

    /** Writes each particle's error: how ill the plane fits a surface's points when they are projected by its pose. */
    void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors);

    /** Writes each particle's error: the mean cost of the contour's lines. */
    void contourErrors(Plane plane, Contour contour, Particles particles, float[] errors);

    /** Spreads a plain Java loop over the run's threads. Items must not depend on each other. */
    void forEach(int count, Slice slice);

    /** The most threads that {@link #forEach} uses. */
    int workers();

    /** Fast arithmetic for plain Java loops. Any thread may call it. */
    VectorMath vectors();

    /** The hardware, in words. */
    String device();

    /**
     * This backend, but with primitives that may return before their output is written. Until {@link #await}, their
     * arguments must stay as they are.
     */
    default Backend queued() {
        return this;
    }

    /** Waits until all queued primitives have written their output. */
    default void await() {}

    /** Why the processor has taken over from a device, if it has. */
    default Optional<String> fallback() {
        return Optional.empty();
    }

    @Override
    default void close() {}

    /** A loop's body. */
    @FunctionalInterface
    interface Slice {
        /** Handles the items from {@code from} up to {@code to}. No two threads are the same worker at once. */
        void run(int worker, int from, int to);
    }
}
