package org.pursuit.trackers.bytetrack;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pursuit.api.Box;

/** A constant-velocity filter over the centre, the aspect ratio and the height. Its noises grow with the height, as in DeepSORT. */
final class BoxKalmanFilter {
    private static final int SIZE = 4;
    private static final int ASPECT = 2;
    private static final int HEIGHT = 3;
    private static final double POSITION_NOISE = 1.0 / 20;
    private static final double VELOCITY_NOISE = 1.0 / 160;

    private final DMatrixRMaj mean = new DMatrixRMaj(2 * SIZE, 1);
    private final DMatrixRMaj covariance = new DMatrixRMaj(2 * SIZE, 2 * SIZE);

    BoxKalmanFilter(Box box) {
        CommonOps_DDRM.insert(measured(box), mean, 0, 0);
        addNoise(covariance, 0, 2 * POSITION_NOISE, 1e-2);
        addNoise(covariance, SIZE, 10 * VELOCITY_NOISE, 1e-5);
    }

    BoxKalmanFilter copy() {
        BoxKalmanFilter copy = new BoxKalmanFilter(box());
        copy.mean.setTo(mean);
        copy.covariance.setTo(covariance);
        return copy;
    }

    void shift(double right, double down) {
        mean.add(0, 0, right);
        mean.add(1, 0, down);
    }

    Box box() {
        double height = Math.max(1, mean.get(HEIGHT));
        return Box.centred(mean.get(0), mean.get(1), Math.max(1, mean.get(ASPECT) * height), height);
    }

    /** A track that is lost stops growing or shrinking. */
    void predict(boolean lost) {
        if (lost) {
            mean.set(SIZE + HEIGHT, 0);
        }
        DMatrixRMaj motion = CommonOps_DDRM.identity(2 * SIZE);
        for (int i = 0; i < SIZE; i++) {
            motion.set(i, SIZE + i, 1);
        }
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(motion, covariance, null), motion, covariance);
        addNoise(covariance, 0, POSITION_NOISE, 1e-2);
        addNoise(covariance, SIZE, VELOCITY_NOISE, 1e-5);
        mean.setTo(CommonOps_DDRM.mult(motion, mean, null));
    }

    void update(Box box) {
        DMatrixRMaj seen = CommonOps_DDRM.extract(covariance, 0, SIZE, 0, 2 * SIZE);
        DMatrixRMaj spread = CommonOps_DDRM.extract(covariance, 0, SIZE, 0, SIZE);
        addNoise(spread, 0, POSITION_NOISE, 1e-1);
        DMatrixRMaj gainTransposed = new DMatrixRMaj(SIZE, 2 * SIZE);
        if (CommonOps_DDRM.solveSPD(spread, seen, gainTransposed)) {
            CommonOps_DDRM.multAddTransA(
                    gainTransposed,
                    CommonOps_DDRM.subtract(measured(box), CommonOps_DDRM.extract(mean, 0, SIZE, 0, 1), null),
                    mean);
            CommonOps_DDRM.multAddTransA(-1, gainTransposed, seen, covariance);
        }
    }

    private void addNoise(DMatrixRMaj matrix, int first, double ofHeight, double ofAspect) {
        for (int i = 0; i < SIZE; i++) {
            double deviation = i == ASPECT ? ofAspect : ofHeight * mean.get(HEIGHT);
            matrix.add(first + i, first + i, deviation * deviation);
        }
    }

    private static DMatrixRMaj measured(Box box) {
        return new DMatrixRMaj(new double[] {box.centreX(), box.centreY(), box.width() / box.height(), box.height()});
    }
}
