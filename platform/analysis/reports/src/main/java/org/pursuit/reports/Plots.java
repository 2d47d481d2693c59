package org.pursuit.reports;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Means;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.PoseScores;
import org.pursuit.evaluation.Princeton;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Results;

/** An experiment's plots. A tracker has the same colour in all of them. */
public record Plots(Results results, List<String> trackers) {
    private static final int TIMELINE_WIDTH = 880;
    private static final int TIMELINE_HEIGHT = 130;

    public Plot success(Protocol protocol) {
        boolean princeton = protocol == Protocol.PTB;
        Plot plot = new Plot(
                princeton ? "Success (Princeton)" : "Success (OTB)",
                princeton ? "threshold of the success degree" : "overlap threshold",
                "share of frames");
        return curves(
                plot, princeton ? Princeton::success : Otb::success, 0.05, curve -> Means.of(Arrays.stream(curve)));
    }

    public Plot precision() {
        return curves(
                new Plot("Precision (OTB)", "centre error threshold, pixels", "share of frames"),
                Otb::precisionCurve,
                1,
                curve -> curve[20]);
    }

    public Plot normalisedPrecision() {
        return curves(
                new Plot("Normalised precision", "centre error threshold, in sides of the true box", "share of frames"),
                Otb::normalisedCurve,
                0.01,
                curve -> Means.of(Arrays.stream(curve)));
    }

    /** By the name that scripts and the command line give it. */
    public Plot named(String kind, Protocol protocol) {
        return switch (kind) {
            case "success" -> success(protocol);
            case "precision" -> precision();
            case "normalised-precision" -> normalisedPrecision();
            case "reliability" -> reliability();
            case "eao" -> eao(protocol);
            case "accuracy-robustness" -> accuracyRobustness(protocol);
            case "speed" -> speed(protocol);
            default ->
                throw InputException.unknown(
                        "plot",
                        kind,
                        List.of(
                                "success",
                                "precision",
                                "normalised-precision",
                                "reliability",
                                "eao",
                                "accuracy-robustness",
                                "speed"));
        };
    }

    /** The reliability diagram. A calibrated tracker's line is the diagonal. */
    public Plot reliability() {
        Plot plot = new Plot(
                        "Reliability (calibration error in brackets)",
                        "confidence",
                        "share of frames with an overlap over 0.5")
                .including(0, 1)
                .across(0, 1);
        for (String tracker : trackers) {
            List<Confidence.Bin> bins = Confidence.reliability(results.trials(tracker));
            if (!bins.isEmpty()) {
                plot.line(
                        legend(tracker, Confidence.calibrationError(bins)),
                        trackers.indexOf(tracker),
                        bins.stream().mapToDouble(Confidence.Bin::confidence).toArray(),
                        bins.stream().mapToDouble(Confidence.Bin::right).toArray());
            }
        }
        double[] ends = {0, 1};
        return plot.line("calibrated", trackers.size(), ends, ends);
    }

    /** Those that sum up a protocol. */
    public List<Plot> summary(Protocol protocol) {
        List<Plot> own = protocol.hasEao()
                ? List.of(eao(protocol), accuracyRobustness(protocol))
                : protocol == Protocol.MOT ? List.of() : List.of(success(protocol), precision());
        return Stream.concat(
                        own.stream(),
                        Stream.of(speed(protocol)).filter(plot -> !plot.series().isEmpty()))
                .toList();
    }

    public Plot eao(Protocol protocol) {
        Plot plot = new Plot(
                        "Expected overlap", "length of the run, frames (the EAO's range is shaded)", "expected overlap")
                .including(0, 1)
                .shade(results.range().low(), results.range().high(), 0.08);
        scored(withEao(protocol), (tracker, scores) -> {
            double[] curve = protocol.eaoCurve(results.trials(tracker)).values();
            plot.line(
                    legend(tracker, requireNonNull(scores.get("eao"))),
                    trackers.indexOf(tracker),
                    IntStream.range(1, curve.length).asDoubleStream().toArray(),
                    Arrays.stream(curve).skip(1).toArray());
        });
        return plot;
    }

    /** Under reset, robustness is shown as the chance of 30 frames with no failure, so that more is better on both axes. */
    public Plot accuracyRobustness(Protocol protocol) {
        String across = protocol == Protocol.MULTISTART ? "robustness" : "reliability";
        Plot plot = new Plot("Accuracy and robustness", across, "accuracy")
                .including(0, 1)
                .across(0, 1);
        scored(
                withEao(protocol),
                (tracker, scores) -> plot.point(
                        tracker,
                        trackers.indexOf(tracker),
                        requireNonNull(scores.get(across)),
                        requireNonNull(scores.get("accuracy"))));
        return plot;
    }

