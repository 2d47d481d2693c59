package org.pursuit.priors;

/** The fraction in equation 6 of the multi-head paper, over the centre: the transition's mixture above, and the proposal's below. */
final class ImportanceRatio {
    /** A sample of the resampled ancestors stands for them all, which keeps the cost linear. */
    private static final int MOST_COMPONENTS = 64;

    private final double[] ancestors = new double[2 * MOST_COMPONENTS];
    private final double[] means = new double[2 * MOST_COMPONENTS];
    private int count;

    void clear() {
        count = 0;
    }

    /** Notes where a particle's ancestor was, and round where the proposal draws its offspring. */
    void note(int index, int particles, double ancestorX, double ancestorY, double meanX, double meanY) {
        if (count < MOST_COMPONENTS && (long) index * MOST_COMPONENTS >= (long) count * particles) {
            ancestors[2 * count] = ancestorX;
            ancestors[2 * count + 1] = ancestorY;
            means[2 * count] = meanX;
            means[2 * count + 1] = meanY;
            count++;
        }
    }

    /** The spreads are standard deviations in pixels. */
    double logAt(double x, double y, double transitionSpread, double proposalSpread) {
        return logMixture(ancestors, x, y, transitionSpread) - logMixture(means, x, y, proposalSpread);
    }

    private double logMixture(double[] centres, double x, double y, double spread) {
        double sum = Double.MIN_NORMAL;
        for (int c = 0; c < 2 * count; c += 2) {
            sum += Math.exp(-((x - centres[c]) * (x - centres[c]) + (y - centres[c + 1]) * (y - centres[c + 1]))
                    / (2 * spread * spread));
        }
        return Math.log(sum / (spread * spread));
    }
}
