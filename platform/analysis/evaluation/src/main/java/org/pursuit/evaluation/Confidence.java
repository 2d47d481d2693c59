package org.pursuit.evaluation;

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
                    + "Of those with an overlap over 0.5, hidden when on the target is the share that are called hidden, and sure when on the target the share that are called visible with such a confidence. Frames are pooled over sequences and runs.";

    private static final double LOST = 0.1;
    private static final double ON = 0.5;
    private static final double SURE = 0.7;

    private Confidence() {}

    public static Map<String, Double> score(List<List<Trial>> sequences) {
        List<Estimate> lost = estimates(sequences, overlap -> overlap < LOST);
        List<Estimate> on = estimates(sequences, overlap -> overlap > ON);
        Predicate<Estimate> sure = estimate -> estimate.visible() && estimate.confidence() > SURE;
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put("sure_when_lost", share(lost, sure));
        scores.put("hidden_when_on", share(on, estimate -> !estimate.visible()));
        scores.put("sure_when_on", share(on, sure));
        return scores;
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
