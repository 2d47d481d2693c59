package org.pursuit.filter.candidates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Candidate;
import org.pursuit.api.Coverage;
import org.pursuit.api.Estimate;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.filter.DepthMask;
import org.pursuit.filter.DetectorSchedule;
import org.pursuit.filter.FeatureLikelihood;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.OcclusionFlag;
import org.pursuit.filter.ParticleFilter;
import org.pursuit.filter.PriorMixture;
import org.pursuit.filter.StateBounds;
import org.pursuit.filter.Weights;
import org.pursuit.filter.weighing.Decision;
import org.pursuit.filter.weighing.Hypotheses;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

/** Propose, weigh, decide. The features propose boxes and give evidence, the priors say where else to look, and {@link Hypotheses} does the rest. */
final class CandidateFilter implements Tracker, Observing {
    /** With a candidate this probable in hand, it looks no further. */
    private static final double FOUND = 0.9;

    /** Proposals with more overlap than this are one. */
    private static final double SAME = 0.6;

    /** In target sizes: a search covers the particles this near to its middle. */
    private static final double REACH = 1.0;

    /** Once in so many frames it searches as if it were lost, and so comes to know the look-alikes. */
    private static final int SURVEY = 10;

    /** For a plugin that never says that it has searched enough. */
    private static final int MOST_SEARCHES = 16;

    private final FilterFactory parts;
    private final Settings settings;
    private final PriorMixture priors;
    private final DetectorSchedule detectors;
    private final DepthMask mask;
    private final CameraMotion camera = new CameraMotion();
    private final Particles particles;
    private final int[] origins;
    private final List<FeatureLikelihood> features = new ArrayList<>();
    private final Weighing weighing;
    private @Nullable Hypotheses hypotheses;
    private @Nullable StateBounds bounds;
    private @Nullable Frame current;
    private @Nullable Observation observation;
    private @Nullable Decision decision;
    private Estimate latest = Estimate.MISSING;
    private boolean termsChecked;

    CandidateFilter(FilterFactory parts, Weighing weighing) {
        this.parts = parts;
        this.weighing = weighing;
        settings = parts.settings();
        priors = parts.priors();
        detectors = parts.detectors();
        mask = new DepthMask(settings);
        particles = new Particles(settings.get(ParticleFilter.PARTICLES));
        origins = new int[particles.count()];
    }

    @Override
    public void start(Frame first, Box target) {
        latest = new Estimate(target, true, 1);
        mask.observe(first, latest);
        Frame frame = mask.apply(first);
        parts.addFeatures(frame, 1, features);
        Weighing weighted = weighing;
        for (FeatureLikelihood feature : features) {
            feature.start(frame, Pose.frontal(target));
            weighted = weighted.weighted(feature.name, feature.weight);
        }
        priors.start(frame, Pose.frontal(target));
        detectors.start(frame, target);
        bounds = StateBounds.of(frame, target);
        hypotheses = new Hypotheses(weighted, bounds.centres(), target);
        current = frame;
    }

    @Override
    public Estimate track(Frame next) {
        Frame frame = mask.apply(detectors.run(next, !latest.visible(), detector -> detector.detect(next)));
        camera.measure(requireNonNull(current), frame, frame.bounds(), latest.box());
        current = frame;
        observation = propose(frame);
        if (!termsChecked && !observation.proposals().isEmpty()) {
            termsChecked = true;
            weighing.requireTerms(
                    Hypotheses.terms(observation.proposals().get(0).evidence()), this::isLeftOut);
        }
        decision = requireNonNull(hypotheses).step(observation);
        boolean visible = !settings.get(OcclusionFlag.ON)
                || (1 - decision.probability() < settings.get(OcclusionFlag.THRESHOLD)
                        && !(decision.leap() && latest.visible()));
        latest = new Estimate(decision.box(), visible, decision.confidence());
        Estimate reported = latest;
        for (FeatureLikelihood feature : features) {
            reported = feature.model.review(frame, reported);
        }
        if (decision.chosen() >= 0
                && decision.held() > settings.get(OcclusionFlag.PROBATION)
                && decision.probability() >= settings.get(ParticleFilter.LEARN_ABOVE)
                && !mask.encroaches(frame, latest.box())) {
            for (FeatureLikelihood feature : features) {
                feature.learn(frame, latest.box());
            }
        }
        mask.observe(frame, latest);
        priors.observe(new Estimate(latest.box(), visible, isSurvey(frame.number() + 1) ? 0 : decision.probability()));
        return reported;
    }

