package org.pursuit.trackers.rbpf;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = FeaturePlugin.class)
public final class HogMixturePlugin implements FeaturePlugin {
    static final Parameter<Integer> COMPONENTS =
            Parameter.integer("components", 5, 1, 16, "The Gaussians in each mixture (G).");
    static final Parameter<Integer> SUBREGIONS = Parameter.integer(
            "subregions", 4, 1, 16, "The parts of the box that have their own mixture (B): 1, 4 or 16.");
    static final Parameter<Boolean> SHARED = Parameter.flag(
            "shared", false, "Whether all particles share one model, which learns from the best of them.");
    static final Parameter<Boolean> ANCHORED =
            Parameter.flag("anchored", true, "Whether the first Gaussian keeps the first frame's mean and variance.");
    static final Parameter<Double> LEARNING_RATE =
            Parameter.number("learning-rate", 0.025, 0, 1, "The rate of online EM (alpha m).");
    static final Parameter<Double> NEW_WEIGHT =
            Parameter.number("new-weight", 0.05, 1e-6, 1, "The weight of a new Gaussian.");
    static final Parameter<Double> GATE = Parameter.number(
            "gate", 1, 0, 100, "The Mahalanobis distance, per dimension, within which a Gaussian matches.");
    static final Parameter<Double> INITIAL_VARIANCE = Parameter.number(
            "initial-variance", 0.012, 1e-6, 10, "The variance of the first and of each new Gaussian.");
    static final Parameter<Double> LEAST_VARIANCE =
            Parameter.number("least-variance", 0.003, 1e-6, 10, "The floor of a learned variance.");
    static final Parameter<Double> PROCESS_VARIANCE = Parameter.number(
            "process-variance", 0.01, 0, 10, "How far the appearance drifts in a frame (sigma p squared).");
    static final Parameter<Double> OBSERVATION_VARIANCE =
            Parameter.number("observation-variance", 0.045, 1e-6, 10, "The noise of an observation (sigma o squared).");
    static final Parameter<Integer> RESOLUTION =
            Parameter.integer("resolution", 28, 8, 256, "The samples across a box from which gradients are taken.");
    static final Parameter<Double> WINDOW = Parameter.number(
                    "window",
                    1.2,
                    0.5,
                    3,
                    "The side of the described window, so that the target's outline falls inside it.")
            .in("box sides");
    static final Parameter<Double> NOISE =
            Parameter.number("noise", 0.01, 1e-6, 10, "The gradient strength below which a sub-region counts as flat.");
    static final Parameter<Boolean> SIGNED =
            Parameter.flag("signed", true, "Whether the 8 orientations span a full turn, not half of one.");

    @Override
    public String id() {
        return "hog-mixture";
    }

    @Override
    public String help() {
        return "RBPF's appearance model: every particle owns Gaussian mixtures over HOG, and inherits them.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                COMPONENTS,
                SUBREGIONS,
                SHARED,
                ANCHORED,
                LEARNING_RATE,
                NEW_WEIGHT,
                GATE,
                INITIAL_VARIANCE,
                LEAST_VARIANCE,
                PROCESS_VARIANCE,
                OBSERVATION_VARIANCE,
                RESOLUTION,
                WINDOW,
                NOISE,
                SIGNED);
    }

    /** The distance is already the negative log of (15). */
    @Override
    public double sigma() {
        return 1;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new HogMixtures(settings, context.backend());
    }
}
