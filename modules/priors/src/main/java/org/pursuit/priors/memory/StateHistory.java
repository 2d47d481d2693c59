package org.pursuit.priors.memory;

import java.util.Arrays;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;

/**
 * The stored states' temporal recurrent probability. To predict {@code dt} frames after the last
 * of them, a stored time weighs by three terms: how like the latest trajectory the one was that ended {@code dt} frames
 * before it; how recent it is; and a constant, which takes over the longer the target is lost.
 */
final class StateHistory {

    static final Parameter<Integer> TRAJECTORY = Parameter.integer(
                    "trajectory", 3, 1, 50, "The length of the trajectories that are compared.")
            .in("frames");
    static final Parameter<Double> RECENCY = Parameter.number(
                    "recency", 5, 0.1, 10_000, "The age at which the recency term has fallen to 1/e.")
            .in("frames");
    static final Parameter<Double> PATIENCE = Parameter.number(
                    "patience",
                    10,
                    0.1,
                    10_000,
                    "How long a loss lasts before the constant term has 63% of the weight.")
            .in("frames");

    /** Trajectories this many target sizes apart are no longer alike. */
    private static final double LIKENESS_SPREAD = 0.25;

    /** A turn by this many degrees counts as a move by one target size. */
    private static final double DEGREES_PER_SIZE = 60;

    private final int trajectory;
    private final double recency;
    private final double patience;
    private final StateStore store;
    private final double[] cumulative;

    StateHistory(Settings settings, StateStore store) {
        this.store = store;
        trajectory = settings.get(TRAJECTORY);
        recency = settings.get(RECENCY);
        patience = settings.get(PATIENCE);
        cumulative = new double[settings.get(StateStore.CAPACITY)];
    }

    /** Weighs the stored states for a time after the last of them. */
    void predict(int time) {
        int count = store.size();
        if (count == 0) {
            return;
        }
        int lastTime = store.time(count - 1);
        int ahead = time - lastTime;
        double allLikeness = 0;
        double allRecency = 0;
        int earlier = 0;
        for (int s = 0; s < count; s++) {
            while (store.time(earlier) < store.time(s) - ahead) {
                earlier++;
            }
            cumulative[s] = store.time(earlier) == store.time(s) - ahead ? likeness(earlier) : 0;
            allLikeness += cumulative[s];
            allRecency += Math.exp((store.time(s) - lastTime) / recency);
        }
        double informed = Math.exp((1 - ahead) / patience);
        // The trajectory term earns its half only if something like the latest trajectory has been seen.
        double likenessShare = informed * Math.min(1, allLikeness) / 2;
        double total = 0;
        for (int s = 0; s < count; s++) {
            total += likenessShare * cumulative[s] / Math.max(allLikeness, Double.MIN_NORMAL)
                    + (informed - likenessShare) * Math.exp((store.time(s) - lastTime) / recency) / allRecency
                    + (1 - informed) / count;
            cumulative[s] = total;
        }
    }

    /** The state at a quantile, in 0..1, of the latest prediction. */
    Pose draw(double quantile) {
        int found = Arrays.binarySearch(cumulative, 0, store.size(), quantile);
        return store.state(Math.min(store.size() - 1, found < 0 ? -found - 1 : found));
    }

    /** How closely the trajectory that ends at a stored state resembles the latest one, in 0..1. */
    private double likeness(int end) {
        int steps = Math.min(trajectory, end + 1);
        double squares = 0;
        for (int back = 0; back < steps; back++) {
            Pose then = store.state(end - back);
            Pose now = store.state(store.size() - 1 - back);
            double dx = then.box().centreX() - now.box().centreX();
            double dy = then.box().centreY() - now.box().centreY();
            double growth = then.box().size() - now.box().size();
            double turn = then.turnFrom(now) / DEGREES_PER_SIZE;
            squares += (dx * dx + dy * dy + growth * growth) / now.box().area() + turn * turn;
        }
        return Math.exp(-squares / steps / (2 * LIKENESS_SPREAD * LIKENESS_SPREAD));
    }
}
