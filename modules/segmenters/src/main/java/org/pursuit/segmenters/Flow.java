package org.pursuit.segmenters;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_video.DISOpticalFlow;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.media.Natives;

/** Where each cell of a patch was in another frame, by Kroeger et al.'s DIS. */
final class Flow {

    /** DIS needs so many cells each way. */
    private static final int LEAST_SIDE = 24;

    /** A difference in brightness of this much halves the trust in a cell's match. */
    private static final float MISMATCH = 12;

    /** In pixels. */
    final float[] right;

    final float[] down;

    /** In 0..1. */
    final float[] trust;

    /** The other frame is first moved and scaled as a box there is onto a box here, so that a fast target's own move costs no search. */
    Flow(Patch patch, Box here, Frame other, Box there) {
        Grid grid = patch.grid;
        double scale = there.size() / here.size();
        Patch before = new Patch(
                other,
                new Grid(
                        there.centreX() + scale * (grid.left() - here.centreX()),
                        there.centreY() + scale * (grid.top() - here.centreY()),
                        scale * grid.stepX(),
                        scale * grid.stepY(),
                        patch.columns,
                        patch.rows));
        float[] steps = steps(patch, before);
        right = new float[patch.cells];
        down = new float[patch.cells];
        trust = new float[patch.cells];
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            for (int column = 0; column < patch.columns; column++, cell++) {
                float x = column + steps[2 * cell];
                float y = row + steps[2 * cell + 1];
                right[cell] = (float) (before.grid.left() + (x + 0.5) * before.grid.stepX() - grid.imageX(column));
                down[cell] = (float) (before.grid.top() + (y + 0.5) * before.grid.stepY() - grid.imageY(row));
                float mismatch =
                        (patch.luma[cell] - Patch.between(before.luma, 0, patch.columns, patch.rows, x, y)) / MISMATCH;
                trust[cell] = 1 / (1 + mismatch * mismatch);
            }
        }
    }

    /** Each cell's value in an earlier patch. Beyond that patch there is only background. */
    float[] carried(Patch patch, Patch earlier, float[] signs) {
        float[] carried = new float[patch.cells];
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            for (int column = 0; column < patch.columns; column++, cell++) {
                carried[cell] = earlier.at(
                        signs, patch.grid.imageX(column) + right[cell], patch.grid.imageY(row) + down[cell], -1);
            }
        }
        return carried;
    }

    private static float[] steps(Patch from, Patch to) {
        Natives.loadOpenCvFlow();
        int columns = Math.max(LEAST_SIDE, from.columns);
        int rows = Math.max(LEAST_SIDE, from.rows);
        float[] steps = new float[2 * from.cells];
        try (PointerScope unused = new PointerScope()) {
            // With its spatial propagation, which this preset has, the result does not depend on the threads.
            DISOpticalFlow dis = DISOpticalFlow.create(DISOpticalFlow.PRESET_FAST);
            dis.setFinestScale(1);
            dis.setVariationalRefinementIterations(2);
            Mat flow = new Mat();
            dis.calc(grey(from, columns, rows), grey(to, columns, rows), flow);
            FloatBuffer values = flow.createBuffer();
            for (int row = 0; row < from.rows; row++) {
                values.get(2 * row * columns, steps, 2 * row * from.columns, 2 * from.columns);
            }
        }
        return steps;
    }

    private static Mat grey(Patch patch, int columns, int rows) {
        byte[] bytes = new byte[columns * rows];
        for (int row = 0; row < patch.rows; row++) {
            for (int column = 0; column < patch.columns; column++) {
                bytes[row * columns + column] = (byte) patch.luma[row * patch.columns + column];
            }
        }
        Mat grey = new Mat(rows, columns, opencv_core.CV_8UC1);
        grey.data().put(bytes);
        return grey;
    }
}
