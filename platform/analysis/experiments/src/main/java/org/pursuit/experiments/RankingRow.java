package org.pursuit.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.evaluation.Means;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;

/**
 * A tracker's place in a ranking.
 *
 * @param rank from 1; 0 if it did not finish everywhere, so that its score cannot be compared
 * @param seedSpread the standard deviation of the score over seeds
 * @param low the lower end of the 95% bootstrap interval of the mean over sequences
 * @param beatsNext the share of the same resamples in which it is ahead of the next tracker
 */
public record RankingRow(
        int rank, String tracker, double score, double seedSpread, double low, double high, double beatsNext) {
    private static final int RESAMPLES = 2000;

    public static List<RankingRow> all(Results results, Protocol protocol) {
        List<RankingRow> sorted = results.trackers().stream()
                .map(tracker -> new RankingRow(
                        results.isComplete(tracker) ? 1 : 0,
                        tracker,
                        protocol.headlineScore(results.trials(tracker)),
                        seedSpread(results, tracker, protocol),
                        0,
                        0,
                        0))
                .sorted(Comparator.comparingInt(RankingRow::rank)
                        .thenComparingDouble(each -> Double.isNaN(each.score) ? -1 : each.score)
                        .reversed())
                .toList();
        List<double[]> resampled = sorted.stream()
                .map(each -> bootstrap(results, each.tracker, protocol))
                .toList();
        List<RankingRow> rows = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            RankingRow each = sorted.get(i);
            double[] own = resampled.get(i);
            double[] next = i + 1 < sorted.size() && sorted.get(i + 1).rank > 0 ? resampled.get(i + 1) : new double[0];
            double[] ordered = Arrays.stream(own).sorted().toArray();
            rows.add(new RankingRow(
                    each.rank * (i + 1),
                    each.tracker,
                    each.score,
                    each.seedSpread,
                    quantile(ordered, 0.025),
                    quantile(ordered, 0.975),
                    Means.of(IntStream.range(0, Math.min(own.length, next.length))
                            .mapToDouble(r -> (1 + Math.signum(own[r] - next[r])) / 2))));
        }
        return rows;
    }

    private static double seedSpread(Results results, String tracker, Protocol protocol) {
        double[] scores = results.runs().stream()
                .filter(run -> run.record().tracker().equals(tracker))
                .map(StoredRun::seed)
                .distinct()
                .mapToDouble(seed -> protocol.headlineScore(results.only(run ->
                                run.seed() == seed && run.record().tracker().equals(tracker))
                        .trials(tracker)))
                .toArray();
        double mean = Means.of(Arrays.stream(scores));
        return scores.length < 2
                ? Double.NaN
                : Math.sqrt(Arrays.stream(scores)
                                .map(score -> (score - mean) * (score - mean))
                                .sum()
                        / (scores.length - 1));
    }

    /** Every tracker gets the same draws, so that resamples can be compared in pairs. One sequence has none. */
    private static double[] bootstrap(Results results, String tracker, Protocol protocol) {
        List<List<Trial>> sequences = results.trials(tracker);
        ToDoubleFunction<int[]> score = protocol.resampling(sequences);
        Random random = new Random(1);
        return IntStream.range(0, sequences.size() < 2 ? 0 : RESAMPLES)
                .mapToDouble(r -> score.applyAsDouble(IntStream.generate(() -> random.nextInt(sequences.size()))
                        .limit(sequences.size())
                        .toArray()))
                .toArray();
    }

    private static double quantile(double[] ordered, double share) {
        return ordered.length == 0 ? Double.NaN : ordered[(int) (share * ordered.length)];
    }
}
