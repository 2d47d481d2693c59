package org.pursuit.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.Particles;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Pose;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;

/** Hands each particle to one of the priors, at random by their shares. */
public final class PriorMixture {
    public static final Parameter<Double> SHARE =
            Parameter.number("share", 0, 0, 1, "The share of the particles that this prior places.");
    public static final Parameter<Double> TAKEOVER = Parameter.number(
            "takeover",
            0,
            0,
            1,
            "The part of the remaining particles that it also takes as the tracker grows unstable; 0 keeps its share fixed.");
    private static final double STABILITY_RATE = 0.5;

    private final List<Part> parts;
    private final Prior[] priors;
    /** NaN for the priors that split what the others leave. */
    private final double[] shares;

    private final double[] takeovers;
    private final double spare;
    private final long open;
    private final double[] cumulative;
    private final Random random;
    private double stability = 1;

    PriorMixture(Recipe recipe, Plugins plugins, Settings settings, Context context) {
        parts = recipe.parts(PluginKind.PRIOR);
        random = context.random();
        priors = parts.stream()
                .map(part -> plugins.get(PriorPlugin.class, part.id()).create(settings.under(part.prefix()), context))
                .toArray(Prior[]::new);
        shares = parts.stream()
                .mapToDouble(part -> Recipes.hasShare(recipe, part)
                        ? settings.under(part.prefix()).get(SHARE)
                        : Double.NaN)
                .toArray();
        takeovers = parts.stream()
                .mapToDouble(part -> Recipes.hasShare(recipe, part)
                        ? settings.under(part.prefix()).get(TAKEOVER)
                        : 0)
                .toArray();
        cumulative = new double[priors.length];
        spare = 1 - Arrays.stream(shares).filter(Double::isFinite).sum();
        open = Arrays.stream(shares).filter(Double::isNaN).count();
        if (spare < -1e-9) {
            throw new InputException("the priors' shares add up to more than 1; lower them");
        }
    }

    public void start(Frame frame, Pose target) {
        for (Prior prior : priors) {
            prior.start(frame, target);
        }
    }

    public void prepare(Frame frame) {
        double left = spare;
        for (double takeover : takeovers) {
            left -= spare * takeover * (1 - stability);
        }
        double total = 0;
        for (int p = 0; p < priors.length; p++) {
            double share = Double.isNaN(shares[p])
                    ? Math.max(0, left) / open
                    : shares[p] + spare * takeovers[p] * (1 - stability);
            boolean off = shares[p] == 0 && takeovers[p] == 0;
            total += !off && (priors[p].followsPeaks() || priors[p].prepare(frame, frame.detections())) ? share : 0;
            cumulative[p] = total;
        }
    }

    /** Moves a particle, and returns the prior that did. It stays where it is if no prior is ready. */
    public int move(Particles particles, int index) {
        double draw = (priors.length == 1 ? 0 : random.nextDouble()) * cumulative[priors.length - 1];
        for (int p = 0; p < priors.length; p++) {
            if (draw < cumulative[p]) {
                if (!priors[p].followsPeaks()) {
                    priors[p].move(particles, index);
                }
                return p;
            }
        }
        return 0;
    }

    /** Moves the particles that have waited for the features' peaks. */
    void moveToPeaks(
            Frame frame, List<FeatureLikelihood> features, Particles particles, int[] origins, StateBounds bounds) {
        for (int p = 0; p < priors.length; p++) {
            if (priors[p].followsPeaks()
                    && priors[p].prepare(
                            frame,
                            features.stream()
                                    .flatMap(feature -> feature.model.peaks(frame, particles).stream())
                                    .toList())) {
                for (int i = 0; i < origins.length; i++) {
                    if (origins[i] == p) {
                        priors[p].move(particles, i);
                        bounds.confine(particles, i);
                    }
                }
            }
        }
    }

    /** A proposal's density is known only where it places all particles. */
    void correct(Particles particles, double[] logWeights) {
        if (priors.length == 1) {
            priors[0].correct(particles, logWeights);
        }
    }

    public void observe(Estimate estimate) {
        stability += STABILITY_RATE * ((estimate.visible() ? estimate.confidence() : 0) - stability);
        for (Prior prior : priors) {
            prior.observe(estimate);
        }
    }

    public String name(int prior) {
        return parts.get(prior).name();
    }

    public List<Insight.Memory> memory() {
        return Arrays.stream(priors).flatMap(prior -> prior.memory().stream()).toList();
    }
}
