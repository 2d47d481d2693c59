package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the multi-target scores are made of. TrackEval combines sequences by adding these, not by averaging scores. */
final class MotCounts {
    static final int ALPHAS = 19;

    final double[] matches = new double[ALPHAS];
    final double[] association = new double[ALPHAS];
    double truths;
    double tracks;
    double hits;
    double switches;
    double identityHits;

    /** The mean of one sequence's runs. */
    static MotCounts of(List<Trial> runs) {
        MotCounts mean = new MotCounts();
        runs.forEach(trial -> mean.add(Mot.count(trial.track().sightings(), trial.trueSightings()), 1.0 / runs.size()));
        return mean;
    }

    static MotCounts sum(Stream<MotCounts> sequences) {
        MotCounts sum = new MotCounts();
        sequences.forEach(each -> sum.add(each, 1));
        return sum;
    }

    double idf1() {
        return 2 * identityHits / Math.max(1, truths + tracks);
    }

    Map<String, Double> scores() {
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put("idf1", idf1());
        scores.put("mota", (hits - (tracks - hits) - switches) / Math.max(1, truths));
        scores.put(
                "hota",
                IntStream.range(0, ALPHAS)
                                .mapToDouble(a -> Math.sqrt(matches[a]
                                        / Math.max(1, truths + tracks - matches[a])
                                        * association[a]
                                        / Math.max(1, matches[a])))
                                .sum()
                        / ALPHAS);
        scores.put("id_switches", switches);
        scores.put("false_positives", tracks - hits);
        scores.put("false_negatives", truths - hits);
        return scores;
    }

    private void add(MotCounts more, double weight) {
        truths += weight * more.truths;
        tracks += weight * more.tracks;
        hits += weight * more.hits;
        switches += weight * more.switches;
        identityHits += weight * more.identityHits;
        Arrays.setAll(matches, a -> matches[a] + weight * more.matches[a]);
        Arrays.setAll(association, a -> association[a] + weight * more.association[a]);
    }
}
