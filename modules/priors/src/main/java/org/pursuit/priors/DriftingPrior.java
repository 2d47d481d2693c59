package org.pursuit.priors;

import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;

/** A prior that moves with the target's velocity. */
abstract class DriftingPrior implements Prior {
    static final Parameter<Double> RATE =
            Parameter.number("velocity-rate", 0.1, 0, 1, "How fast the velocity follows the latest move (alpha p).");

    private final Velocity x;
    private final Velocity y;
    private final Velocity logSize;
    private Estimate last = new Estimate(Box.NONE, false, 0);

    DriftingPrior(double rate, double scaleRate) {
        x = new Velocity(rate, Box::centreX);
        y = new Velocity(rate, Box::centreY);
        logSize = new Velocity(scaleRate, box -> Math.log(box.size()));
    }

    /** Moves a particle by the velocity and a step. */
    final void drift(Particles particles, int index, double dx, double dy, double logGrowth) {
        double growth = Math.exp(logSize.value() + logGrowth);
        particles.move(index, x.value() + dx, y.value() + dy, growth, growth);
    }

    final Estimate last() {
        return last;
    }

    @Override
    public void start(Frame frame, Box target) {
        last = new Estimate(target, true, 1);
    }

    @Override
    public final void observe(Estimate estimate) {
        x.observe(last, estimate);
        y.observe(last, estimate);
        logSize.observe(last, estimate);
        last = estimate;
    }
}
