package org.pursuit.experiments.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Results;

/**
 * A tracker against a baseline, sequence by sequence.
 *
 * @param corrected the p-value by Holm's method
 */
public record PairedDifference(String tracker, int sequences, SignFlipTest test, double corrected, String verdict) {
    private static final double LEVEL = 0.05;

    /** Of the other trackers that finished everywhere. A baseline that was picked for its score counts as a test of every pair. */
    public static List<PairedDifference> all(
            Results results, Protocol protocol, List<String> trackers, String baseline, boolean picked) {
        results.trials(baseline);
        if (!results.isComplete(baseline)) {
            throw new InputException(
                    "the baseline " + baseline + " did not finish on every sequence; mend that, or choose another");
        }
        List<String> others = trackers.stream()
                .filter(each -> !each.equals(baseline) && results.isComplete(each))
                .toList();
        List<double[]> differences = others.stream()
                .map(tracker -> results.sequences().stream()
                        .mapToDouble(sequence -> protocol.headlineScore(List.of(results.trials(tracker, sequence)))
                                - protocol.headlineScore(List.of(results.trials(baseline, sequence))))
                        .filter(Double::isFinite)
                        .toArray())
                .toList();
        List<SignFlipTest> tests = differences.stream().map(SignFlipTest::of).toList();
        int family = picked ? others.size() * (others.size() + 1) / 2 : others.size();
        double[] corrected = holm(tests.stream().mapToDouble(SignFlipTest::p).toArray(), family);
        return IntStream.range(0, others.size())
                .mapToObj(i -> new PairedDifference(
                        others.get(i),
                        differences.get(i).length,
                        tests.get(i),
                        corrected[i],
                        corrected[i] <= LEVEL
                                ? (tests.get(i).mean() > 0 ? "better" : "worse")
                                : family * tests.get(i).leastP() > LEVEL ? "too few sequences to tell" : "undecided"))
                .toList();
    }

    static double[] holm(double[] p, int family) {
        double[] sorted = Arrays.stream(p).sorted().toArray();
        return Arrays.stream(p)
                .map(own -> IntStream.range(0, sorted.length)
                        .filter(i -> sorted[i] <= own)
                        .mapToDouble(i -> Math.min(1, (family - i) * sorted[i]))
                        .max()
                        .orElse(1))
                .toArray();
    }
}
