package org.pursuit.priors;

import java.util.function.ToDoubleFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

/** The smoothed change per frame of one dimension of the target: the second line of the RBPF paper's equation 5. */
final class Velocity {
    private final double rate;
    private final ToDoubleFunction<Box> dimension;
    private double value;

    Velocity(double rate, ToDoubleFunction<Box> dimension) {
        this.rate = rate;
        this.dimension = dimension;
    }

    /** Neither a hidden target nor the leap back to it says how it moves, so the velocity then dies away. */
    void observe(Estimate before, Estimate now) {
        double change = before.visible() && now.visible()
                ? dimension.applyAsDouble(now.box()) - dimension.applyAsDouble(before.box())
                : 0;
        value += rate * (change - value);
    }

    double value() {
        return value;
    }
}
