package org.pursuit.trackers.rbpf;

import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/**
 * The closed-form half of the filter, for one mixture at a time. Each thread has its own.
 *
 * <p>An updated mean and the mode are both weighted means of known points, and their distances follow from those between
 * the points. So only the observation is measured against each mean, and nothing is copied unless the particle survives.
 */
final class MixtureFilter {
    private static final int MOST_SHIFTS = 5;

    /** A shift that raises the density by less than this factor is the last. */
    private static final double SETTLED = 1.01;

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
    private final LogCache logs = new LogCache();

    // The updated mixture. All distances are squared.
    private final float[] weights;
    private final float[] variances;
    private final float[] apart;
    private final float[] fromZ;

    /** One mean has moved by rho toward z. These are the distances from where it was. */
    private final float[] fromUnmoved;

    private int moved;
    private float rho;

    private final float[] logPeaks;
    private final float[] terms;
    private Blend mode;
    private Blend shifted;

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
        weights = new float[components];
        variances = new float[components];
        apart = new float[components * components];
        fromZ = new float[components];
        fromUnmoved = new float[components];
        logPeaks = new float[components];
        terms = new float[components];
        mode = new Blend(components);
        shifted = new Blend(components);
    }

    void start(Mixtures store, int mixture, float[] z, int zAt) {
        store.set(mixture * components, 1, z, zAt, initialVariance);
    }

    /** Online EM. The inherited mixture stays as it is. */
    void update(Mixtures inherited, int mixture, float[] z, int zAt) {
        int first = mixture * components;
        System.arraycopy(inherited.apart, first * components, apart, 0, apart.length);
        int likeliest = 0;
        int unlikeliest = 0;
        float greatest = Float.NEGATIVE_INFINITY;
        float least = Float.POSITIVE_INFINITY;
        for (int g = 0; g < components; g++) { // (10)
            weights[g] = inherited.weights[first + g];
            variances[g] = weights[g] > 0 ? inherited.variances[first + g] : initialVariance;
            fromZ[g] = vectors.squaredDistance(z, zAt, inherited.means, (first + g) * dimensions, dimensions);
            logPeaks[g] = logPeak(variances[g]);
            float logDensity = weights[g] > 0 ? logPeaks[g] - fromZ[g] / (2 * variances[g]) : Float.NEGATIVE_INFINITY;
            if (logDensity > greatest) {
                greatest = logDensity;
                likeliest = g;
            }
            if (logDensity < least && !isFixed(g)) {
                least = logDensity;
                unlikeliest = g;
            }
        }
        // Per dimension, so that a typical observation lies at 1 however many there are.
        float mahalanobis = fromZ[likeliest] / (dimensions * variances[likeliest]);
        // A lone Gaussian is never replaced: that would be no model at all.
        if (mahalanobis <= gate * gate || components == 1) {
            weights[likeliest] += learningRate * (1 - weights[likeliest]); // (11)
            // Rho uses the density relative to its peak, and the variance is per dimension.
            move(likeliest, isFixed(likeliest) ? 0 : learningRate * Decay.of(mahalanobis / 2));
            variances[moved] = rho == 0
                    ? variances[moved]
                    : Math.max(leastVariance, (1 - rho) * variances[moved] + rho * fromZ[moved] / dimensions);
        } else {
            move(unlikeliest, 1);
            weights[moved] = newWeight;
            variances[moved] = initialVariance;
        }
        logPeaks[moved] = logPeak(variances[moved]);
        normalise(weights);
    }

    /** Moves a mean a share of the way to z, by Stewart's theorem. */
    private void move(int gaussian, float share) {
        moved = gaussian;
        rho = share;
        float way = fromZ[moved];
        for (int g = 0; g < components; g++) {
            fromUnmoved[g] = g == moved ? rho * rho * way : apart[moved * components + g];
            float now = g == moved ? 0 : (1 - rho) * (fromUnmoved[g] - rho * way) + rho * fromZ[g];
            apart[moved * components + g] = now;
            apart[g * components + moved] = now;
        }
        fromZ[moved] = (1 - rho) * (1 - rho) * way;
    }

    /** Makes a copy of the inherited mixture the updated one. */
    void write(Mixtures store, int mixture, float[] z, int zAt) {
        System.arraycopy(weights, 0, store.weights, mixture * components, components);
        System.arraycopy(variances, 0, store.variances, mixture * components, components);
        System.arraycopy(apart, 0, store.apart, mixture * apart.length, apart.length);
        vectors.blend(store.means, (mixture * components + moved) * dimensions, 1 - rho, z, zAt, rho, dimensions);
    }

    /** (12), by the mean shift of (13) from the highest Gaussian. The result is valid until the next call. */
    Blend mode() {
        int highest = 0;
        for (int g = 1; g < components; g++) {
            float below = logPeaks[highest] - logPeaks[g];
            highest = (below > 0
                            ? weights[g] * Decay.of(below) > weights[highest]
                            : weights[g] > weights[highest] * Decay.of(-below))
                    ? g
                    : highest;
        }
        mode.placeAt(highest, apart);
        float density = density(mode, logPeaks[highest]);
        for (int shift = 0; shift < MOST_SHIFTS; shift++) {
            for (int g = 0; g < components; g++) {
                shifted.shares[g] = terms[g] / variances[g];
            } // (13), each term also by its precision
            normalise(shifted.shares);
            shifted.measure(apart);
            float next = density(shifted, logPeaks[highest]);
            if (next > density) {
                Blend spare = mode;
                mode = shifted;
                shifted = spare;
            }
            if (next < SETTLED * density) {
                break;
            }
            density = next;
        }
        return mode;
    }

    /** One sub-region's factor of the Laplace weight (15), less the constants that normalising removes. */
    double logWeight(Mixtures inherited, int mixture, Blend appearance) {
        int first = mixture * components;
        float greatest = Float.NEGATIVE_INFINITY;
        for (int g = 0; g < components; g++) { // (8), (9)
            float variance = inherited.variances[first + g] + processVariance;
            float distance = g == moved ? appearance.distanceFrom(fromUnmoved) : appearance.fromMeans[g];
            terms[g] = inherited.weights[first + g] > 0
                    ? logPeak(variance) - distance / (2 * variance)
                    : Float.NEGATIVE_INFINITY;
            greatest = terms[g] > greatest ? terms[g] : greatest;
        }
        float prediction = 0;
        for (int g = 0; g < components; g++) {
            prediction += inherited.weights[first + g] * Decay.of(greatest - terms[g]);
        }
        return greatest + Math.log(prediction) - appearance.distanceFrom(fromZ) / (2 * observationVariance); // (14)
    }

    /** One factor of (6), relative to a peak. It leaves the Gaussians' terms behind. */
    private float density(Blend point, float logUnit) {
        float total = 0;
        for (int g = 0; g < components; g++) {
            terms[g] = weights[g] * Decay.of(logUnit - logPeaks[g] + point.fromMeans[g] / (2 * variances[g]));
            total += terms[g];
        }
        return total;
    }

    private static void normalise(float[] shares) {
        float total = 0;
        for (float share : shares) {
            total += share;
        }
        for (int g = 0; g < shares.length; g++) {
            shares[g] *= 1 / total;
        }
    }

    private float logPeak(float variance) {
        return -0.5f * dimensions * logs.of(variance);
    }

    private boolean isFixed(int component) {
        return anchored && component == 0;
    }
}
