package org.pursuit.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/**
 * Predict, weigh, estimate, resample, learn. With one prior and one feature this is Algorithm 1 of the RBPF paper; with
 * the occlusion flag it is Algorithm 1 of the OAPFT paper, whose equation numbers stand here.
 */
public final class ParticleFilter implements AutoCloseable {
    public static final Parameter<Integer> PARTICLES =
            Parameter.integer("particles", 500, 1, 100_000, "The number of particles.");
    static final Parameter<String> ESTIMATOR = Parameter.choice(
            "estimator",
            "mean",
            List.of("mean", "mode"),
            "The weighted mean of all particles, or of those round the best one.");
    public static final Parameter<Double> LEARN_ABOVE = Parameter.number(
            "learn-above", 0, 0, 1, "The confidence below which features do not adapt to the estimate.");
    public static final List<Parameter<?>> PARAMETERS = List.of(PARTICLES, ESTIMATOR, LocalSearch.ROUNDS, LEARN_ABOVE);

    /** The mode's radius, in target sizes. */
    private static final double MODE_RADIUS = 0.3;

    /** A particle's log weight falls by so much for each unit of its overlap with another target above this one. */
    private static final double TAKEN_PENALTY = 60;

    private static final double TAKEN_OVERLAP = 0.3;

    private static final int FLAGGED = -1;

    private final FilterFactory parts;
    private final Settings settings;
    private final Context context;

    private final PriorMixture priors;
    private final LocalSearch localSearch;
    private final Stability stability;
    private final List<FeatureLikelihood> features = new ArrayList<>();
    private final Fusion fusion;
    private final OcclusionFlag occlusion;
    private final Refinement refinement;
    private final DepthMask mask;
    private final double[] weights;
    private final int[] ancestors;
    private final int[] origins;
    private Particles particles;
    private Particles previous;
    private @Nullable StateBounds bounds;
    private Estimate estimate = new Estimate(Box.NONE, true, 1);
    private int framesSinceProbe;
    private @Nullable Frame current;
    private int best;

    ParticleFilter(FilterFactory parts) {
        this.parts = parts;
        settings = parts.settings();
        context = parts.context();
        int count = settings.get(PARTICLES);
        StateKind kind = Recipes.state(parts.recipe(), parts.plugins());
        particles = new Particles(count, kind);
        previous = new Particles(count, kind);
        weights = new double[count];
        ancestors = new int[count];
        origins = new int[count];
        priors = parts.priors();
        localSearch = new LocalSearch(settings, kind, context.random());
        stability = new Stability(settings);
        fusion = new Fusion(settings, count);
        occlusion = new OcclusionFlag(settings, context.random());
        refinement = new Refinement(count, context.random());
        mask = new DepthMask(settings);
    }

    /** Learns the target, and gives the first frame's estimate. */
    public Estimate start(Frame first, Pose target) {
        mask.observe(first, new Estimate(target.box(), true, 1));
        Frame frame = mask.apply(first);
        parts.addFeatures(frame, weights.length, features);
        features.forEach(feature -> feature.start(frame, target)); // (8)
        priors.start(frame, target);
        place(target);
        Arrays.fill(weights, 1.0 / weights.length);
        bounds = StateBounds.of(frame, target.box());
        estimate = estimateAt(particles.pose(0).in(target.box()), true, 1);
        return estimate;
    }

    /** Goes on from a state that the caller knows better, and forgets how the target was moving. */
    public void restartAt(Pose state) {
        place(state);
        priors.observe(estimateAt(state, false, 0));
    }

    private void place(Pose state) {
        for (int i = 0; i < weights.length; i++) {
            particles.set(i, state);
        }
    }

    /** The first half of a frame's work: all but the learning. */
    public Estimate locate(Frame next) {
        Frame frame = mask.apply(next);
        current = frame;
        predict(frame);
        weigh(frame);
        for (int round = 0;
                !estimate.visible()
                        && round < settings.get(OcclusionFlag.REFINEMENTS)
                        && settings.get(OcclusionFlag.ON);
                round++) {
            refinement.closeIn(particles, weights, round, origins, bounds());
            weigh(frame);
        }
        best = Weights.best(particles, weights);
        Weights.resample(weights, context.random().nextDouble(), ancestors);
        features.forEach(feature -> feature.model.resampled(ancestors));
        return best < 0
                ? new Estimate(estimate.box(), false, 0, estimate.pose())
                : stability.judge(estimate, estimate(frame));
    }

    /** What to report of what {@link #locate} gave, once each feature has had its word. */
    Estimate review(Estimate located) {
        Frame frame = Objects.requireNonNull(current, "locate comes before review");
        Estimate reviewed = located;
        for (FeatureLikelihood feature : features) {
            reviewed = feature.model.review(frame, reviewed);
        }
        return reviewed;
    }

    /** The second half: learns from what {@link #locate} gave, or from what the caller has made of that. */
    public void conclude(Estimate latest, boolean mayLearn) {
        conclude(latest, mayLearn, latest.confidence());
    }

