package org.pursuit.priors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/**
 * The latest reliable states, each with its temporal recurrent probability. To predict {@code dt} frames after the last
 * of them, a stored time weighs by three terms: how like the latest trajectory the one was that ended {@code dt} frames
 * before it; how recent it is; and a constant, which takes over the longer the target is lost.
 */
final class StateHistory {
    static final Parameter<Integer> CAPACITY =
            Parameter.integer("capacity", 1000, 1, 100_000, "The most states kept; the oldest go first.");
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

    private final int capacity;
    private final int trajectory;
    private final double recency;
    private final double patience;
    private final List<Box> states = new ArrayList<>();
    private final int[] times;
    private final double[] cumulative;

    StateHistory(Settings settings) {
        capacity = settings.get(CAPACITY);
        trajectory = settings.get(TRAJECTORY);
        recency = settings.get(RECENCY);
        patience = settings.get(PATIENCE);
        times = new int[capacity];
        cumulative = new double[capacity];
    }

    void store(int time, Box state) {
        if (states.size() == capacity) {
            states.remove(0);
            System.arraycopy(times, 1, times, 0, capacity - 1);
        }
        times[states.size()] = time;
        states.add(state);
    }

    boolean isEmpty() {
        return states.isEmpty();
    }

    List<Box> states() {
        return List.copyOf(states);
    }

    /** Weighs the stored states for a time after the last of them. */
    void predict(int time) {
        int count = states.size();
        if (count == 0) {
            return;
        }
        int lastTime = times[count - 1];
        int ahead = time - lastTime;
        double allLikeness = 0;
        double allRecency = 0;
        int earlier = 0;
        for (int s = 0; s < count; s++) {
            while (times[earlier] < times[s] - ahead) {
                earlier++;
            }
            cumulative[s] = times[earlier] == times[s] - ahead ? likeness(earlier) : 0;
            allLikeness += cumulative[s];
            allRecency += Math.exp((times[s] - lastTime) / recency);
        }
        double informed = Math.exp(-ahead / patience);
        // The trajectory term earns its half only if something like the latest trajectory has been seen.
        double likenessShare = informed * Math.min(1, allLikeness) / 2;
        double total = 0;
        for (int s = 0; s < count; s++) {
            total += likenessShare * cumulative[s] / Math.max(allLikeness, Double.MIN_NORMAL)
                    + (informed - likenessShare) * Math.exp((times[s] - lastTime) / recency) / allRecency
                    + (1 - informed) / count;
            cumulative[s] = total;
        }
    }

    /** The state at a quantile, in 0..1, of the latest prediction. */
    Box draw(double quantile) {
        int found = Arrays.binarySearch(cumulative, 0, states.size(), quantile);
        return states.get(Math.min(states.size() - 1, found < 0 ? -found - 1 : found));
    }

    /** How closely the trajectory that ends at a stored state resembles the latest one, in 0..1. */
    private double likeness(int end) {
        int steps = Math.min(trajectory, end + 1);
        double squares = 0;
        for (int back = 0; back < steps; back++) {
            Box then = states.get(end - back);
            Box now = states.get(states.size() - 1 - back);
            double dx = then.centreX() - now.centreX();
            double dy = then.centreY() - now.centreY();
            double growth = then.size() - now.size();
            squares += (dx * dx + dy * dy + growth * growth) / now.area();
        }
        return Math.exp(-squares / steps / (2 * LIKENESS_SPREAD * LIKENESS_SPREAD));
    }
}
