package org.pursuit.segmenters;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Says of each cell whether it moves as the target does, or as the background does. Each has an affine motion, fitted robustly. */
final class MotionContrast {

    private static final int ROUNDS = 3;
    private static final int EVERY = 7;

    /** In cells: flow is never known better. */
    private static final float NOISE = 0.25f;

    private MotionContrast() {}

    /** From -1 to 1, and 0 where both move alike. The signs say where the target is thought to be. */
    static float[] of(Patch patch, Flow flow, float[] signs) {
        float[] fromTarget = misses(patch, flow, signs, 1);
        float[] fromBackground = misses(patch, flow, signs, -1);
        float noise = (float) (NOISE * patch.grid.stepX());
        float[] contrast = new float[patch.cells];
        for (int cell = 0; cell < contrast.length; cell++) {
            contrast[cell] =
                    (fromBackground[cell] - fromTarget[cell]) / (fromBackground[cell] + fromTarget[cell] + 2 * noise);
        }
        return contrast;
    }

    /** In pixels: how far each cell's move is from that of the cells with one sign. */
    static float[] misses(Patch patch, Flow flow, float[] signs, int sign) {
        DMatrixRMaj motion = new DMatrixRMaj(3, 2);
        for (int round = 0; round < ROUNDS; round++) {
            DMatrixRMaj normal = CommonOps_DDRM.diag(1e-3, 1, 1);
            DMatrixRMaj sums = new DMatrixRMaj(3, 2);
            for (int cell = 0; cell < patch.cells; cell += EVERY) {
                double[] place = {1, cell % patch.columns, Math.floorDiv(cell, patch.columns)};
                double miss = round == 0 ? 0 : miss(motion.data, flow, cell, place[1], place[2]) / patch.grid.stepX();
                double weight = Math.max(0, sign * signs[cell])
                        * flow.trust[cell]
                        / (NOISE + miss * (round == 1 ? 1 : 1 + miss));
                for (int i = 0; i < 3 && weight > 0; i++) {
                    for (int j = 0; j < 3; j++) {
                        normal.data[3 * i + j] += weight * place[i] * place[j];
                    }
                    sums.data[2 * i] += weight * place[i] * flow.right[cell];
                    sums.data[2 * i + 1] += weight * place[i] * flow.down[cell];
                }
            }
            CommonOps_DDRM.solveSPD(normal, sums, motion);
        }
        float[] misses = new float[patch.cells];
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            for (int column = 0; column < patch.columns; column++, cell++) {
                misses[cell] = (float) miss(motion.data, flow, cell, column, row);
            }
        }
        return misses;
    }

    private static double miss(double[] motion, Flow flow, int cell, double column, double row) {
        double across = flow.right[cell] - motion[0] - motion[2] * column - motion[4] * row;
        double down = flow.down[cell] - motion[1] - motion[3] * column - motion[5] * row;
        return Math.sqrt(across * across + down * down);
    }
}
