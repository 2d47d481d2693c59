package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.evaluation.overlaps.VotOverlap;

/** VOT's long-term precision and recall at one threshold of confidence. */
record LongTerm(double precision, double recall) {
    private static final int RANKED_THRESHOLDS = 98;

    double fScore() {
        return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }

    /** The threshold with the highest F. */
    static LongTerm best(List<List<Trial>> sequences) {
        IdentityHashMap<Trial, Frames> frames = new IdentityHashMap<>();
        sequences.forEach(runs -> runs.forEach(trial -> frames.put(trial, Frames.of(trial))));
        Function<Trial, Frames> of = trial -> Objects.requireNonNull(frames.get(trial));
        return thresholds(frames.values().stream()
                        .flatMapToDouble(each -> Arrays.stream(each.confidences))
                        .sorted()
                        .toArray())
                .mapToObj(threshold ->
                        Means.curve(sequences, trial -> of.apply(trial).at(threshold)))
                .map(point ->
                        point.length == 0 ? new LongTerm(Double.NaN, Double.NaN) : new LongTerm(point[0], point[1]))
                .max(Comparator.comparingDouble(LongTerm::fScore))
                .orElseThrow();
    }

    private static DoubleStream thresholds(double[] ascending) {
        int count = ascending.length;
        int margin = count / RANKED_THRESHOLDS;
        IntStream ranks = count <= RANKED_THRESHOLDS
                ? IntStream.range(0, count)
                : IntStream.range(0, RANKED_THRESHOLDS).map(i ->
                        (int) Math.rint(margin + i * (count - 2.0 * margin) / (RANKED_THRESHOLDS - 1)));
        return DoubleStream.concat(
                DoubleStream.concat(
                        DoubleStream.of(Double.POSITIVE_INFINITY),
                        ranks.mapToDouble(rank -> ascending[count - 1 - rank])),
                DoubleStream.of(Double.NEGATIVE_INFINITY));
    }

    private record Frames(double[] overlaps, double[] confidences, long present) {
        /** The toolkit stores a marker for the first frame, so it has no region and no confidence. */
        static Frames of(Trial trial) {
            int[] labelled = trial.frames(label -> label.state() != Label.State.UNLABELLED)
                    .toArray();
            return new Frames(
                    Arrays.stream(labelled)
                            .mapToDouble(frame -> VotOverlap.of(
                                    frame == 1
                                            ? Estimate.MISSING
                                            : trial.track().at(frame),
                                    trial.truth().at(frame),
                                    trial.image()))
                            .toArray(),
                    Arrays.stream(labelled)
                            .mapToDouble(frame ->
                                    frame == 1 || !trial.track().at(frame).visible()
                                            ? 0
                                            : trial.track().at(frame).confidence())
                            .toArray(),
                    trial.frames(Label::isVisible).count());
        }

        double[] at(double threshold) {
            double sum = 0;
            int kept = 0;
            for (int i = 0; i < overlaps.length; i++) {
                if (confidences[i] >= threshold) {
                    sum += overlaps[i];
                    kept++;
                }
            }
            return kept == 0 ? new double[] {1, 0} : new double[] {sum / kept, sum / Math.max(1, present)};
        }
    }
}
