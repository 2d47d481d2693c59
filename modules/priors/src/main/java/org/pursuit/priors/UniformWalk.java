package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

/** Equation 5 of the RBPF paper. Scale moves in its logarithm, so that it stays positive. Matched steps are our addition. */
@ServiceProvider(service = PriorPlugin.class)
public final class UniformWalk implements PriorPlugin {
    private static final Parameter<Double> REACH = Parameter.number(
                    "reach", 0.25, 0, 10, "The largest step of the centre (b).")
            .in("target sizes");
    private static final Parameter<Double> SCALE_REACH =
            Parameter.number("scale-reach", 0.025, 0, 1, "The largest step of the log size (b).");

    private static final Parameter<Double> SCALE_RATE = Parameter.number(
            "scale-velocity-rate", 0.002, 0, 1, "Alpha p for scale, which is measured too weakly to follow fast.");

    private static final Parameter<Double> MATCHED = Parameter.number(
            "matched",
            0,
            0,
            1,
            "The share of the particles that move as the target's pixels moved, and not by the velocity.");
    private static final Parameter<Double> MATCHED_REACH = Parameter.number(
                    "matched-reach", 0.1, 0, 10, "The largest further step of those particles.")
            .in("target sizes");

    /** How far the blocks search, in target sizes. */
    private static final double SEARCH = 1;

    @Override
    public String id() {
        return "uniform-walk";
    }

    @Override
    public String help() {
        return "RBPF's uniform steps, shifted by the velocity of position and scale.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REACH, SCALE_REACH, DriftingPrior.RATE.withDefault(0.15), SCALE_RATE, MATCHED, MATCHED_REACH);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        double reach = settings.get(REACH);
        double scaleReach = settings.get(SCALE_REACH);
        double matchedShare = settings.get(MATCHED);
        double matchedReach = settings.get(MATCHED_REACH);
        MatchedMove matched =
                matchedShare > 0 ? new MatchedMove(context.backend().vectors(), SEARCH) : null;
        return new DriftingPrior(settings.get(DriftingPrior.RATE), settings.get(SCALE_RATE)) {
            @Override
            public void start(Frame frame, Box target) {
                super.start(frame, target);
                if (matched != null) {
                    matched.start(frame);
                }
            }

            @Override
            public boolean prepare(Frame frame, List<Detection> detections) {
                if (matched != null) {
                    matched.measure(frame, last());
                }
                return true;
            }

            @Override
            public void move(Particles particles, int index) {
                if (matched != null && context.random().nextFloat() < matchedShare) {
                    double pixels = matchedReach * particles.size(index);
                    double growth = Math.exp(uniform(scaleReach));
                    particles.move(index, matched.x() + uniform(pixels), matched.y() + uniform(pixels), growth, growth);
                    return;
                }
                double pixels = reach * particles.size(index);
                drift(particles, index, uniform(pixels), uniform(pixels), uniform(scaleReach));
            }

            private double uniform(double bound) {
                return bound * (2 * context.random().nextFloat() - 1);
            }
        };
    }
}
