package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

/** The importance function of Qu, Bouaynaya and Schonfeld's multi-head tracker. Equation numbers are theirs. */
@ServiceProvider(service = PriorPlugin.class)
public final class BlockMotion implements PriorPlugin {
    private static final Parameter<Double> REACH =
            Parameter.number("reach", 1, 0, 4, "How far the blocks search.").in("target sizes");
    private static final Parameter<Double> PULL = Parameter.number(
            "pull", 0.4, 0, 1, "How far the particles go toward the nearest detection within reach (alpha).");
    private static final Parameter<Double> TRANSITION = Parameter.number(
                    "transition-spread",
                    0,
                    0,
                    10,
                    "The true transition's standard deviation, for importance weights where this is the only prior; 0 leaves them out.")
            .in("target sizes");

    private static final Parameter<Double> MOST_LOG_RATIO = Parameter.number(
            "most-log-ratio",
            0.5,
            0,
            1000,
            "How far above the mean an importance weight's logarithm is cut, so that one rare draw cannot take the estimate.");

    @Override
    public String id() {
        return "block-motion";
    }

    @Override
    public String help() {
        return "Moves particles as the target's blocks of pixels moved; suits fast targets and a moving camera, and follows an occluder.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.04, REACH, PULL, TRANSITION, MOST_LOG_RATIO);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new Proposal(settings, context);
    }

    private static final class Proposal implements Prior {

        private final Settings settings;
        private final Jitter jitter;
        private final MatchedMove matched;
        private final ImportanceRatio ratio = new ImportanceRatio();
        private double[] logRatios = new double[0];
        private Estimate last = Estimate.MISSING;
        private Pose goal = Pose.NONE;
        private double pull;

        Proposal(Settings settings, Context context) {
            this.settings = settings;
            jitter = new Jitter(settings, context);
            matched = new MatchedMove(context.backend().vectors(), settings.get(REACH));
        }

        @Override
        public void start(Frame frame, Box target) {
            matched.start(frame);
            last = new Estimate(target, true, 1);
        }

        @Override
        public boolean prepare(Frame frame, List<Detection> detections) {
            matched.measure(frame, last);
            Box moved = last.box().shifted(matched.x(), matched.y());
            double nearest = (1 + settings.get(REACH)) * moved.size();
            pull = 0;
            for (Detection find : detections) {
                if (find.box().centreDistance(moved) < nearest) {
                    nearest = find.box().centreDistance(moved);
                    goal = find.state();
                    pull = settings.get(PULL);
                }
            }
            ratio.clear();
            return true;
        }

        /** (10). */
        @Override
        public void move(Particles particles, int index) {
            double x = particles.centreX()[index];
            double y = particles.centreY()[index];
            particles.move(index, matched.x(), matched.y(), 1, 1);
            if (pull > 0) {
                Box to = goal.box();
                particles.move(
                        index,
                        pull * (to.centreX() - x - matched.x()),
                        pull * (to.centreY() - y - matched.y()),
                        1 + pull * (to.width() / particles.width()[index] - 1),
                        1 + pull * (to.height() / particles.height()[index] - 1));
                particles.turn(
                        index,
                        0,
                        0,
                        pull
                                * ((Double.isNaN(goal.roll()) ? 0 : goal.roll())
                                        - particles.roll()[index]));
            }
            ratio.note(
                    index,
                    particles.count(),
                    x,
                    y,
                    particles.centreX()[index],
                    particles.centreY()[index]);
            jitter.shake(particles, index);
        }

        /** (6), with the transition of (12). */
        @Override
        public void correct(Particles particles, double[] logWeights) {
            double transition = settings.get(TRANSITION) * last.box().size();
            double proposal = settings.get(Jitter.SPREAD) * last.box().size();
            if (transition * proposal > 0) {
                logRatios = logRatios.length == logWeights.length ? logRatios : new double[logWeights.length];
                double most = settings.get(MOST_LOG_RATIO);
                double mean = 0;
                for (int i = 0; i < logRatios.length; i++) {
                    logRatios[i] = ratio.logAt(particles.centreX()[i], particles.centreY()[i], transition, proposal);
                    mean += logRatios[i] / logRatios.length;
                }
                for (int i = 0; i < logRatios.length; i++) {
                    logWeights[i] += Math.min(most, logRatios[i] - mean);
                }
            }
        }

        @Override
        public void observe(Estimate estimate) {
            last = estimate;
        }
    }
}
