package org.pursuit.segmenters;

import java.util.stream.IntStream;

/** Smooths values within a patch's regions and not across its edges, by Gastal and Oliveira's recursive filter. */
final class EdgeFilter {

    private static final int LEVELS = 256;

    private final Patch patch;

    /** The share that a cell takes from the one to its left, and from the one above. */
    private final float[] across;

    private final float[] down;

    /** The reach is in cells, and a difference of the contrast is as far as that. */
    EdgeFilter(Patch patch, double reach, double contrast) {
        this.patch = patch;
        across = new float[patch.cells];
        down = new float[patch.cells];
        float[] shares = new float[LEVELS];
        IntStream.range(0, LEVELS)
                .forEach(difference -> shares[difference] = (float) StrictMath.exp(-1 / reach - difference / contrast));
        for (int cell = 1; cell < patch.cells; cell++) {
            across[cell] = cell % patch.columns == 0
                    ? 0
                    : shares[Math.min(LEVELS - 1, (int) patch.difference(cell, cell - 1))];
            down[cell] = cell < patch.columns
                    ? 0
                    : shares[Math.min(LEVELS - 1, (int) patch.difference(cell, cell - patch.columns))];
        }
    }

    /** Mean-field steps: each cell's odds gain a weight times the sign of the cells round it. */
    float[] settled(float[] own, double weight, int steps) {
        float[] odds = own.clone();
        for (int step = 0; step < steps; step++) {
            float[] signs = smoothed(signs(odds));
            for (int cell = 0; cell < odds.length; cell++) {
                odds[cell] = own[cell] + (float) weight * signs[cell];
            }
        }
        return odds;
    }

    /** In place. */
    float[] smoothed(float[] values) {
        for (int pass = 0; pass < 2; pass++) {
            int stride = pass == 0 ? 1 : patch.columns;
            float[] shares = pass == 0 ? across : down;
            for (int cell = stride; cell < values.length; cell++) {
                values[cell] += shares[cell] * (values[cell - stride] - values[cell]);
            }
            for (int cell = values.length - 1; cell >= stride; cell--) {
                values[cell - stride] += shares[cell] * (values[cell] - values[cell - stride]);
            }
        }
        return values;
    }

    /** From log odds to -1..1, nearly as a sigmoid. */
    static float[] signs(float[] odds) {
        float[] signs = new float[odds.length];
        for (int cell = 0; cell < odds.length; cell++) {
            signs[cell] = odds[cell] / (float) Math.sqrt(2 + odds[cell] * odds[cell]);
        }
        return signs;
    }
}
