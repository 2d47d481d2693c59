package org.pursuit.scripting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Means;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.reports.Table;

/** Leave-one-sequence-out cross-validation: each sequence is scored with the candidate that is best on all the others. With a fixed split, other sequences score the best of all. */
public final class Tuning {
    private final Comparison comparison;
    private final List<TrackerVariant> candidates;
    private final List<String> sequences;
    private final double[][] scores;
    private @Nullable Comparison heldOut;

    /** The score takes a candidate and a sequence's name; higher is better. A failed candidate is never chosen. */
    Tuning(Comparison comparison, List<TrackerVariant> all, ToDoubleBiFunction<TrackerVariant, String> score) {
        this.comparison = comparison;
        candidates = all.stream()
                .filter(candidate -> comparison.results().isComplete(candidate.name()))
                .toList();
        sequences = comparison.sequences();
        if (candidates.isEmpty()) {
            throw new InputException(
                    "every candidate failed: " + comparison.failures().get(0).error());
        }
        scores = candidates.stream()
                .map(candidate -> sequences.stream()
                        .mapToDouble(sequence -> score.applyAsDouble(candidate, sequence))
                        .toArray())
                .toArray(double[][]::new);
    }

    Tuning scoredBy(Comparison split) {
        heldOut = split;
        return this;
    }

    /** The candidate that is best on all sequences, to use on new footage. */
    public TrackerVariant best() {
        return candidates.get(bestWithout(scores, -1));
    }

    /** The mean held-out score: what to expect of {@link #best} on new footage. */
    public double score() {
        return heldOut != null
                ? heldOut.score(best())
                : Means.of(IntStream.range(0, sequences.size())
                        .mapToDouble(held -> scores[bestWithout(scores, held)][held]));
    }

    /** All of the convention's scores, with each sequence under the candidate that is best on the others. */
    public Map<String, Double> scores() {
        if (heldOut != null) {
            return heldOut.scores(best());
        }
        Results results = comparison.results();
        Map<String, Double> all = comparison
                .protocol()
                .score(IntStream.range(0, sequences.size())
                        .mapToObj(held -> results.trials(
                                candidates.get(bestWithout(scores, held)).name(),
                                results.sequences().get(held)))
                        .toList());
        all.put("fps", results.framesPerSecond(best().name()));
        return all;
    }

    public Comparison results() {
        return comparison;
    }

    public Table table() {
        List<List<Object>> rows = new ArrayList<>();
        Comparison split = heldOut;
        if (split != null) {
            split.sequences().forEach(name -> rows.add(List.of(name, best().name(), split.score(best(), name))));
        }
        for (int held = 0; held < sequences.size() && split == null; held++) {
            int chosen = bestWithout(scores, held);
            rows.add(List.of(sequences.get(held), candidates.get(chosen).name(), scores[chosen][held]));
        }
        rows.add(List.of("mean", "", score()));
        return new Table(
                (split == null
                                ? "Leave one sequence out. Best on all sequences: "
                                : "A fixed split. Best on the " + sequences.size() + " sequences for choosing: ")
                        + best(),
                List.of("held out", "chosen on the others", "score"),
                rows);
    }

    @Override
    public String toString() {
        return table().toString();
    }

    /** The first row with the highest mean outside one column. */
    static int bestWithout(double[][] scores, int held) {
        double[] means = Arrays.stream(scores)
                .mapToDouble(row -> Means.of(
                        IntStream.range(0, row.length).filter(s -> s != held).mapToDouble(s -> row[s])))
                .toArray();
        return IntStream.range(0, means.length)
                .reduce((best, next) -> means[next] > means[best] ? next : best)
                .orElseThrow();
    }
}
