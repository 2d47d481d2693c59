package org.pursuit.workspace;

import org.pursuit.api.Estimate;
import org.pursuit.api.Insight;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Trial;

/**
 * A run's answer for one frame, and how it came about. What is unknown is NaN.
 *
 * @param vote the share of the weight on particles that say "hidden"
 * @param effective the effective sample size, as a share of the particles
 */
public record FrameSummary(Estimate estimate, double vote, double effective) {
    static final FrameSummary NONE = of(Estimate.MISSING, Insight.NONE);

    static FrameSummary of(Estimate estimate, Insight insight) {
        double flagged = 0;
        double squares = 0;
        for (Insight.Particle particle : insight.particles()) {
            flagged += particle.hidden() ? particle.weight() : 0;
            squares += particle.weight() * particle.weight();
        }
        return squares == 0
                ? new FrameSummary(estimate, Double.NaN, Double.NaN)
                : new FrameSummary(
                        estimate, flagged, 1 / squares / insight.particles().size());
    }

    FrameSummary with(Estimate other) {
        return new FrameSummary(other, vote, effective);
    }

    /** The overlap with the truth: NaN where that has no box, and the mean over several targets. */
    public double overlap(Truth truth, int frame) {
        return estimate.equals(Estimate.MISSING) ? Double.NaN : Trial.meanOverlap(estimate, truth, frame);
    }

    /** Whether it is off the target or wrong about hiding; where there is no truth, whether it says hidden. */
    public boolean fails(Truth truth, int frame) {
        double overlap = overlap(truth, frame);
        return truth.at(frame).isHidden()
                ? estimate.visible()
                : overlap < 0.5 || (!estimate.visible() && estimate.box().isProper() && estimate.crowd() == null);
    }
}
