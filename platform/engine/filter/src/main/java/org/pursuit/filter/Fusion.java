package org.pursuit.filter;

import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** Turns the features' distances into one log likelihood for each particle. Equation numbers are OAPFT's. */
public final class Fusion {
    static final Parameter<String> RULE = Parameter.choice(
            "fusion",
            "product",
            List.of("product", "sum", "regularised"),
            "Multiply the likelihoods; add them, each normalised over the particles; or multiply them with a floor.");
    static final Parameter<Double> FLOOR = Parameter.number(
            "fusion.floor", 0.02, 1e-9, 1, "The least likelihood of one feature under the regularised rule.");
    static final Parameter<Double> SCALE = Parameter.number(
            "fusion.scale",
            0.25,
            0.001,
            10,
            "The regularised rule's sigma for all features, as a share of the way from target to background.");
    static final Parameter<Boolean> ONE_FLOOR = Parameter.flag(
            "fusion.one-floor",
            false,
            "Whether a weight sharpens its feature's likelihood above one floor for all, in place of raising the floor to that power too.");
    public static final List<Parameter<?>> PARAMETERS = List.of(RULE, FLOOR, SCALE, ONE_FLOOR);

    private final String rule;
    private final double floor;
    private final double scale;
    private final boolean oneFloor;
    private final double[] single;
    private final double[] logRatios;

    Fusion(Settings settings, int particles) {
        rule = settings.get(RULE);
        floor = settings.get(FLOOR);
        scale = settings.get(SCALE);
        oneFloor = settings.get(ONE_FLOOR);
        single = new double[particles];
        logRatios = new double[particles];
    }

    /** Takes the particles' log importance ratios, and leaves their log weights. */
    void fuse(List<FeatureLikelihood> features, double[] logLikelihoods) {
        if (rule.equals("sum")) {
            System.arraycopy(logLikelihoods, 0, logRatios, 0, logRatios.length);
            Arrays.fill(logLikelihoods, 0);
        }
        for (FeatureLikelihood feature : features) {
            switch (rule) {
                case "product" -> multiply(feature, logLikelihoods);
                case "regularised" -> multiplyRegularised(feature, logLikelihoods);
                default -> add(feature, logLikelihoods);
            }
        }
        if (rule.equals("sum")) {
            for (int i = 0; i < logLikelihoods.length; i++) {
                logLikelihoods[i] = Math.log(logLikelihoods[i] + Double.MIN_NORMAL);
            }
        }
    }

    private static void multiply(FeatureLikelihood feature, double[] logLikelihoods) {
        for (int i = 0; i < logLikelihoods.length; i++) {
            logLikelihoods[i] -= feature.weight * feature.distances[i] / feature.sigma; // (4)
        }
    }

    /**
     * Section 2.4: each likelihood is mapped to floor..1. The top is reached only by a distance as small as the target's
     * usual one, so a feature that is far for all particles goes flat.
     */
    private void multiplyRegularised(FeatureLikelihood feature, double[] logLikelihoods) {
        double sigma = oneFloor ? scale / feature.weight : scale;
        double power = oneFloor ? 1 : feature.weight;
        for (int i = 0; i < logLikelihoods.length; i++) {
            double likelihood = Math.exp(-feature.relative(feature.distances[i]) / sigma);
            logLikelihoods[i] += power * Math.log(floor + (1 - floor) * likelihood);
        }
    }

    /** Equation 13 of the multi-head paper. Each likelihood is normalised under the importance ratios, or the feature that strays farthest would take all. A feature that scores all particles alike would only water the others down. */
    private void add(FeatureLikelihood feature, double[] likelihoods) {
        boolean flat = true;
        for (int i = 0; i < single.length; i++) {
            single[i] = logRatios[i] - feature.distances[i] / feature.sigma;
            flat &= feature.distances[i] == feature.distances[0];
        }
        Weights.normalise(single);
        for (int i = 0; i < single.length && !flat; i++) {
            likelihoods[i] += feature.weight * single[i];
        }
    }
}
