package org.pursuit.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/**
 * Predict, weigh, estimate, resample, learn. With one prior and one feature this is Algorithm 1 of the RBPF paper; with
 * the occlusion flag it is Algorithm 1 of the OAPFT paper, whose equation numbers stand here.
 */
final class ParticleFilter implements Tracker {
    static final Parameter<Integer> PARTICLES =
            Parameter.integer("particles", 500, 1, 100_000, "The number of particles.");
    static final Parameter<String> ESTIMATOR = Parameter.choice(
            "estimator",
            "mean",
            List.of("mean", "mode"),
            "The weighted mean of all particles, or of those round the best one.");
    static final Parameter<Double> LEARN_ABOVE = Parameter.number(
            "learn-above", 0, 0, 1, "The confidence below which features do not adapt to the estimate.");
    static final List<Parameter<?>> PARAMETERS = List.of(PARTICLES, ESTIMATOR, LEARN_ABOVE);

    /** Measuring the background costs about as much as a frame, and it changes slowly. */
    private static final int FRAMES_BETWEEN_PROBES = 12;

    /** The mode's radius, in target sizes. */
    private static final double MODE_RADIUS = 0.3;

    private static final int FLAGGED = -1;

    private final RecipeTracker tracker;
    private final Settings settings;
    private final Context context;
    private final Plugins plugins;
    private final PriorMixture priors;
    private final DetectorSchedule detectors;
    private final List<Cue> cues = new ArrayList<>();
    private final Fusion fusion;
    private final OcclusionFlag occlusion;
    private final Refinement refinement;
    private final DepthMask mask;
    private final double[] weights;
    private final int[] ancestors;
    private final int[] origins;
    private Particles particles;
    private Particles previous;
    private @Nullable Bounds bounds;
    private Estimate estimate = new Estimate(Box.NONE, true, 1);
    private int framesSinceProbe;

    ParticleFilter(RecipeTracker tracker, Settings settings, Context context) {
        this.tracker = tracker;
        this.settings = settings;
        this.context = context;
        plugins = context.plugins().with(tracker.ownParts());
        int count = settings.get(PARTICLES);
        particles = new Particles(count);
        previous = new Particles(count);
        weights = new double[count];
        ancestors = new int[count];
        origins = new int[count];
        priors = new PriorMixture(tracker.recipe(), plugins, settings, context);
        detectors = new DetectorSchedule(tracker.recipe(), plugins, settings, context);
        fusion = new Fusion(settings, count);
        occlusion = new OcclusionFlag(settings, context.random());
        refinement = new Refinement(count, context.random());
        mask = new DepthMask(settings);
    }

    @Override
    public void start(Frame first, Box target) {
        mask.observe(first, new Estimate(target, true, 1));
        Frame frame = mask.apply(first);
        for (Part part : tracker.recipe().parts(PluginKind.FEATURE)) {
            FeaturePlugin plugin = plugins.get(FeaturePlugin.class, part.id());
            Settings own = settings.under(part.prefix());
            if (tracker.uses(plugin, settings, frame) && own.get(Cue.WEIGHT) > 0) {
                if (plugin.needsDepth() && !frame.hasDepth()) {
                    throw new InputException("feature '" + part.id()
                            + "' needs depth, and this footage has none; use RGB-D input, or leave the feature out");
                }
                cues.add(new Cue(part.name(), plugin.create(own, context), own, weights.length));
            }
        }
        if (cues.isEmpty()) {
            throw new InputException("tracker '" + tracker.id() + "' has no feature in use; give one a weight above 0");
        }
        cues.forEach(cue -> cue.start(frame, target)); // (8)
        priors.start(frame, target);
        detectors.start(frame, target);
        for (int i = 0; i < weights.length; i++) {
            particles.set(i, target);
        }
        Arrays.fill(weights, 1.0 / weights.length);
        bounds = Bounds.of(frame, target);
        estimate = new Estimate(target, true, 1);
    }

