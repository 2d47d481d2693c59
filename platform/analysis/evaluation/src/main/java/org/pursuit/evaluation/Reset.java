package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.evaluation.overlaps.PysotOverlap;
import org.pursuit.evaluation.overlaps.VotOverlap;

/** The measures of VOT2013 to 2019, as each of the two tools in use computes them. */
final class Reset {
    private static final int BURN_IN = 10;

    /** The span of frames for which the toolkit gives the chance of no failure. */
    private static final double SENSITIVITY = 30;

    private Reset() {}

    static void score(List<List<Trial>> sequences, Map<String, Double> scores) {
        double frames = frames(sequences);
        ToDoubleFunction<ToDoubleFunction<Trial>> byLength = score -> sequences.stream()
                        .mapToDouble(runs -> runs.get(0).truth().length()
                                * Means.of(runs.stream().mapToDouble(score)))
                        .sum()
                / frames;
        double failures = byLength.applyAsDouble(Reset::failures);
        scores.put(
                "accuracy",
                byLength.applyAsDouble(trial -> Arrays.stream(counted(trial, VotOverlap::of))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)));
        scores.put("robustness", failures);
        scores.put("reliability", Math.exp(-SENSITIVITY * failures * sequences.size() / frames));
    }

    static void scoreAsPysot(List<List<Trial>> sequences, Map<String, Double> scores) {
        // Its image is one pixel too large here.
        Trial.Overlap overlap = (estimate, label, image) -> label.isVisible()
                ? PysotOverlap.of(estimate, label, new Box(0, 0, image.width() + 1, image.height() + 1))
                : Double.NaN;
        double failures = sequences.stream()
                .mapToDouble(runs -> Means.of(runs.stream().mapToDouble(Reset::failures)))
                .sum();
        scores.put(
                "accuracy",
                Means.of(sequences.stream()
                        .flatMapToDouble(
                                runs -> Arrays.stream(Means.curve(List.of(runs), trial -> counted(trial, overlap))))));
        scores.put("robustness", 100 * failures / frames(sequences));
        scores.put("failures", failures);
        scores.put("reliability", Math.exp(-SENSITIVITY * failures / frames(sequences)));
    }

    static EaoCurve curve(List<Trial> runs) {
        EaoCurve curve = new EaoCurve(runs.get(0).passes().range().high() + 1);
        runs.forEach(trial -> trial.passes()
                .all()
                .forEach(pass -> curve.add(
                        Arrays.copyOf(trial.overlaps(pass, VotOverlap::of), steps(pass)), pass.failed(), 0, 1)));
        return curve;
    }

    /** A failure too late for a fresh start does not count as one. */
    static EaoCurve curveAsPysot(List<Trial> runs) {
        EaoCurve curve = new EaoCurve(runs.get(0).passes().range().high());
        for (Trial trial : runs) {
            int length = trial.truth().length();
            curve.reach(length);
            for (Pass pass : trial.passes().all()) {
                double[] overlaps = Arrays.copyOf(trial.overlaps(pass, PysotOverlap::of), steps(pass));
                boolean late = pass.failed() && pass.frame(steps(pass)) - 1 + Schedule.RESET_GAP > length;
                curve.add(
                        late ? Arrays.copyOf(overlaps, length - pass.start() + 1) : overlaps,
                        pass.failed() && !late,
                        0,
                        1.0 / runs.size());
            }
        }
        return curve;
    }

    /** Each frame's overlap, or NaN where the result is a code or the tracker has only just started. */
    private static double[] counted(Trial trial, Trial.Overlap overlap) {
        double[] frames = new double[trial.truth().length()];
        Arrays.fill(frames, Double.NaN);
        for (Pass pass : trial.passes().all()) {
            double[] overlaps = trial.overlaps(pass, overlap);
            IntStream.range(BURN_IN, Math.min(overlaps.length, steps(pass)))
                    .filter(step -> pass.track().at(step + 1).box().isProper())
                    .forEach(step -> frames[pass.frame(step) - 1] = overlaps[step]);
        }
        return frames;
    }

    private static int steps(Pass pass) {
        return pass.track().length() - (pass.failed() ? 1 : 0);
    }

    private static double failures(Trial trial) {
        return (double) trial.passes().all().stream().filter(Pass::failed).count();
    }

    private static double frames(List<List<Trial>> sequences) {
        return sequences.stream()
                .mapToDouble(runs -> runs.get(0).truth().length())
                .sum();
    }
}
