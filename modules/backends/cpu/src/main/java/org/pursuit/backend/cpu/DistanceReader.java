package org.pursuit.backend.cpu;

import org.pursuit.api.Distance;
import org.pursuit.api.Particles;

/** Computes the {@link Distance} of another reader's vector from a reference. */
final class DistanceReader extends Reader {
    private static final float EMPTY_BIN = 0.001f;

    private Reader vectors;
    private float[] reference = new float[0];
    private int length;
    private Distance distance = Distance.L2;

    DistanceReader(KernelDispatch dispatch, int workers, Reader vectors) {
        super(dispatch, workers);
        this.vectors = vectors;
    }

    Reader of(Reader newVectors, float[] newReference, int newLength, Distance newDistance) {
        vectors = newVectors;
        reference = newReference;
        length = newLength;
        distance = newDistance;
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        float[] vector = scratch.floats(worker, length);
        vectors.read(worker, particles, index, vector, 0);
        out[at] = switch (distance) {
            case L1 -> kernels().absoluteDifference(reference, vector, length);
            case L2 -> (float) Math.sqrt(kernels().squaredDistance(reference, 0, vector, 0, length));
            case CHI_SQUARE -> Math.max(0, 1 - 2 * kernels().harmonic(reference, vector, length));
            case BHATTACHARYYA -> (float) Math.sqrt(Math.max(0, 1 - kernels().rootProduct(reference, vector, length)));
            case KULLBACK_LEIBLER -> divergence(vector);
        };
    }

    /** Scalar, because the Vector API's logarithm changes in the last bit when the method is compiled. */
    private float divergence(float[] vector) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            if (reference[i] > 0) {
                sum += reference[i] * Math.log((reference[i] + EMPTY_BIN) / (vector[i] + EMPTY_BIN));
            }
        }
        return (float) Math.max(0, sum);
    }
}
