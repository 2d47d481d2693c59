package org.pursuit.features.correlation;

import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** Catches a drift in size: now and then, the first frame's model looks at the target's place at another size. */
final class FirstModel {
    private static final int EVERY = 3;
    private static final double[] GROWTHS = {1.2, 0.83, 1.45, 0.7, 1.2, 0.83, 1.8};
    private static final double LEAST_LIKENESS = 0.55;
    private static final double LEAST_ADVANTAGE = 1.13;
    private static final double LEAST_OVERLAP = 0.15;

    private static final double USUAL_SIZE_RATE = 0.02;
    private static final double UNUSUAL = 1.25;

    private final Response probe;
    private double usualSize;

    FirstModel(Sampler sampler, Box target) {
        usualSize = target.size();
        probe = new Response(sampler);
    }

    /** A box that the first model clearly prefers to a window's peak, if it finds one in this frame. */
    Optional<Box> better(Frame frame, Response window, Models models, UsualPeaks usual) {
        Box peak = window.peak().box();
        usualSize += USUAL_SIZE_RATE * (peak.size() - usualSize);
        double back = usualSize / peak.size();
        // A size that has changed quickly may as quickly change back.
        boolean unusual = frame.number() % EVERY == 1 && Math.max(back, 1 / back) > UNUSUAL;
        if (frame.number() % EVERY != 0 && !unusual) {
            return Optional.empty();
        }
        probe.open(
                frame,
                peak.scaled(unusual ? back : GROWTHS[frame.number() / EVERY % GROWTHS.length]),
                models,
                Models.FIRST);
        boolean clearly =
                usual.firstLikeness(probe) > Math.max(LEAST_LIKENESS, LEAST_ADVANTAGE * usual.firstLikeness(window));
        return Optional.of(probe.peak().box()).filter(box -> clearly && box.overlap(peak) > LEAST_OVERLAP);
    }
}