    /** Searches where the best hypothesis leads, and while that is in doubt, where most of the other particles gather. */
    private Observation propose(Frame frame) {
        Hypotheses belief = requireNonNull(hypotheses);
        List<Observation.Proposal> proposals = new ArrayList<>();
        Observation seen = new Observation(proposals, camera.right(), camera.down(), frame.others(), false);
        scatter(frame, belief.expectations(seen));
        Coverage coverage = new Coverage(REACH);
        Optional<Box> place = Optional.of(belief.expected(seen));
        for (int search = 0; place.isPresent() && search < MOST_SEARCHES; search++) {
            Box around = place.get();
            coverage.add(around);
            List<Box> found = features.stream()
                    .flatMap(feature -> feature.propose(frame, around).stream())
                    .toList();
            for (Box each : found) {
                Box box = requireNonNull(bounds).confined(each);
                if (proposals.stream().noneMatch(earlier -> earlier.box().overlap(box) > SAME)) {
                    proposals.add(new Observation.Proposal(box, FeatureLikelihood.evidence(features, frame, box)));
                }
            }
            boolean enough = (search > 0 || !isSurvey(frame.number()))
                    && belief.weigh(seen).stream().anyMatch(each -> each.probability() > FOUND);
            place = found.isEmpty() || enough ? Optional.empty() : coverage.next(particles, 0);
        }
        return seen;
    }

    private boolean isLeftOut(String feature) {
        return features.stream().noneMatch(each -> each.name.equals(feature))
                && parts.context().plugins().find(FeaturePlugin.class, feature).isPresent();
    }

    /** The first is early, when the usual evidence has just been seen. */
    private static boolean isSurvey(int frame) {
        return frame % SURVEY == 3;
    }

    /** Draws the particles from the hypotheses, and lets the priors move their shares. */
    private void scatter(Frame frame, List<Hypotheses.Expectation> prior) {
        Random random = parts.context().random();
        double[] weights =
                prior.stream().mapToDouble(Hypotheses.Expectation::weight).toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        Weights.resample(weights, random.nextDouble(), origins);
        priors.prepare(frame);
        for (int i = 0; i < origins.length; i++) {
            Hypotheses.Expectation from = prior.get(origins[i]);
            double pixels = from.spread() * from.box().size();
            particles.set(i, from.box());
            particles.move(i, pixels * random.nextGaussian(), pixels * random.nextGaussian(), 1, 1);
            origins[i] = priors.move(particles, i);
            requireNonNull(bounds).confine(particles, i);
        }
    }

    @Override
    public List<Candidate> candidates() {
        return decision == null
                ? List.of()
                : IntStream.range(0, decision.weighed().size())
                        .mapToObj(i -> new Candidate(
                                observation().proposals().get(i).box(),
                                observation().proposals().get(i).evidence(),
                                decision().weighed().get(i).lookOdds()))
                        .toList();
    }

    @Override
    public Observation observation() {
        return requireNonNull(observation);
    }

    @Override
    public Decision decision() {
        return requireNonNull(decision);
    }

    @Override
    public Weighing weighing() {
        return weighing;
    }

    /** The candidates hold their posterior. The particles that said where to look share what is left, which is "hidden". */
    @Override
    public Insight insight() {
        if (decision == null) {
            return Insight.NONE;
        }
        List<Insight.Particle> all = new ArrayList<>();
        double hidden = 1;
        for (int i = 0; i < decision.weighed().size(); i++) {
            Observation.Proposal proposal = observation().proposals().get(i);
            double weight = decision.weighed().get(i).probability();
            hidden -= weight;
            all.add(new Insight.Particle(
                    Pose.NONE.in(proposal.box()), weight, "peaks", false, distances(proposal.box())));
        }
        for (int i = 0; i < origins.length; i++) {
            all.add(new Insight.Particle(
                    particles.pose(i), Math.max(0, hidden) / origins.length, priors.name(origins[i]), true, Map.of()));
        }
        return new Insight(all, requireNonNull(current).detections(), priors.memory());
    }

    private Map<String, Double> distances(Box box) {
        Map<String, Double> distances = new LinkedHashMap<>();
        features.forEach(
                feature -> distances.put(feature.name, (double) feature.distance(requireNonNull(current), box)));
        return distances;
    }

    @Override
    public List<Plane> likeness(String name) {
        return features.stream()
                .filter(feature -> decision != null && feature.name.equals(name))
                .map(feature -> feature.map(requireNonNull(current), latest.state()))
                .toList();
    }

    @Override
    public void close() {
        features.forEach(feature -> feature.model.close());
        detectors.close();
    }
}
