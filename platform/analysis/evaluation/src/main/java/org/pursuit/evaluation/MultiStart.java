package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pursuit.evaluation.overlaps.VotOverlap;

/** The accuracy, robustness and expected overlap of VOT2020 to 2022. */
final class MultiStart {
    private static final double LOW = 0.1;
    private static final int STREAK = 10;

    private MultiStart() {}

    /** The overlaps are 0 from the failure on. */
    private record Scored(double[] overlaps, int held) {
        static Scored of(Trial trial, Pass pass) {
            double[] overlaps = trial.overlaps(pass, VotOverlap::of);
            int streak = 0;
            for (int step = 0; step < overlaps.length; step++) {
                streak = overlaps[step] <= LOW
                                && trial.truth().at(pass.frame(step)).isVisible()
                        ? streak + 1
                        : 0;
                if (streak == STREAK) {
                    Arrays.fill(overlaps, step + 1 - STREAK, overlaps.length, 0);
                    return new Scored(overlaps, step + 1 - STREAK);
                }
            }
            return new Scored(overlaps, overlaps.length);
        }
    }

    static void score(List<List<Trial>> sequences, Map<String, Double> scores) {
        double overlap = 0;
        double held = 0;
        double robustness = 0;
        double frames = 0;
        for (List<Trial> runs : sequences) {
            List<Scored> passes = scored(runs);
            double own = passes.stream().mapToInt(Scored::held).sum();
            overlap += passes.stream()
                            .flatMapToDouble(pass -> Arrays.stream(pass.overlaps))
                            .sum()
                    / runs.size();
            held += own / runs.size();
            robustness += runs.get(0).truth().length()
                    * own
                    / passes.stream().mapToInt(pass -> pass.overlaps.length).sum();
            frames += runs.get(0).truth().length();
        }
        scores.put("accuracy", held == 0 && frames > 0 ? 0 : overlap / held);
        scores.put("robustness", robustness / frames);
    }

    static EaoCurve curve(List<Trial> runs) {
        EaoCurve curve = new EaoCurve(runs.get(0).passes().range().high());
        scored(runs).forEach(pass -> curve.add(pass.overlaps, pass.held < pass.overlaps.length, 1, 1.0 / runs.size()));
        return curve;
    }

    private static List<Scored> scored(List<Trial> runs) {
        return runs.stream()
                .flatMap(trial -> trial.passes().all().stream().map(pass -> Scored.of(trial, pass)))
                .toList();
    }
}
