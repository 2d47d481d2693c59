package org.pursuit.api;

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

    @Override
    default void close() {}

    /** A loop's body. */
    @FunctionalInterface
    interface Slice {
        /** Handles the items from {@code from} up to {@code to}. No two threads are the same worker at once. */
        void run(int worker, int from, int to);
    }
}
