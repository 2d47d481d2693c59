package org.pursuit.segmenters;

import org.pursuit.api.Box;

/** What a box alone says of each cell: its middle is likelier than its corners, and little lies beyond it. */
final class BoxPrior {

    /** The fall for each half side beyond the box. */
    private static final double STEEPNESS = 10;

    private BoxPrior() {}

    static float[] odds(Patch patch, Box box, double weight, double bias) {
        float[] odds = new float[patch.cells];
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            double down = Math.abs(patch.grid.imageY(row) - box.centreY()) / (box.height() / 2);
            for (int column = 0; column < patch.columns; column++, cell++) {
                double across = Math.abs(patch.grid.imageX(column) - box.centreX()) / (box.width() / 2);
                double beyond = (across > down ? across : down) - 1;
                odds[cell] = (float)
                        (bias + weight * (0.7 - across * across - down * down - (beyond > 0 ? STEEPNESS * beyond : 0)));
            }
        }
        return odds;
    }
}
