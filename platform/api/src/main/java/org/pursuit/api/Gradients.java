package org.pursuit.api;

import java.util.Arrays;

/** A plane's gradients, as the votes of a {@link CellGrid}. Keep one in a field: it reuses its memory. */
public final class Gradients {
    private final Plane orientation = new Plane();
    private final Plane magnitude = new Plane();
    private final int bins;
    private final boolean signed;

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
        float[] in = plane.values();
        float[] directions = orientation.reset(grid);
        float[] strengths = magnitude.reset(grid);
        Arrays.fill(directions, 0, grid.cells(), 0);
        Arrays.fill(strengths, 0, grid.cells(), 0);
        float binsPerTurn = signed ? bins : 2 * bins;
        for (int row = 1; row < grid.rows() - 1; row++) {
            for (int cell = row * columns + 1; cell < (row + 1) * columns - 1; cell++) {
                float dx = in[cell + 1] - in[cell - 1];
                float dy = in[cell + columns] - in[cell - columns];
                float position = turns(dx, dy) * binsPerTurn;
                directions[cell] = position - bins * (int) (position / bins);
                strengths[cell] = (float) Math.sqrt(dx * dx + dy * dy);
            }
        }
        return this;
    }

    /** The angle of (x, y) in 0..1, within 0.5 degrees. It has no branches, because gradients point anywhere. */
    private static float turns(float x, float y) {
        float slant = (Math.abs(y) - Math.abs(x)) / (Math.abs(y) + Math.abs(x) + 1e-12f);
        float firstQuadrant = 0.125f + slant * (0.1547f - 0.0297f * slant * slant);
        float upperHalf = 0.25f + Math.copySign(1, x) * (firstQuadrant - 0.25f);
        return Math.abs(0.5f + Math.copySign(1, y) * (upperHalf - 0.5f));
    }
}
