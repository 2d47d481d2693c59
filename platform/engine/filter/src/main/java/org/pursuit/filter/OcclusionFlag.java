package org.pursuit.filter;

import java.util.List;
import java.util.Random;
import org.pursuit.api.Estimate;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;

/**
 * The flag on each particle that says "the target is hidden", from Meshgi et al., "Occlusion aware particle filter
 * tracker to handle complex and persistent occlusions". Equation numbers are theirs.
 */
public final class OcclusionFlag {
    public static final Parameter<Boolean> ON =
            Parameter.flag("occlusion", false, "Whether particles carry an occlusion flag.");
    public static final Parameter<Double> THRESHOLD = Parameter.number(
            "occlusion.threshold",
            0.5,
            0,
            1,
            "The flagged share of the weight above which the target is called hidden.");
    static final Parameter<Double> LEVEL = Parameter.number(
            "occlusion.level",
            0.55,
            0,
            5,
            "Sets the occlusion likelihood: that of a box this far along the way from target (0) to background (1).");
    static final Parameter<Double> ENTER =
            Parameter.number("occlusion.enter", 0.05, 0, 1, "The chance that a particle sets its flag in a frame.");
    static final Parameter<Double> LEAVE =
            Parameter.number("occlusion.leave", 0.35, 0, 1, "The chance that a particle clears its flag in a frame.");
    static final Parameter<Double> REACH = Parameter.number(
            "occlusion.reach",
            3,
            0,
            20,
            "The flagged particles' random walk, as a multiple of the target's largest move so far.");
    static final Parameter<Double> LEAST_SPREAD = Parameter.number(
                    "occlusion.least-spread", 0.1, 0, 5, "The floor of that walk, for a target that has not moved yet.")
            .in("target sizes");
    static final Parameter<Double> SCALE_SPREAD =
            Parameter.number("occlusion.scale-spread", 0.005, 0, 1, "The flagged particles' walk in log size.");
    static final Parameter<Integer> REFINEMENTS = Parameter.integer(
            "occlusion.refinements",
            2,
            0,
            10,
            "While the target is hidden, how often the unflagged particles close in on the best of them within a frame.");
    public static final Parameter<Integer> PROBATION = Parameter.integer(
                    "occlusion.probation",
                    0,
                    0,
                    1000,
                    "How long nothing is learned after a long loss, so that a better find can still win.")
            .in("frames");
    public static final List<Parameter<?>> PARAMETERS = List.of(
            ON,
            THRESHOLD,
            LEVEL,
            PROBATION,
            ENTER,
            LEAVE,
            REACH,
            LEAST_SPREAD,
            SCALE_SPREAD,
            REFINEMENTS,
            DepthMask.NEARER);

    private static final int LONG_LOSS = 8;

    private final boolean on;
    private final int probation;
    private final double threshold;
    private final double level;
    private final double enter;
    private final double leave;
    private final double reach;
    private final double leastSpread;
    private final double scaleSpread;
    private final Random random;
    private double largestMove;
    private int lostFor;
    private int onProbationFor;

    OcclusionFlag(Settings settings, Random random) {
        on = settings.get(ON);
        probation = settings.get(PROBATION);
        threshold = settings.get(THRESHOLD);
        level = settings.get(LEVEL);
        enter = settings.get(ENTER);
        leave = settings.get(LEAVE);
        reach = settings.get(REACH);
        leastSpread = settings.get(LEAST_SPREAD);
        scaleSpread = settings.get(SCALE_SPREAD);
        this.random = random;
    }

    /** Draws the next flag from the transition matrix of (5). */
    boolean next(boolean hidden) {
        return on && random.nextDouble() < (hidden ? 1 - leave : enter);
    }

    /** The zero-mean Gaussian walk of (5), which widens the search while the target is hidden. */
    void scatter(Particles particles, int index) {
        double spread = Math.max(reach * largestMove, leastSpread * particles.size(index));
        double growth = Math.exp(scaleSpread * random.nextGaussian());
        particles.move(index, spread * random.nextGaussian(), spread * random.nextGaussian(), growth, growth);
    }

    /** (2) and (3): all flagged particles get one likelihood, whatever lies in their boxes. */
    void fillIn(FeatureLikelihood feature, Particles particles) {
        float distance = (float) feature.distanceAt(level);
        for (int i = 0; i < particles.count(); i++) {
            if (particles.hidden()[i]) {
                feature.distances[i] = distance;
            }
        }
    }

    boolean isOnProbation() {
        return onProbationFor > 0;
    }

    /** The vote of (7). */
    boolean votesHidden(double flaggedWeight) {
        return flaggedWeight > threshold;
    }

    /** The leap back to a regained target is no move of the target's, so both frames must be visible. */
    void observe(Estimate previous, Estimate latest) {
        lostFor = latest.visible() ? 0 : lostFor + 1;
        onProbationFor = lostFor >= LONG_LOSS ? probation : Math.max(0, onProbationFor - 1);
        if (previous.visible() && latest.visible()) {
            largestMove = Math.max(largestMove, previous.box().centreDistance(latest.box()));
        }
    }
}
