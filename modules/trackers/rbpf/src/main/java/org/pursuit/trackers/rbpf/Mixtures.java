package org.pursuit.trackers.rbpf;

/** Many Gaussian mixtures with covariances {@code sigma^2 I}, equation 6, in flat arrays. An unused Gaussian weighs 0. */
final class Mixtures {
    final int count;
    final int components;
    final int dimensions;
    final float[] weights;
    final float[] variances;
    final float[] means;

    /** The squared distances between each mixture's means, as a square matrix. */
    final float[] apart;

    Mixtures(int count, int components, int dimensions) {
        this.count = count;
        this.components = components;
        this.dimensions = dimensions;
        weights = new float[count * components];
        variances = new float[count * components];
        means = new float[count * components * dimensions];
        apart = new float[count * components * components];
    }

    /** Makes a run of mixtures copies of another store's. */
    void copy(int to, Mixtures source, int from, int mixtures) {
        System.arraycopy(source.weights, from * components, weights, to * components, mixtures * components);
        System.arraycopy(source.variances, from * components, variances, to * components, mixtures * components);
        int pairs = components * components;
        System.arraycopy(source.apart, from * pairs, apart, to * pairs, mixtures * pairs);
        int length = components * dimensions;
        System.arraycopy(source.means, from * length, means, to * length, mixtures * length);
    }

    /** Sets one Gaussian, given by its index among all. */
    void set(int gaussian, float weight, float[] mean, int meanAt, float variance) {
        weights[gaussian] = weight;
        variances[gaussian] = variance;
        System.arraycopy(mean, meanAt, means, gaussian * dimensions, dimensions);
        int first = gaussian - gaussian % components;
        for (int other = first; other < first + components; other++) {
            float squares = 0;
            for (int d = 0; d < dimensions; d++) {
                float difference = mean[meanAt + d] - means[other * dimensions + d];
                squares += difference * difference;
            }
            apart[gaussian * components + other - first] = squares;
            apart[other * components + gaussian - first] = squares;
        }
    }
}
