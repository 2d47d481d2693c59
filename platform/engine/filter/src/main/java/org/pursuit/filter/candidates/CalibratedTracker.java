package org.pursuit.filter.candidates;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.FeatureLikelihood;
import org.pursuit.filter.weighing.Decision;
import org.pursuit.filter.weighing.Hypotheses;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

/**
 * Another tracker's boxes with a fitted confidence. Its box is the one candidate, and the evidence is its own confidence and
 * that of two features which have no say in the track. They draw no random number, so the track stays as it was.
 */
public final class CalibratedTracker implements Tracker, Observing {
    public static final Parameter<Boolean> CALIBRATED = Parameter.flag(
            "calibrated",
            true,
            "Whether confidence is the fitted probability that the box is right. The track is the same either way.");

    private static final List<String> WITNESSES = List.of("colour-layout", "segmentation");

    private final Tracker tracker;
    private final Weighing weighing;
    private final List<FeatureLikelihood> witnesses;
    private @Nullable Hypotheses hypotheses;
    private @Nullable Observation observation;
    private @Nullable Decision decision;

    private CalibratedTracker(Tracker tracker, Weighing weighing, Context context) {
        this.tracker = tracker;
        this.weighing = weighing;
        witnesses = WITNESSES.stream()
                .map(id -> FeatureLikelihood.installed(id, context))
                .toList();
    }

    /** The plugin declares {@link #CALIBRATED} and {@link WeighedTracker#WEIGHING}, and has its coefficients beside it as ID.csv. */
    public static Tracker ifAsked(TrackerPlugin plugin, Settings settings, Context context, Supplier<Tracker> plain) {
        if (!settings.get(CALIBRATED)) {
            return plain.get();
        }
        Weighing weighing = WeighedTracker.weighing(settings, plugin.getClass(), plugin.id() + ".csv");
        return new CalibratedTracker(plain.get(), weighing, context);
    }

    @Override
    public void start(Frame frame, Box target) {
        tracker.start(frame, target);
        witnesses.forEach(witness -> witness.model.start(frame, target));
        hypotheses = new Hypotheses(weighing, frame.bounds(), target);
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return tracker.firstEstimate(target);
    }

    @Override
    public Estimate track(Frame frame) {
        Estimate plain = tracker.track(frame);
        Map<String, Double> evidence = FeatureLikelihood.evidence(witnesses, frame, plain.box());
        evidence.put("tracker.confidence", -StrictMath.log(1.02 - plain.confidence()));
        observation = new Observation(List.of(new Observation.Proposal(plain.box(), evidence)), 0, 0, List.of(), true);
        if (decision == null) {
            weighing.requireTerms(Hypotheses.terms(evidence), part -> false);
        }
        decision = requireNonNull(hypotheses).step(observation);
        for (FeatureLikelihood witness : witnesses) {
            witness.model.review(frame, plain.hidden());
            if (plain.visible() && decision.probability() > 0.5) {
                witness.model.update(frame, plain.box());
            }
        }
        return new Estimate(plain.box(), plain.visible(), decision.confidence(), plain.pose());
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

    @Override
    public Insight insight() {
        return tracker.insight();
    }

    @Override
    public List<Plane> likeness(String feature) {
        return tracker.likeness(feature);
    }

    @Override
    public void close() {
        tracker.close();
        witnesses.forEach(witness -> witness.model.close());
    }
}
