package org.pursuit.features.segmentation;

import java.util.Arrays;

/** For each cell of a patch, the chance that it is target and hangs together with the middle of the box. */
final class ForegroundMask {
    private static final int SIDE = Patch.SIDE;
    private static final int CELLS = Patch.CELLS;

    /** The cells from the middle within which all foreground counts. */
    private static final int CORE = 10;

    /** The change, in levels, that noise alone makes. */
    private static final float NOISE = 3;

    /** Motion starts to count when the box changes this many times as much as its surroundings, and counts fully at the second. */
    private static final double MOVING = 1.2;

    private static final double CLEARLY_MOVING = 1.7;

    /** A cell is as likely target as not when its change is this far along the way from the surroundings' to the box's. */
    private static final double EVEN_CHANGE = 0.68;

    private final float[] chances = new float[CELLS];
    private final float[] changes = new float[CELLS];
    private final float[] sums = new float[CELLS];
    private final float[] connected = new float[CELLS];
    private double contrast;

    /** The mean chance by colour in the box, less that in the surroundings. */
    double contrast() {
        return contrast;
    }

    float at(int cell) {
        return connected[cell];
    }

    /** Finds the chances by colour alone, which is enough for the {@link #contrast}. */
    void colour(Patch patch, ColourModel colours) {
        for (int cell = 0; cell < CELLS; cell++) {
            chances[cell] = colours.chance(patch.bins[cell]);
        }
        smooth(chances, chances);
        contrast = mean(patch, chances, 1) - mean(patch, chances, -1);
    }

    /** How many times as much the box changes as its surroundings. */
    double motionRatio(Patch patch) {
        return (mean(patch, patch.changes, 1) + NOISE) / (mean(patch, patch.changes, -1) + NOISE);
    }

    void segment(Patch patch, ColourModel colours, double motion) {
        colour(patch, colours);
        if (motion > 0) {
            addMotion(patch, motion);
        }
        connect();
    }

    private void addMotion(Patch patch, double motion) {
        smooth(patch.changes, changes);
        double inside = mean(patch, changes, 1);
        double around = mean(patch, changes, -1);
        float say = (float) (2 * motion * BoxSides.ramp((inside + NOISE) / (around + NOISE), MOVING, CLEARLY_MOVING));
        float even = (float) (around + EVEN_CHANGE * (inside - around)) + NOISE;
        for (int cell = 0; cell < CELLS && say > 0; cell++) {
            float chance = chances[cell] + say * ((changes[cell] + NOISE) / (changes[cell] + NOISE + even) - 0.5f);
            chances[cell] = chance < 0 ? 0 : chance > 1 ? 1 : chance;
        }
    }

    /** A cell gets the weakest link of its best path from the core. Three sweeps find nearly all such paths. */
    private void connect() {
        Arrays.fill(connected, 0);
        for (int row = SIDE / 2 - CORE; row < SIDE / 2 + CORE; row++) {
            int from = row * SIDE + SIDE / 2 - CORE;
            System.arraycopy(chances, from, connected, from, 2 * CORE);
        }
        for (int sweep = 0; sweep < 3; sweep++) {
            int step = sweep % 2 == 0 ? 1 : -1;
            for (int i = SIDE + 1, cell = step > 0 ? i : CELLS - 1 - i; i < CELLS; i++, cell += step) {
                float beside = connected[cell - step];
                float above = connected[cell - step * SIDE];
                float reached = beside > above ? beside : above;
                reached = reached < chances[cell] ? reached : chances[cell];
                connected[cell] = reached > connected[cell] ? reached : connected[cell];
            }
        }
    }

    private void smooth(float[] values, float[] into) {
        for (int cell = 1; cell < CELLS - 1; cell++) {
            sums[cell] = values[cell - 1] + values[cell] + values[cell + 1];
        }
        for (int cell = SIDE; cell < CELLS - SIDE; cell++) {
            into[cell] = (sums[cell - SIDE] + sums[cell] + sums[cell + SIDE]) / 9;
        }
    }

    /** Over the box for the sign 1, and over the surroundings for -1. */
    private static double mean(Patch patch, float[] values, int sign) {
        float sum = 0;
        float total = 1e-6f;
        for (int cell = 0; cell < CELLS; cell++) {
            float weight = sign * Patch.WEIGHTS[cell];
            if (weight > 0 && patch.bins[cell] != Patch.UNSEEN) {
                sum += weight * values[cell];
                total += weight;
            }
        }
        return sum / total;
    }
}
