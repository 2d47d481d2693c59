package org.pursuit.api;

import java.util.Arrays;

/** A plane's gradients, as the votes of a {@link CellGrid}. Keep one in a field: it reuses its memory. */
public final class Gradients {
    private final Plane orientation = new Plane();
    private final Plane magnitude = new Plane();
    private final int bins;
    private final boolean signed;
    private float[] right = new float[0];
    private float[] down = right;

    /** The bins span a full turn if {@code signed}, else half a turn. Bin 0 points to the right. */
    public Gradients(int bins, boolean signed) {
        this.bins = bins;
        this.signed = signed;
    }

    /** Each cell's direction, from 0 up to the number of bins. */
    public Plane orientation() {
        return orientation;
    }

    public Plane magnitude() {
        return magnitude;
    }

    /** Takes central differences. The border cells get no gradient. */
    public Gradients of(Plane plane) {
        Grid grid = plane.grid();
        int columns = grid.columns();
        int cells = grid.cells();
        float[] directions = orientation.reset(grid);
        float[] strengths = magnitude.reset(grid);
        if (right.length < cells) {
            right = new float[directions.length];
            down = new float[directions.length];
        }
        int inner = cells - 2 * columns;
        if (inner > 0) {
            difference(plane.values(), columns, inner, 1, right, strengths);
            difference(plane.values(), columns, inner, columns, down, strengths);
            measure(right, down, strengths, cells);
            firstQuadrant(right, down, directions, cells);
            mirror(directions, right, 0.25f, cells);
            mirror(directions, down, 0.5f, cells);
            toBins(directions, signed ? bins : 2 * bins, cells);
            for (int wraps = signed ? 1 : 2; wraps > 0; wraps--) {
                wrap(directions, bins, cells);
            }
        }
        clearBorder(directions, columns, cells);
        clearBorder(strengths, columns, cells);
        return this;
    }

    /** The JVM vectorises only short loops with no branch, whose arrays all have the same index. Hence these copies, and the steps below. */
    private static void difference(float[] in, int first, int count, int apart, float[] out, float[] spare) {
        System.arraycopy(in, first + apart, out, first, count);
        System.arraycopy(in, first - apart, spare, first, count);
        for (int i = first; i < first + count; i++) {
            out[i] -= spare[i];
        }
    }

    private static void measure(float[] x, float[] y, float[] lengths, int count) {
        for (int i = 0; i < count; i++) {
            lengths[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
    }

    /** The angle of (|x|, |y|) in turns, within 0.5 degrees. */
    private static void firstQuadrant(float[] x, float[] y, float[] turns, int count) {
        for (int i = 0; i < count; i++) {
            float slant = (Math.abs(y[i]) - Math.abs(x[i])) / (Math.abs(y[i]) + Math.abs(x[i]) + 1e-12f);
            turns[i] = 0.125f + slant * (0.1547f - 0.0297f * slant * slant);
        }
    }

    /** Mirrors an angle about an axis where a component is negative. */
    private static void mirror(float[] turns, float[] component, float axis, int count) {
        for (int i = 0; i < count; i++) {
            turns[i] = axis + sign(component[i]) * (turns[i] - axis);
        }
    }

    private static void toBins(float[] turns, float binsPerTurn, int count) {
        for (int i = 0; i < count; i++) {
            turns[i] = Math.abs(turns[i]) * binsPerTurn;
        }
    }

    private static void wrap(float[] positions, float limit, int count) {
        for (int i = 0; i < count; i++) {
            positions[i] -= (sign(positions[i] - limit) + 1) * (0.5f * limit);
        }
    }

    /** 1 for 0 too. */
    private static float sign(float value) {
        return (value + 1e-30f) / Math.abs(value + 1e-30f);
    }

    private static void clearBorder(float[] values, int columns, int cells) {
        for (int first = 0; first < cells; first += columns) {
            values[first] = 0;
            values[first + columns - 1] = 0;
        }
        Arrays.fill(values, 0, Math.min(cells, columns), 0);
        Arrays.fill(values, Math.max(0, cells - columns), cells, 0);
    }
}