    @Override
    public Estimate track(Frame next) {
        Frame frame = mask.apply(next);
        predict(frame);
        weigh(frame);
        for (int round = 0; !estimate.visible() && round < settings.get(OcclusionFlag.REFINEMENTS); round++) {
            refinement.closeIn(particles, weights, round, origins, bounds());
            weigh(frame);
        }
        int best = Weights.best(particles, weights);
        Estimate latest = estimate(best);
        Weights.resample(weights, context.random().nextDouble(), ancestors);
        cues.forEach(cue -> cue.feature.resampled(ancestors));
        if (latest.visible()) {
            learn(frame, latest, best);
        }
        occlusion.observe(estimate, latest);
        mask.observe(frame, latest);
        priors.observe(latest);
        estimate = latest;
        return latest;
    }

    private void predict(Frame frame) {
        Bounds limits = bounds();
        Particles parents = particles;
        particles = previous;
        previous = parents;
        priors.prepare(frame, detectors.detect(frame));
        for (int i = 0; i < weights.length; i++) {
            particles.copy(i, parents, ancestors[i]);
            particles.hidden()[i] = occlusion.next(particles.hidden()[i]); // (5)
            if (particles.hidden()[i]) {
                occlusion.scatter(particles, i);
                origins[i] = FLAGGED;
            } else {
                origins[i] = priors.move(particles, i);
            }
            limits.confine(particles, i);
        }
    }

    private Bounds bounds() {
        return Objects.requireNonNull(bounds, "start comes before track");
    }

    private void weigh(Frame frame) {
        for (Cue cue : cues) {
            cue.score(frame, particles);
            occlusion.fillIn(cue, particles); // (3)
        }
        fusion.fuse(cues, weights); // (2), (4)
        Weights.normalise(weights);
    }

    private Estimate estimate(int best) {
        if (best < 0) {
            return new Estimate(estimate.box(), false, 0);
        }
        double radius =
                settings.get(ESTIMATOR).equals("mode") ? MODE_RADIUS * particles.size(best) : Double.POSITIVE_INFINITY;
        Box seen = Weights.mean(particles, weights, best, radius); // (6)
        double flagged = Math.min(1, Weights.flagged(particles, weights));
        double confidence = (1 - flagged) * likeness(best);
        return new Estimate(seen, !occlusion.votesHidden(flagged), confidence); // (7)
    }

    /** 1 for a particle that looks as the target usually does, down to 0 for one that looks like the background. */
    private double likeness(int particle) {
        double sum = 0;
        double total = 0;
        for (Cue cue : cues) {
            sum += cue.weight * Math.max(0, Math.min(1, cue.relative(cue.distances[particle])));
            total += cue.weight;
        }
        return Math.max(0, 1 - sum / total);
    }

    private void learn(Frame frame, Estimate latest, int best) {
        if (!mask.encroaches(frame, latest.box()) && latest.confidence() >= settings.get(LEARN_ABOVE)) {
            cues.forEach(cue -> cue.learnTarget(best));
            cues.forEach(cue -> cue.feature.update(frame, latest.box())); // (9)
        }
        if (++framesSinceProbe == FRAMES_BETWEEN_PROBES) {
            framesSinceProbe = 0;
            Particles background = Probes.background(latest.box(), frame);
            cues.forEach(cue -> cue.learnBackground(frame, background));
        }
    }

    @Override
    public Insight insight() {
        List<Insight.Particle> all = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Map<String, Double> distances = new LinkedHashMap<>();
            if (origins[i] != FLAGGED) {
                for (Cue cue : cues) {
                    distances.put(cue.name, (double) cue.distances[i]);
                }
            }
            String origin = origins[i] == FLAGGED ? "occlusion" : priors.name(origins[i]);
            all.add(new Insight.Particle(
                    particles.box(i), weights[i], origin, particles.hidden()[i], distances));
        }
        return new Insight(all, detectors.latest(), priors.memory());
    }

    @Override
    public void close() {
        cues.forEach(cue -> cue.feature.close());
        detectors.close();
    }
}
