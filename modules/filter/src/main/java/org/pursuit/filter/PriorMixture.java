package org.pursuit.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

/** Hands each particle to one of the priors, at random by their shares. */
final class PriorMixture {
    static final Parameter<Double> SHARE =
            Parameter.number("share", 0, 0, 1, "The share of the particles that this prior places.");

    private final List<Part> parts;
    private final Prior[] priors;
    private final double[] shares;
    private final double[] cumulative;
    private final Random random;

    PriorMixture(Recipe recipe, Plugins plugins, Settings settings, Context context) {
        parts = recipe.parts(PluginKind.PRIOR);
        random = context.random();
        priors = parts.stream()
                .map(part -> plugins.get(PriorPlugin.class, part.id()).create(settings.under(part.prefix()), context))
                .toArray(Prior[]::new);
        shares = parts.stream()
                .mapToDouble(part ->
                        recipe.hasShare(part) ? settings.under(part.prefix()).get(SHARE) : 0)
                .toArray();
        cumulative = new double[priors.length];
        double left = 1 - Arrays.stream(shares).sum();
        if (left < -1e-9) {
            throw new InputException("the priors' shares add up to more than 1; lower them");
        }
        long open = parts.stream().filter(part -> !recipe.hasShare(part)).count();
        for (int p = 0; p < priors.length; p++) {
            if (!recipe.hasShare(parts.get(p))) {
                shares[p] = Math.max(0, left) / open;
            }
        }
    }

    void start(Frame frame, Box target) {
        for (Prior prior : priors) {
            prior.start(frame, target);
        }
    }

    void prepare(Frame frame, List<Detection> detections) {
        double total = 0;
        for (int p = 0; p < priors.length; p++) {
            total += priors[p].prepare(frame, detections) ? shares[p] : 0;
            cumulative[p] = total;
        }
    }

    /** Moves a particle, and returns the prior that did. It stays where it is if no prior is ready. */
    int move(Particles particles, int index) {
        double draw = (priors.length == 1 ? 0 : random.nextDouble()) * cumulative[priors.length - 1];
        for (int p = 0; p < priors.length; p++) {
            if (draw < cumulative[p]) {
                priors[p].move(particles, index);
                return p;
            }
        }
        return 0;
    }

    void observe(Estimate estimate) {
        for (Prior prior : priors) {
            prior.observe(estimate);
        }
    }

    String name(int prior) {
        return parts.get(prior).name();
    }

    List<Box> memory() {
        return Arrays.stream(priors).flatMap(prior -> prior.memory().stream()).toList();
    }
}
