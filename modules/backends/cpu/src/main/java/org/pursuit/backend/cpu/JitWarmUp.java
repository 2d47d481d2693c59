package org.pursuit.backend.cpu;

import org.pursuit.api.CellSpace;

/** Calls each inner loop on small arrays, so that the JVM compiles it. */
final class JitWarmUp {
    private static final int SIDE = 8;

    private final Kernels kernels;
    private final float[] values = new float[256];
    private final float[] work = new float[256];
    private final int[] cells = new int[64];
    private final float[] place = new float[CellSpace.FACE];

    /** One, two and three numbers for each point: without and with a remainder. */
    private final float[][][] points = {
        {new float[16], new float[32], new float[48]}, {new float[19], new float[38], new float[57]}
    };

    JitWarmUp(Kernels kernels) {
        this.kernels = kernels;
    }

    /** Both variants must be seen, or the other would later send a loop back to the interpreter. */
    void run(int variant) {
        float[][] own = points[variant];
        int length = own[0].length;
        int depth = Kernels.WIDTH << variant;
        kernels.squaredDistance(values, 0, values, 64, length);
        kernels.dot(values, 0, values, 64, length);
        kernels.sum(values, 0, length);
        kernels.absoluteDifference(values, values, length);
        kernels.harmonic(values, values, length);
        kernels.rootProduct(values, values, length);
        kernels.blend(values, 0, 1, values, 64, 1, length);
        kernels.rescale(values, 0, length, 0, 1);
        kernels.scale(cells, 0, 1, values, 0, length);
        kernels.integrateRow(values, 32, 32, depth);
        kernels.corners(values, 32, depth, 2, cells, work);
        kernels.cellSums(work, depth, 2 + variant, cells, 1, values, 0);
        kernels.locate(own[1], place, SIDE, SIDE, cells, work);
        kernels.interpolate(values, SIDE, cells, work, length, values, 0);
        kernels.levels(values, own[0], 1, 1, cells);
        kernels.project(own[2], place, SIDE, SIDE, cells);
        kernels.weigh(own[2], place, own[0], work);
        kernels.robustErrors(work, own[0], 1, 1, 0);
    }
}
