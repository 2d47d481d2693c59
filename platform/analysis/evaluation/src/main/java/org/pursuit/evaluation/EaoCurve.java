package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The expected overlap by the length of a run, as weighted sums, so that the curves of sequences can be joined. */
public final class EaoCurve {
    private final double[] sums;
    private final double[] weights;
    private int longest;

    EaoCurve(int length) {
        sums = new double[length];
        weights = new double[length];
    }

    /**
     * Adds a run, whose step 0 is its start.
     *
     * @param shortfall how much less than its length a failed run's sum is divided by, past its end
     */
    void add(double[] overlaps, boolean failed, int shortfall, double weight) {
        longest = Math.max(longest, overlaps.length);
        double sum = 0;
        for (int n = 1; n < sums.length && (failed || n < overlaps.length); n++) {
            sum += n < overlaps.length ? overlaps[n] : 0;
            sums[n] += weight * sum / Math.max(1, n < overlaps.length ? n : n - shortfall);
            weights[n] += weight;
        }
    }

    void reach(int length) {
        longest = Math.max(longest, length);
    }

    static EaoCurve joined(List<EaoCurve> parts) {
        EaoCurve all = new EaoCurve(parts.isEmpty() ? 0 : parts.get(0).sums.length);
        for (EaoCurve part : parts) {
            all.reach(part.longest);
            Arrays.setAll(all.sums, n -> all.sums[n] + part.sums[n]);
            Arrays.setAll(all.weights, n -> all.weights[n] + part.weights[n]);
        }
        return all;
    }

    /** The values, as far as some run reaches. */
    public double[] values() {
        return IntStream.range(0, Math.min(longest, sums.length))
                .mapToDouble(this::at)
                .toArray();
    }

    int longest() {
        return longest;
    }

    /** From one length up to, but not including, another. */
    double mean(int from, int to) {
        return Means.of(IntStream.range(from, Math.min(to, sums.length)).mapToDouble(this::at));
    }

    private double at(int length) {
        return weights[length] == 0 ? 0 : sums[length] / weights[length];
    }
}
