package org.pursuit.experiments.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pursuit.evaluation.Means;

/**
 * Fisher's paired permutation test. It assumes only that, if two trackers are level, each sequence's difference is as likely to have either sign.
 *
 * @param low with high, the 95% interval of all differences that the test does not reject (Hartigan, 1969); NaN with under six sequences
 * @param p two-sided
 * @param leastP the smallest p that so many sequences can give
 */
public record SignFlipTest(double mean, double low, double high, double p, double leastP) {
    /** Up to so many sequences, every choice of signs is tried. */
    public static final int EXACT = 17;

    private static final double ROUNDING = 1e-12;

    public static SignFlipTest of(double... differences) {
        int count = differences.length;
        int choices = 1 << Math.min(count, EXACT);
        SplittableRandom random = new SplittableRandom(1);
        // Flipping a subset's signs lowers the mean just if that subset's own mean is positive.
        double[] means = IntStream.range(1, choices)
                .mapToDouble(subset -> {
                    double sum = 0;
                    int size = 0;
                    for (int i = 0; i < count; i++) {
                        if (count <= EXACT ? (subset >> i & 1) == 1 : random.nextBoolean()) {
                            sum += differences[i];
                            size++;
                        }
                    }
                    return size == 0 ? 0 : sum / size;
                })
                .sorted()
                .toArray();
        long tail = 1
                + Math.min(
                        Arrays.stream(means).filter(mean -> mean <= ROUNDING).count(),
                        Arrays.stream(means).filter(mean -> mean >= -ROUNDING).count());
        int cut = choices / 40;
        return new SignFlipTest(
                Means.of(Arrays.stream(differences)),
                cut == 0 ? Double.NaN : means[cut - 1],
                cut == 0 ? Double.NaN : means[means.length - cut],
                Math.min(1, 2.0 * tail / choices),
                Math.min(1, 2.0 / choices));
    }
}
