package org.pursuit.api;

import java.util.Random;

/** A run's random numbers: SplitMix64, with Marsaglia and Tsang's ziggurat for Gaussians. It takes no lock, and is the same on every JDK. */
final class Chance extends Random {
    private static final long serialVersionUID = 1;
    private static final int LAYERS = 128;
    private static final double TAIL = 3.442619855899;
    private static final double LAYER_AREA = 9.91256303526217e-3;

    /** Each layer's half width, from the bottom. */
    private static final double[] EDGES = edges();

    private long state;

    Chance(long seed) {
        super(seed); // Random calls setSeed.
    }

    @Override
    public synchronized void setSeed(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    @Override
    protected int next(int bits) {
        return (int) (nextLong() >>> (Long.SIZE - bits));
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    @Override
    public double nextGaussian() {
        while (true) {
            long bits = nextLong();
            int layer = (int) bits & (LAYERS - 1);
            double x = (bits >> 11) * 0x1p-52 * EDGES[layer];
            if (Math.abs(x) < EDGES[layer + 1]) {
                return x;
            }
            if (layer == 0) {
                return Math.copySign(tail(), x);
            }
            double lower = bell(EDGES[layer]);
            if (lower + nextDouble() * (bell(EDGES[layer + 1]) - lower) < bell(x)) {
                return x;
            }
        }
    }

    private double tail() {
        while (true) {
            double beyond = -StrictMath.log(1 - nextDouble()) / TAIL;
            if (-2 * StrictMath.log(1 - nextDouble()) > beyond * beyond) {
                return TAIL + beyond;
            }
        }
    }

    private static double bell(double x) {
        return StrictMath.exp(-x * x / 2);
    }

    private static double[] edges() {
        double[] edges = new double[LAYERS + 1];
        edges[0] = LAYER_AREA / bell(TAIL);
        edges[1] = TAIL;
        for (int layer = 2; layer < LAYERS; layer++) {
            edges[layer] = Math.sqrt(-2 * StrictMath.log(LAYER_AREA / edges[layer - 1] + bell(edges[layer - 1])));
        }
        return edges;
    }
}
