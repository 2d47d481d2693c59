package org.pursuit.rbpf;

import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/** The closed-form half of the filter, for one mixture at a time. It holds scratch, so each thread has its own. */
final class MixtureFilter {
    private static final int MOST_SHIFTS = 5;

    /** A shift that raises the log density by less than this is the last. */
    private static final double SETTLED = 0.01;

    private final VectorMath vectors;
    private final int components;
    private final int dimensions;
    private final boolean anchored;
    private final float learningRate;
    private final float newWeight;
    private final double gate;
    private final float initialVariance;
    private final float leastVariance;
    private final float processVariance;
    private final double observationVariance;
    private final double[] terms;

    private float[] mode;
    private float[] shifted;
    private final LogCache logs = new LogCache();

    MixtureFilter(Settings settings, int dimensions, VectorMath vectors) {
        this.vectors = vectors;
        this.dimensions = dimensions;
        components = settings.get(HogMixturePlugin.COMPONENTS);
        anchored = settings.get(HogMixturePlugin.ANCHORED);
        learningRate = settings.get(HogMixturePlugin.LEARNING_RATE).floatValue();
        newWeight = settings.get(HogMixturePlugin.NEW_WEIGHT).floatValue();
        gate = settings.get(HogMixturePlugin.GATE);
        initialVariance = settings.get(HogMixturePlugin.INITIAL_VARIANCE).floatValue();
        leastVariance = settings.get(HogMixturePlugin.LEAST_VARIANCE).floatValue();
        processVariance = settings.get(HogMixturePlugin.PROCESS_VARIANCE).floatValue();
        observationVariance = settings.get(HogMixturePlugin.OBSERVATION_VARIANCE);

        terms = new double[components];
        mode = new float[dimensions];
        shifted = new float[dimensions];
    }

    void start(Mixtures store, int mixture, float[] z, int zAt) {
        store.set(mixture * components, 1, z, zAt, initialVariance);
    }

    /** Online EM, in place. */
    void update(Mixtures store, int mixture, float[] z, int zAt) {
        int first = mixture * components;
        int likeliest = first;
        int unlikeliest = -1;
        double greatest = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        double mahalanobis = 0;
        for (int g = first; g < first + components; g++) { // (10)
            double logDensity = Double.NEGATIVE_INFINITY;
            if (store.weights[g] > 0) {
                double squared =
                        vectors.squaredDistance(z, zAt, store.means, g * dimensions, dimensions) / store.variances[g];
                logDensity = logPeak(store.variances[g]) - squared / 2;
                if (logDensity > greatest) {
                    greatest = logDensity;
                    likeliest = g;
                    mahalanobis = squared;
                }
            }
            if (logDensity < least && !isFixed(g - first)) {
                least = logDensity;
                unlikeliest = g;
            }
        }
        // A lone Gaussian is never replaced: that would be no model at all.
        if (mahalanobis <= gate * gate || components == 1) {
            store.weights[likeliest] += learningRate * (1 - store.weights[likeliest]); // (11)
            if (!isFixed(likeliest - first)) {
                pull(store, likeliest, learningRate * (float) Math.exp(-mahalanobis / 2), z, zAt);
            }
        } else {
            store.set(unlikeliest, newWeight, z, zAt, initialVariance);
        }
        float total = 0;
        for (int g = first; g < first + components; g++) {
            total += store.weights[g];
        }
        for (int g = first; g < first + components; g++) {
            store.weights[g] /= total;
        }
    }

    /** The rest of (11). Rho uses the density relative to its peak, and the variance is per dimension. */
    private void pull(Mixtures store, int gaussian, float rho, float[] z, int zAt) {
        vectors.blend(store.means, gaussian * dimensions, 1 - rho, z, zAt, rho, dimensions);
        float residual = vectors.squaredDistance(z, zAt, store.means, gaussian * dimensions, dimensions) / dimensions;
        store.variances[gaussian] = Math.max(leastVariance, (1 - rho) * store.variances[gaussian] + rho * residual);
    }

    /** (12), by the mean shift of (13) from the highest Gaussian. The result is valid until the next call. */
    float[] mode(Mixtures store, int mixture) {
        int first = mixture * components;
        int highest = first;
        double height = Double.NEGATIVE_INFINITY;
        for (int g = first; g < first + components; g++) {
            double peak = store.weights[g] > 0
                    ? logs.of(store.weights[g]) + logPeak(store.variances[g])
                    : Double.NEGATIVE_INFINITY;
            if (peak > height) {
                height = peak;
                highest = g;
            }
        }
        System.arraycopy(store.means, highest * dimensions, mode, 0, dimensions);
        double density = logDensity(store, mixture, mode, 0);
        for (int shift = 0; shift < MOST_SHIFTS; shift++) {
            meanShift(store, first);
            double next = logDensity(store, mixture, shifted, 0);
            if (next <= density) {
                break;
            }
            float[] spare = mode;
            mode = shifted;
            shifted = spare;
            if (next - density < SETTLED) {
                break;
            }
            density = next;
        }
        return mode;
    }

    /** (13), from the terms of the latest density. Each also counts by its precision, as the true mode needs. */
    private void meanShift(Mixtures store, int first) {
        double total = 0;
        for (int j = 0; j < components; j++) {
            if (terms[j] > 0) {
                double pull = terms[j] / store.variances[first + j];
                total += pull;
                vectors.blend(
                        shifted,
                        0,
                        (float) (1 - pull / total),
                        store.means,
                        (first + j) * dimensions,
                        (float) (pull / total),
                        dimensions);
            }
        }
    }

    /** One sub-region's factor of the Laplace weight (15), less the constants that normalising removes. */
    double logWeight(Mixtures inherited, int mixture, float[] appearance, float[] z, int zAt) {
        double likelihood =
                -vectors.squaredDistance(z, zAt, appearance, 0, dimensions) / (2 * observationVariance); // (14)
        return likelihood + logDensity(inherited, mixture, appearance, processVariance); // (8), (9)
    }

    /** The log of one factor of (6), with every variance widened. It leaves the Gaussians' relative terms behind. */
    private double logDensity(Mixtures store, int mixture, float[] point, float widening) {
        int first = mixture * components;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < components; j++) {
            terms[j] = Double.NEGATIVE_INFINITY;
            if (store.weights[first + j] > 0) {
                float variance = store.variances[first + j] + widening;
                terms[j] = logPeak(variance)
                        - vectors.squaredDistance(point, 0, store.means, (first + j) * dimensions, dimensions)
                                / (2 * variance);
                if (terms[j] > greatest) {
                    greatest = terms[j];
                }
            }
        }
        double total = 0;
        for (int j = 0; j < components; j++) {
            double below = terms[j] - greatest;
            terms[j] = below == Double.NEGATIVE_INFINITY
                    ? 0
                    : store.weights[first + j] * (below == 0 ? 1 : Math.exp(below));
            total += terms[j];
        }
        return greatest + Math.log(total);
    }

    private double logPeak(float variance) {
        return -0.5 * dimensions * logs.of(variance);
    }

    private boolean isFixed(int component) {
        return anchored && component == 0;
    }
}
