package org.pursuit.segmenters;

import java.util.Arrays;
import java.util.List;

/** Distances along paths on which changes of colour are far. */
final class Geodesics {

    /** A change of so much in one step is as far as across the patch. */
    private static final float EDGE = 150;

    /** Smaller changes are noise. */
    private static final float NOISE = 4;

    private static final int SWEEPS = 6;

    private Geodesics() {}

    /** From the nearest of some cells, in sides of the patch. */
    static float[] from(Patch patch, List<Integer> seeds) {
        float[] distances = new float[patch.cells];
        Arrays.fill(distances, Float.MAX_VALUE / 2);
        seeds.forEach(cell -> distances[cell] = 0);
        float step = 1 / (float) Math.sqrt(patch.cells);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            int way = sweep % 2 == 0 ? 1 : -1;
            for (int cell = way > 0 ? 0 : patch.cells - 1; cell >= 0 && cell < patch.cells; cell += way) {
                for (int side = -1; side <= 2; side++) {
                    int column = cell % patch.columns + (side == 2 ? -way : side);
                    int from = cell - cell % patch.columns + column - (side == 2 ? 0 : way * patch.columns);
                    if (column >= 0 && column < patch.columns && from >= 0 && from < patch.cells) {
                        distances[cell] = Math.min(
                                distances[cell],
                                distances[from]
                                        + (side % 2 == 0 ? 1 : 1.41f) * step
                                        + Math.max(0, patch.difference(cell, from) - NOISE) / EDGE);
                    }
                }
            }
        }
        return distances;
    }
}
