package org.pursuit.backend.cpu;

/** A reusable array for each worker. */
final class Scratch {
    /** Keeps two workers' arrays off one cache line. */
    private static final int PADDING = 32;

    private final float[][] floats;
    private final int[][] ints;

    Scratch(int workers) {
        floats = new float[workers][0];
        ints = new int[workers][0];
    }

    float[] floats(int worker, int length) {
        if (floats[worker].length < length) {
            floats[worker] = new float[length + PADDING];
        }
        return floats[worker];
    }

    int[] ints(int worker, int length) {
        if (ints[worker].length < length) {
            ints[worker] = new int[length + PADDING];
        }
        return ints[worker];
    }
}
