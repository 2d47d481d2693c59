package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Sighting;

/** What the multi-target scores are made of. TrackEval combines sequences by adding these, not by averaging scores. */
final class MotCounts {
    static final int ALPHAS = 19;

    final double[] matches = new double[ALPHAS];
    final double[] association = new double[ALPHAS];
    final double[] location = new double[ALPHAS];
    double overlap;
    double mostlyTracked;
    double mostlyLost;
    double fragments;
    double truths;
    double tracks;
    double hits;
    double switches;
    double identityHits;

    /** The mean of one sequence's runs. */
    static MotCounts of(List<Trial> runs) {
        return of(runs, UnaryOperator.identity());
    }

    private static MotCounts of(List<Trial> runs, UnaryOperator<List<Sighting>> part) {
        MotCounts mean = new MotCounts();
        runs.forEach(trial -> mean.add(
                Mot.count(part.apply(trial.track().sightings()), part.apply(trial.trueSightings())),
                1.0 / runs.size()));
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
        IntToDoubleFunction detection = a -> matches[a] / Math.max(1, truths + tracks - matches[a]);
        IntToDoubleFunction linking = a -> association[a] / Math.max(1, matches[a]);
        scores.put("hota", overAlphas(a -> Math.sqrt(detection.applyAsDouble(a) * linking.applyAsDouble(a))));
        scores.put("id_switches", switches);
        scores.put("false_positives", tracks - hits);
        scores.put("false_negatives", truths - hits);
        scores.put("deta", overAlphas(detection));
        scores.put("assa", overAlphas(linking));
        // TrackEval gives a threshold with no match a perfect score.
        scores.put("loca", overAlphas(a -> matches[a] == 0 ? 1 : location[a] / matches[a]));
        scores.put("motp", overlap / Math.max(1, hits));
        scores.put("mt", mostlyTracked);
        scores.put("ml", mostlyLost);
        scores.put("frag", fragments);
        return scores;
    }

    /** IDF1, MOTA and HOTA of each class that some sequence can be scored by. */
    static Map<String, Double> byClass(List<List<Trial>> sequences) {
        Map<String, Double> scores = new LinkedHashMap<>();
        sequences.stream()
                .flatMap(List::stream)
                .flatMap(trial -> Mot.classes(trial.track().sightings(), trial.trueSightings()).stream())
                .distinct()
                .sorted()
                .forEach(name -> {
                    Map<String, Double> own = sum(sequences.stream()
                                    .map(runs -> of(runs, all -> Mot.ofClass(all, name))))
                            .scores();
                    Stream.of("idf1", "mota", "hota").forEach(score -> scores.put(score + ":" + name, own.get(score)));
                });
        return scores;
    }

    private static double overAlphas(IntToDoubleFunction score) {
        return IntStream.range(0, ALPHAS).mapToDouble(score).sum() / ALPHAS;
    }

    private void add(MotCounts more, double weight) {
        overlap += weight * more.overlap;
        mostlyTracked += weight * more.mostlyTracked;
        mostlyLost += weight * more.mostlyLost;
        fragments += weight * more.fragments;
        Arrays.setAll(location, a -> location[a] + weight * more.location[a]);
        truths += weight * more.truths;
        tracks += weight * more.tracks;
        hits += weight * more.hits;
        switches += weight * more.switches;
        identityHits += weight * more.identityHits;
        Arrays.setAll(matches, a -> matches[a] + weight * more.matches[a]);
        Arrays.setAll(association, a -> association[a] + weight * more.association[a]);
    }
}