    /** The priors hear the confidence that was reported, so that a doubt starts a search while the features go on learning. */
    void conclude(Estimate latest, boolean mayLearn, double reportedConfidence) {
        Frame frame = Objects.requireNonNull(current, "locate comes before conclude");
        if (mayLearn && latest.visible() && best >= 0) {
            learn(frame, latest);
        }
        occlusion.observe(estimate, latest);
        mask.observe(frame, latest);
        priors.observe(
                reportedConfidence == latest.confidence()
                        ? latest
                        : new Estimate(latest.box(), latest.visible(), reportedConfidence, latest.pose()));
        estimate = latest;
    }

    /** Whether the latest estimate is good enough to regain a target by. */
    boolean isSure() {
        return stability.isSure(estimate);
    }

    private void predict(Frame frame) {
        StateBounds limits = bounds();
        Particles parents = particles;
        particles = previous;
        previous = parents;
        priors.prepare(frame);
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
        priors.moveToPeaks(frame, features, particles, origins, limits);
    }

    private StateBounds bounds() {
        return Objects.requireNonNull(bounds, "start comes before track");
    }

    private void weigh(Frame frame) {
        for (FeatureLikelihood feature : features) {
            feature.submit(frame, particles);
        }
        context.backend().await();
        for (FeatureLikelihood feature : features) {
            feature.collect(frame, particles);
            occlusion.fillIn(feature, particles); // (3)
        }
        Arrays.fill(weights, 0);
        priors.correct(particles, weights);
        fusion.fuse(features, weights); // (2), (4)
        avoid(frame.others());

        Weights.normalise(weights);
    }

    /** Khan et al.'s interaction term: two targets are unlikely to fill one place. */
    private void avoid(List<Box> others) {
        for (Box other : others) {
            for (int i = 0; i < weights.length; i++) {
                boolean near = Math.abs(particles.centreX()[i] - other.centreX()) < other.width()
                        && !particles.hidden()[i];
                weights[i] -=
                        near ? TAKEN_PENALTY * Math.max(0, particles.box(i).overlap(other) - TAKEN_OVERLAP) : 0;
            }
        }
    }

    private Estimate estimate(Frame frame) {
        double radius =
                settings.get(ESTIMATOR).equals("mode") ? MODE_RADIUS * particles.size(best) : Double.POSITIVE_INFINITY;
        if (localSearch.isOn()) {
            localSearch.climb(frame, features, particles, best, bounds());
        }
        Pose seen = localSearch.isOn() ? particles.pose(best) : Weights.mean(particles, weights, best, radius); // (6)
        double flagged = Math.min(1, Weights.flagged(particles, weights));
        return estimateAt(seen, !occlusion.votesHidden(flagged), (1 - flagged) * confidence(best)); // (7)
    }

    private Estimate estimateAt(Pose state, boolean visible, double confidence) {
        return new Estimate(state.box(), visible, confidence, particles.kind() == StateKind.BOX ? Pose.NONE : state);
    }

    private double confidence(int particle) {
        double sum = 0;
        double total = 0;
        for (FeatureLikelihood feature : features) {
            sum += feature.weight * feature.likeness(feature.distances[particle]);
            total += feature.weight;
        }
        return Math.min(1, sum / total);
    }

    private void learn(Frame frame, Estimate latest) {
        if (!mask.encroaches(frame, latest.box())
                && !occlusion.isOnProbation()
                && latest.confidence() >= settings.get(LEARN_ABOVE)) {
            features.forEach(feature -> feature.learnTarget(best));
            features.forEach(feature -> feature.model.update(frame, latest.state())); // (9)
        }
        if (++framesSinceProbe == FeatureLikelihood.FRAMES_BETWEEN_PROBES) {
            framesSinceProbe = 0;
            Particles background = ReferenceBoxes.background(latest.state(), frame);
            features.forEach(feature -> feature.learnBackground(frame, background));
        }
    }

    public Insight insight() {
        List<Insight.Particle> all = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Map<String, Double> distances = new LinkedHashMap<>();
            if (origins[i] != FLAGGED) {
                for (FeatureLikelihood feature : features) {
                    distances.put(feature.name, (double) feature.distances[i]);
                }
            }
            String origin = origins[i] == FLAGGED ? "occlusion" : priors.name(origins[i]);
            all.add(new Insight.Particle(
                    particles.pose(i), weights[i], origin, particles.hidden()[i], distances));
        }
        return new Insight(all, current == null ? List.of() : current.detections(), priors.memory());
    }

    /** One feature's likeness round the latest estimate, if the feature is in use and a frame has been tracked. */
    public Optional<Plane> likeness(String name) {
        return Optional.ofNullable(current)
                .flatMap(frame -> features.stream()
                        .filter(feature -> feature.name.equals(name))
                        .findFirst()
                        .map(feature -> feature.map(frame, estimate.state())));
    }

    @Override
    public void close() {
        features.forEach(feature -> feature.model.close());
    }
}
