package org.pursuit.backend.cpu;

import org.pursuit.api.CellSpace;
import org.pursuit.api.VectorMath;

/**
 * The inner loops. Both versions keep eight partial sums and add them in one order, so they agree to the bit, and a
 * run does not depend on the processor's vector width.
 */
interface Kernels extends VectorMath {
    int WIDTH = 8;

    String name();

    float absoluteDifference(float[] a, float[] b, int length);

    /** The sum of {@code a b / (a + b)}. */
    float harmonic(float[] a, float[] b, int length);

    /** The sum of {@code sqrt(a b)}. */
    float rootProduct(float[] a, float[] b, int length);

    /** Turns one row of votes into the integral image's row, in place. {@code depth} is a multiple of the width. */
    void integrateRow(float[] integral, int rowStart, int rowLength, int depth);

    /**
     * Interpolates the integral image where a box's lines cross. The offsets, and the fractions that start the work array,
     * are those of the upright lines, then of the level ones. The crossings follow the fractions, row by row.
     */
    void corners(float[] integral, int rowLength, int depth, int lines, int[] offsets, float[] work);

    /** Writes the scaled sums between those crossings, each cell's at its own place. */
    void cellSums(float[] work, int depth, int lines, int[] places, float scale, float[] out, int at);

    float sum(float[] values, int from, int length);

    /** Subtracts from each value, then multiplies it. */
    void rescale(float[] values, int from, int length, float less, float factor);

    /** Writes the counts times a factor. */
    void scale(int[] counts, int from, float factor, float[] out, int at, int length);

    /** For points in a {@link CellSpace#box}, writes the cell to the upper left of each, and all fractions across, then down. */
    void locate(float[] points, float[] box, int columns, int rows, int[] cells, float[] fractions);

    /** Writes a plane's bilinear values at located points. */
    void interpolate(float[] plane, int columns, int[] cells, float[] fractions, int count, float[] out, int at);

    /** Writes the whole steps in each absolute difference, up to a last one. */
    void levels(float[] values, float[] expected, float perUnit, int last, int[] levels);

    /** Writes the nearest cell to each point of a {@link CellSpace#face}. */
    void project(float[] points, float[] face, int columns, int rows, int[] cells);

    /** Writes the weighted expectations into the second third of the work array, and the normals' weights into the last. */
    void weigh(float[] normals, float[] face, float[] expected, float[] work);

    /** Turns the values that start the work array into their robust errors, each less {@code unseen}. */
    void robustErrors(float[] work, float[] expected, float inverseGain, float squaredScale, float unseen);
}
