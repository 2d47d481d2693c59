package org.pursuit.detectors.isc;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lengthens a chain by the test that leaves the least entropy about object against background. Examples are weighed by
 * how wrong the chain still is on them, so that each test adds what the earlier ones lack.
 */
final class ChainGrowth {
    /** Each ratio is shrunk, because it is estimated from few individuals. */
    private static final double SHRINKAGE = 0.3;
    /** Weight added to every pattern, as a share of a class's. */
    private static final double SMOOTHING = 1.0 / 3000;
    /** Bounds the weight of a mislabelled example. */
    private static final double MOST_LOG_WEIGHT = 4;
    /** The share of the objects that a test's floor may reject. */
    private static final double LOSS = 0.0004;
    /** New objects fit worse than those trained on, so the floors lie this much lower with each test. */
    private static final double SLACK = 0.01;

    private static final int TRIED_SITES = 300;

    private final Examples objects;
    private final Examples backgrounds;
    private final Chain start;
    private final int earlierTests;

    /** The gate is what has run before the chain; none for the gate itself. */
    ChainGrowth(Chain gate, Chain start, List<byte[]> objects, List<byte[]> backgrounds) {
        this.start = start;
        earlierTests = gate.length();
        this.objects = new Examples(objects, 1, gate, start);
        this.backgrounds = new Examples(backgrounds, -1, gate, start);
    }

    Chain to(int length, SplittableRandom random) {
        Chain chain = start;
        while (chain.length() < length && objects.sums.length > 0 && backgrounds.sums.length > 0) {
            objects.weigh();
            backgrounds.weigh();
            int[] tried = random.ints(TRIED_SITES, 0, Window.SITE_COUNT).toArray();
            double[] entropies =
                    Arrays.stream(tried).parallel().mapToDouble(this::entropy).toArray();
            int site = tried[
                    IntStream.range(0, TRIED_SITES)
                            .reduce((a, b) -> entropies[b] < entropies[a] ? b : a)
                            .orElseThrow()];
            float[] object = objects.histogram(site);
            float[] background = backgrounds.histogram(site);
            byte[] table = new byte[Chain.PATTERNS];
            for (int pattern = 0; pattern < table.length; pattern++) {
                table[pattern] = (byte) Math.max(
                        -127,
                        Math.min(
                                127,
                                Math.round(SHRINKAGE * Math.log(object[pattern] / background[pattern]) / Chain.UNIT)));
            }
            objects.add(site, table);
            backgrounds.add(site, table);
            int[] sums = objects.sums.clone();
            Arrays.sort(sums);
            int tests = earlierTests + chain.length();
            chain = chain.then(
                    site, table, sums[(int) (LOSS * (tests + 4) * sums.length)] - (int) (SLACK * tests / Chain.UNIT));
        }
        return chain;
    }

    private double entropy(int site) {
        float[] object = objects.histogram(site);
        float[] background = backgrounds.histogram(site);
        double entropy = 0;
        for (int pattern = 0; pattern < Chain.PATTERNS; pattern++) {
            double share = object[pattern] / (object[pattern] + background[pattern]);
            entropy -= object[pattern] * Math.log(share) + background[pattern] * Math.log(1 - share);
        }
        return entropy;
    }

    /** The windows of one side, stored site by site. */
    private static final class Examples {
        final int[] sums;
        private final byte[][] patterns;
        private final float[] weights;
        private final int sign;

        Examples(List<byte[]> windows, int sign, Chain... done) {
            this.sign = sign;
            sums = new int[windows.size()];
            weights = new float[windows.size()];
            patterns = new byte[Window.SITE_COUNT][windows.size()];
            for (int i = 0; i < sums.length; i++) {
                byte[] window = windows.get(i);
                for (int site = 0; site < window.length; site++) {
                    patterns[site][i] = window[site];
                }
            }
            for (Chain chain : done) {
                for (int test = 0; test < chain.length(); test++) {
                    add(
                            chain.sites()[test],
                            Arrays.copyOfRange(chain.ratios(), test * Chain.PATTERNS, (test + 1) * Chain.PATTERNS));
                }
            }
        }

        void add(int site, byte[] table) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += table[patterns[site][i] & 255];
            }
        }

        void weigh() {
            double mean = Arrays.stream(sums).average().orElse(0);
            double total = 0;
            for (int i = 0; i < sums.length; i++) {
                weights[i] = (float) Math.exp(Math.min(MOST_LOG_WEIGHT, -sign * (sums[i] - mean) * Chain.UNIT / 2));
                total += weights[i];
            }
            for (int i = 0; i < sums.length; i++) {
                weights[i] /= (float) total;
            }
        }

        float[] histogram(int site) {
            float[] shares = new float[Chain.PATTERNS];
            Arrays.fill(shares, (float) SMOOTHING);
            byte[] column = patterns[site];
            for (int i = 0; i < column.length; i++) {
                shares[column[i] & 255] += weights[i];
            }
            return shares;
        }
    }
}