    public Plot speed(Protocol protocol) {
        Plot plot = new Plot("Accuracy against speed", "frames a second", Headings.of(protocol.headline()))
                .including(0, 1)
                .logarithmic();
        trackers.stream()
                .filter(tracker -> Double.isFinite(results.framesPerSecond(tracker)))
                .forEach(tracker -> plot.point(
                        tracker,
                        trackers.indexOf(tracker),
                        results.framesPerSecond(tracker),
                        protocol.headlineScore(results.trials(tracker))));
        return plot;
    }

    private static Protocol withEao(Protocol protocol) {
        if (!protocol.hasEao()) {
            throw new InputException("this plot needs the protocol multistart or reset; compare under one of them");
        }
        return protocol;
    }

    private void scored(Protocol protocol, BiConsumer<String, Map<String, Double>> draw) {
        trackers.stream()
                .filter(tracker -> !results.trials(tracker).isEmpty())
                .forEach(tracker -> draw.accept(tracker, protocol.score(results.trials(tracker))));
    }

    private String legend(String tracker, double score) {
        return String.format(
                Locale.ROOT, "%s [%.3f%s]", tracker, score, results.isComplete(tracker) ? "" : ", partial");
    }

    /** "overlap", "success", or Princeton's "degree", "cpe" or "sae", frame by frame as the mean over seeds, with occlusions shaded. */
    public Plot overTime(Results.Subject sequence, String measure) {
        ToDoubleBiFunction<Trial, Integer> value = switch (measure) {
            case "overlap" -> (trial, frame) -> trial.meanOverlap(frame);
            case "success" ->
                (trial, frame) ->
                        !trial.truth().at(frame).isVisible() ? Double.NaN : PoseScores.succeeds(trial, frame) ? 1 : 0;
            case "degree" -> Princeton::degree;
            case "cpe" -> Princeton::centreError;
            case "sae" -> Princeton::sizeError;
            default ->
                throw InputException.unknown("measure", measure, List.of("overlap", "success", "degree", "cpe", "sae"));
        };
        int length = sequence.truth().length();
        Plot plot = new Plot(sequence.name(), "frame", measure)
                .sized(TIMELINE_WIDTH, TIMELINE_HEIGHT)
                .including(0, 1);
        int from = 1;
        for (int frame = 1; frame <= length; frame++) {
            double shade = shade(sequence.truth().at(frame));
            if (frame == length || shade(sequence.truth().at(frame + 1)) != shade) {
                if (shade > 0) {
                    plot.shade(from - 0.5, frame + 0.5, shade);
                }
                from = frame + 1;
            }
        }
        double[] frames = IntStream.rangeClosed(1, length).asDoubleStream().toArray();
        for (String tracker : trackers) {
            List<Trial> trials = results.trials(tracker, sequence);
            if (!trials.isEmpty()) {
                plot.line(
                        tracker,
                        trackers.indexOf(tracker),
                        frames,
                        IntStream.rangeClosed(1, length)
                                .mapToDouble(frame -> Means.of(trials.stream()
                                        .filter(trial -> frame <= trial.track().length()
                                                && (!trial.truth().crowd().isEmpty()
                                                        || trial.truth()
                                                                        .at(frame)
                                                                        .state()
                                                                != Label.State.UNLABELLED))
                                        .mapToDouble(trial -> value.applyAsDouble(trial, frame))))
                                .toArray());
            }
        }
        return plot;
    }

    private Plot curves(
            Plot plot, Function<Trial, double[]> perTrial, double step, ToDoubleFunction<double[]> summary) {
        for (String tracker : trackers) {
            double[] curve = Means.curve(results.trials(tracker), trial -> perTrial.apply(trial.pooled()));
            if (curve.length > 0) {
                String name = legend(tracker, summary.applyAsDouble(curve));
                plot.line(
                        name,
                        trackers.indexOf(tracker),
                        IntStream.range(0, curve.length)
                                .mapToDouble(i -> i * step)
                                .toArray(),
                        curve);
            }
        }
        return plot.including(0, 1);
    }

    private static double shade(Label label) {
        return label.isHidden() ? 0.25 : label.covered() > 0.1 ? 0.09 : 0;
    }
}
