package org.pursuit.backend.cpu;

import org.pursuit.api.VectorMath;

/**
 * The inner loops. Both versions keep eight partial sums and add them in one order, so they agree to the bit, and a
 * run does not depend on the processor's vector width.
 */
interface Lanes extends VectorMath {
    int WIDTH = 8;

    String name();

    float absoluteDifference(float[] a, float[] b, int length);

    /** The sum of {@code a b / (a + b)}. */
    float harmonic(float[] a, float[] b, int length);

    /** The sum of {@code sqrt(a b)}. */
    float rootProduct(float[] a, float[] b, int length);

    /** Turns one row of votes into the integral image's row, in place. {@code depth} is a multiple of the width. */
    void integrateRow(float[] integral, int rowStart, int rowLength, int depth);

    /** Interpolates {@code depth} channels between a point of the integral image and its three neighbours. */
    void interpolate(float[] integral, int at, int rowLength, int depth, float dx, float dy, float[] out, int outAt);

    /** Writes the scaled sums within four corners, the first of which is at {@code at}. */
    void cellSums(float[] corners, int at, int rowLength, int depth, float scale, float[] out, int outAt);

    /** Writes {@code a x + b y + c z + offset}, kept within 0..most, for points given as all x, all y and all z. */
    void combine(float[] points, int count, float a, float b, float c, float offset, float most, float[] out, int at);

    /** The weighted sum of the robust errors, each less {@code unseen}. The values start the work array, and their weights lie further on. */
    float robustSum(
            float[] work, int weightsFrom, float[] expected, float inverseGain, float squaredScale, float unseen);
}
