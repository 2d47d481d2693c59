package org.pursuit.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/**
 * Climbs from the best particles to the likelihood's peak, by differential evolution. In six dimensions even thousands of
 * particles lie too far apart for the best of them to be on it.
 */
final class LocalSearch {
    static final Parameter<Integer> ROUNDS = Parameter.integer(
            "polish", 0, 0, 50, "Rounds of 64 more samples that climb from the best particles; 0 is the plain filter.");
    private static final int SAMPLES = 64;
    private static final int LEADS = 10;
    /** The first round's noise, in target sizes and in degrees. */
    private static final double SHIFT = 0.025;

    private static final double TURN = 3;
    private static final double COOLING = 0.75;
    /** Leads further apart than this many target sizes are on different peaks. */
    private static final double SAME_PEAK = 0.25;

    private final int rounds;
    private final Random random;
    private final Particles samples;
    private final Particles leads;
    private final double[] leadCosts = new double[LEADS];
    private final int[] ranking = new int[LEADS];
    private final double[] costs = new double[SAMPLES];
    private final float[] distances = new float[SAMPLES];

    LocalSearch(Settings settings, StateKind kind, Random random) {
        rounds = settings.get(ROUNDS);
        this.random = random;
        samples = new Particles(SAMPLES, kind);
        leads = new Particles(LEADS, kind);
    }

    boolean isOn() {
        return rounds > 0;
    }

    /** Moves the best particle to the peak, and corrects its distances. */
    void climb(Frame frame, List<FeatureLikelihood> features, Particles particles, int best, StateBounds bounds) {
        Arrays.fill(leadCosts, Double.POSITIVE_INFINITY);
        for (int rank = 0; rank < LEADS; rank++) {
            ranking[rank] = rank;
            leads.copy(rank, particles, best);
        }
        for (int i = 0; i < particles.count(); i++) {
            double cost = 0;
            for (FeatureLikelihood feature : features) {
                cost += feature.weight * feature.distances[i] / feature.sigma;
            }
            if (!particles.hidden()[i]) {
                offer(particles, i, cost);
            }
        }
        for (int round = 0; round < rounds; round++) {
            for (int s = 0; s < SAMPLES; s++) {
                breed(s, Math.pow(COOLING, round));
                bounds.confine(samples, s);
            }
            compete(frame, features);
        }
        Particles peak = new Particles(1, particles.kind());
        peak.copy(0, leads, ranking[0]);
        particles.copy(best, peak, 0);
        for (FeatureLikelihood feature : features) {
            feature.model.score(frame, peak, distances);
            feature.distances[best] = distances[0];
        }
    }

    private void compete(Frame frame, List<FeatureLikelihood> features) {
        Arrays.fill(costs, 0);
        for (FeatureLikelihood feature : features) {
            feature.model.score(frame, samples, distances);
            for (int s = 0; s < SAMPLES; s++) {
                costs[s] += feature.weight * distances[s] / feature.sigma;
            }
        }
        for (int s = 0; s < SAMPLES; s++) {
            offer(samples, s, costs[s]);
        }
    }

    /** The difference of two leads points along the ridges that tie place to angle. */
    private void breed(int s, double heat) {
        int base = ranking[Math.min(random.nextInt(LEADS), random.nextInt(LEADS))];
        int from = random.nextInt(LEADS);
        int to = random.nextInt(LEADS);
        double size = leads.size(base);
        double dx = leads.centreX()[to] - leads.centreX()[from];
        double dy = leads.centreY()[to] - leads.centreY()[from];
        double pull = dx * dx + dy * dy < SAME_PEAK * SAME_PEAK * size * size ? 0.6 * random.nextDouble() : 0;
        double noise = heat * random.nextDouble();
        double growth = 1
                + pull * Math.max(-0.2, Math.min(0.2, leads.size(to) / leads.size(from) - 1))
                + noise * SHIFT * random.nextGaussian();
        samples.copy(s, leads, base);
        samples.move(
                s,
                pull * dx + noise * SHIFT * size * random.nextGaussian(),
                pull * dy + noise * SHIFT * size * random.nextGaussian(),
                growth,
                growth);
        samples.turn(
                s,
                pull * (leads.yaw()[to] - leads.yaw()[from]) + 2 * noise * TURN * random.nextGaussian(),
                pull * (leads.pitch()[to] - leads.pitch()[from]) + 2 * noise * TURN * random.nextGaussian(),
                pull * (leads.roll()[to] - leads.roll()[from]) + noise * TURN * random.nextGaussian());
    }

    private void offer(Particles source, int index, double cost) {
        int slot = ranking[LEADS - 1];
        if (cost < leadCosts[slot]) {
            leads.copy(slot, source, index);
            leadCosts[slot] = cost;
            int rank = LEADS - 1;
            for (; rank > 0 && leadCosts[ranking[rank - 1]] > cost; rank--) {
                ranking[rank] = ranking[rank - 1];
            }
            ranking[rank] = slot;
        }
    }
}
