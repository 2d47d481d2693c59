package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;

/** Whether a tracker's word on itself can be trusted. Frames are pooled, because most sequences have no lost frame at all. */
public final class Confidence {
    public static final String CONVENTION =
            "Of the frames in which the target shows and the overlap is under 0.1, sure when lost is the share that are called visible with a confidence over 0.7. "
                    + "Of those with an overlap over 0.5, hidden when on the target is the share that are called hidden, and sure when on the target the share that are called visible with such a confidence. "
                    + "The calibration error is the mean gap between confidence and the share of overlaps over 0.5, in ten bins of confidence. AUROC is the chance that a frame on the target has a higher confidence than a lost one. Frames are pooled over sequences and runs.";

    private static final double LOST = 0.1;
    private static final double ON = 0.5;
    private static final double SURE = 0.7;

    private static final int BINS = 10;

    /** Some frames, their mean confidence, and the share of them with an overlap over 0.5. */
    public record Bin(int frames, double confidence, double right) {}

    private Confidence() {}

    public static Map<String, Double> score(List<List<Trial>> sequences) {
        List<Estimate> lost = estimates(sequences, overlap -> overlap < LOST);
        List<Estimate> on = estimates(sequences, overlap -> overlap > ON);
        Predicate<Estimate> sure = estimate -> estimate.visible() && estimate.confidence() > SURE;
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put("sure_when_lost", share(lost, sure));
        scores.put("hidden_when_on", share(on, estimate -> !estimate.visible()));
        scores.put("sure_when_on", share(on, sure));
        scores.put("calibration_error", calibrationError(reliability(sequences)));
        scores.put("auroc", auroc(on, lost));
        return scores;
    }

    public static double calibrationError(List<Bin> bins) {
        return bins.stream()
                        .mapToDouble(bin -> bin.frames * Math.abs(bin.confidence - bin.right))
                        .sum()
                / bins.stream().mapToInt(Bin::frames).sum();
    }

    /** The frames in each tenth of confidence that has any. */
    public static List<Bin> reliability(List<List<Trial>> sequences) {
        double[][] sums = new double[BINS][3];
        for (boolean right : List.of(false, true)) {
            for (Estimate estimate : estimates(sequences, overlap -> overlap > ON == right)) {
                double[] sum = sums[Math.max(0, Math.min(BINS - 1, (int) (BINS * estimate.confidence())))];
                sum[0]++;
                sum[1] += Math.max(0, Math.min(1, estimate.confidence()));
                sum[2] += right ? 1 : 0;
            }
        }
        return Arrays.stream(sums)
                .filter(sum -> sum[0] > 0)
                .map(sum -> new Bin((int) sum[0], sum[1] / sum[0], sum[2] / sum[0]))
                .toList();
    }

    /** The chance that a frame on the target has a higher confidence than a lost one. Ties count as half. */
    private static double auroc(List<Estimate> on, List<Estimate> lost) {
        double[] low = lost.stream().mapToDouble(Estimate::confidence).sorted().toArray();
        double pairs = 0;
        int below = 0;
        int upTo = 0;
        for (double high :
                on.stream().mapToDouble(Estimate::confidence).sorted().toArray()) {
            while (below < low.length && low[below] < high) {
                below++;
            }
            while (upTo < low.length && low[upTo] <= high) {
                upTo++;
            }
            pairs += (below + upTo) / 2.0;
        }
        return pairs / on.size() / low.length;
    }

    private static List<Estimate> estimates(List<List<Trial>> sequences, DoublePredicate overlap) {
        return sequences.stream()
                .flatMap(List::stream)
                .flatMap(trial -> trial.frames(Label::isVisible)
                        .filter(frame -> frame > 1 && overlap.test(trial.overlap(frame)))
                        .mapToObj(trial.track()::at))
                .toList();
    }

    private static double share(List<Estimate> estimates, Predicate<Estimate> test) {
        return (double) estimates.stream().filter(test).count() / estimates.size();
    }
}
