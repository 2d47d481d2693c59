package org.pursuit.filter;

import java.util.Arrays;
import java.util.Random;
import org.pursuit.api.Particles;

/**
 * While the target is hidden the particles lie thinly over a wide area, so the nearest one is usually too far off to
 * outweigh the flagged ones. This spends the unflagged particles again, round the few most promising of them.
 */
final class Refinement {
    private static final int LEADS = 4;

    /** The first round's spread, in target sizes. Each later round halves it. */
    private static final double SPREAD = 0.14;

    private static final double SCALE_SPREAD = 0.03;

    private final Random random;
    private final int[] leads = new int[LEADS];
    private final boolean[] isLead;

    Refinement(int count, Random random) {
        this.random = random;
        isLead = new boolean[count];
    }

    void closeIn(Particles particles, double[] weights, int round, int[] origins, StateBounds bounds) {
        int found = findLeads(particles, weights);
        for (int i = 0; i < weights.length && found > 0; i++) {
            if (!particles.hidden()[i] && !isLead[i]) {
                // The lesser of two draws favours the better leads.
                int lead = leads[Math.min(random.nextInt(found), random.nextInt(found))];
                double spread = SPREAD / (1 << round);
                double growth = Math.exp(SCALE_SPREAD * random.nextGaussian());
                particles.copy(i, particles, lead);
                particles.move(
                        i,
                        spread * particles.width()[i] * random.nextGaussian(),
                        spread * particles.height()[i] * random.nextGaussian(),
                        growth,
                        growth);
                bounds.confine(particles, i);
                origins[i] = origins[lead];
            }
        }
    }

    private int findLeads(Particles particles, double[] weights) {
        Arrays.fill(isLead, false);
        for (int found = 0; found < LEADS; found++) {
            int best = -1;
            for (int i = 0; i < weights.length; i++) {
                if (!particles.hidden()[i] && !isLead[i] && (best < 0 || weights[i] > weights[best])) {
                    best = i;
                }
            }
            if (best < 0) {
                return found;
            }
            leads[found] = best;
            isLead[best] = true;
        }
        return LEADS;
    }
}
