package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Truth;

/** The conventions for scoring. Each takes, for each sequence, the trials of its runs. */
public enum Protocol {
    OTB(
            "auc",
            "OTB one-pass evaluation, as in the got10k toolkit. AUC is the mean share of frames with an overlap strictly above 0, 0.05 .. 1; "
                    + "precision is the share within 20 pixels; normalised precision is the mean of its curve. Frame 1 counts as exact, frames whose truth is NaN or flagged as hidden are dropped, and sequences weigh equally."),
    PYTRACKING(
            "auc",
            "One-pass evaluation as in pytracking. It differs from otb in that a frame whose target is hidden or has no box stays in, and counts as a miss, "
                    + "as LaSOT's flagged frames do; a box with no size repeats the one before; and normalised precision is read at 0.2."),
    GOT10K(
            "ao",
            "GOT-10k validation. AO is the mean overlap and SR the share above 0.5, over the pooled frames of all sequences and runs, "
                    + "without frame 1 and frames of a hidden target, with boxes clipped to the image."),
    LONGTERM(
            "f_score",
            "VOT long-term. Precision and recall of rasterised overlap, at the threshold of confidence that gives the highest F; runs are averaged, then sequences."),
    PTB(
            "auc",
            "Princeton success degree: the overlap, 1 if tracker and truth both say hidden, -1 if only one does. AUC is the mean share of frames above 0, 0.05 .. 1. "
                    + "CPE and SAE are pixel errors of centre and size. MI (wrongly called hidden), FT (wrongly called visible) and MT (no overlap) are frames per sequence. "
                    + "Recovery is the median of the frames from a reappearance to an overlap above 0.5."),
    POSE(
            "success",
            "Face pose. Success is the share of the visible frames in which the tracker says visible, the overlap is above 0.5 and each known angle is within 15 degrees. "
                    + "The errors are means in degrees, within 45 degrees of frontal, over the frames that the tracker calls visible."),
    DAVIS(
            "jf",
            "DAVIS, as in its toolkit. J is the masks' overlap, and F the agreement of their boundaries within 0.8% of the image's diagonal; J&F is their mean. "
                    + "The first and the last frame are left out, and objects weigh equally. A box with no mask counts as filled."),
    MOT("idf1", Mot.CONVENTION + " Counts are averaged over runs, and summed over sequences."),
    MULTISTART(
            "eao",
            "VOT multi-start, as in the VOT toolkit. A run starts at each anchor, and fails at 10 frames in a row with an overlap of 0.1 or less. "
                    + "Accuracy is the mean overlap before that, robustness the share of the frames before that, and EAO the expected overlap over a range of lengths."),
    RESET(
            "eao",
            "VOT reset, in the variant of the VOT Python toolkit. The tracker starts afresh 5 frames after its overlap falls to 0. "
                    + "Accuracy leaves out 10 frames after each start. Robustness is the failures in a sequence, so lower is better. EAO is the expected overlap over a range of lengths."),
    RESET_PYSOT(
            "eao",
            "VOT reset, in the variant of pysot. The tracker starts afresh 5 frames after its overlap falls to 0. "
                    + "Accuracy leaves out 10 frames after each start. Robustness is the failures in 100 frames, so lower is better. EAO is the expected overlap over a range of lengths."),
    TRE(
            "auc",
            "OTB temporal robustness: 20 starts along each sequence. Their frames are pooled and scored as in the one-pass evaluation, and sequences weigh equally."),
    SRE(
            "auc",
            "OTB spatial robustness: 12 shifted or scaled first boxes. Their frames are pooled and scored as in the one-pass evaluation, and sequences weigh equally.");

    private final String headline;
    private final String convention;

    Protocol(String headline, String convention) {
        this.headline = headline;
        this.convention = convention;
    }

    public static Protocol named(String id) {
        return Arrays.stream(values())
                .filter(protocol -> protocol.id().equals(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "protocol",
                        id,
                        Arrays.stream(values()).map(Protocol::id).toList()));
    }

    /** The usual convention for some runs. */
    public static Protocol suiting(Schedule schedule, Truth truth) {
        return schedule != Schedule.ONE_PASS
                ? valueOf(schedule.name())
                : truth.crowd().isEmpty() ? OTB : MOT;
    }

    public Schedule schedule() {
        return switch (this) {
            case MULTISTART, RESET, TRE, SRE -> Schedule.valueOf(name());
            case RESET_PYSOT -> Schedule.RESET;
            default -> Schedule.ONE_PASS;
        };
    }

    public boolean hasEao() {
        return headline.equals("eao");
    }

    /** A reset run, for one, would look far better than it is if it were scored as one pass. */
    public void requireFor(Schedule runs) {
        if (runs != schedule()) {
            throw new InputException("these are " + runs.id() + " runs, and " + id() + " scores "
                    + schedule().id() + " runs; use the protocol "
                    + suiting(runs, Truth.NONE).id() + ", or run them again");
        }
    }

    public EaoCurve eaoCurve(List<List<Trial>> sequences) {
        return EaoCurve.joined(sequences.stream().map(this::ownCurve).toList());
    }

    /** Gives the headline score of a resample of the sequences, named by their places. */
    public ToDoubleFunction<int[]> resampling(List<List<Trial>> sequences) {
        if (hasEao()) {
            List<EaoCurve> curves = sequences.stream().map(this::ownCurve).toList();
            return picks -> eao(
                    EaoCurve.joined(IntStream.of(picks).mapToObj(curves::get).toList()), sequences);
        }
        if (this == MOT) {
            List<MotCounts> counts = sequences.stream().map(MotCounts::of).toList();
            return picks ->
                    MotCounts.sum(IntStream.of(picks).mapToObj(counts::get)).idf1();
        }
        double[] scores = sequences.stream()
                .mapToDouble(runs -> headlineScore(List.of(runs)))
                .toArray();
        return picks -> Means.of(IntStream.of(picks).mapToDouble(pick -> scores[pick]));
    }

    private EaoCurve ownCurve(List<Trial> runs) {
        return this == MULTISTART
                ? MultiStart.curve(runs)
                : this == RESET ? Reset.curve(runs) : Reset.curveAsPysot(runs);
    }

    /** Each tool takes the range's ends in its own way. */
    private double eao(EaoCurve curve, List<List<Trial>> sequences) {
        if (sequences.isEmpty()) {
            return Double.NaN;
        }
        EaoRange range = sequences.get(0).get(0).passes().range();
        return this == MULTISTART
                ? curve.mean(range.low(), range.high())
                : curve.mean(this == RESET ? range.low() : range.low() - 1, curve.longest());
    }

    /** Whether it says anything about an annotation. */
    public boolean appliesTo(Truth truth) {
        if (this == DAVIS) {
            return truth.labels().stream()
                    .skip(1)
                    .anyMatch(
                            label -> label.outline() != null && label.outline().isMask());
        }
        if (this == PYTRACKING) {
            return truth.labels().stream().anyMatch(Label::isHidden);
        }
        return this == POSE
                ? truth.labels().stream().anyMatch(label -> label.pose().isKnown())
                : (this == MOT) != truth.crowd().isEmpty();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name of the score that ranks. */
    public String headline() {
        return headline;
    }

    public String convention() {
        return convention;
    }

    public double headlineScore(List<List<Trial>> sequences) {
        return Objects.requireNonNull(score(sequences).get(headline));
    }

    /** The scores by name, the headline first. Shares are in 0..1, and NaN means that a score does not apply. */
    public Map<String, Double> score(List<List<Trial>> sequences) {
        sequences.forEach(
                runs -> runs.forEach(trial -> requireFor(trial.passes().schedule())));
        Map<String, Double> scores = new LinkedHashMap<>();
        if (hasEao()) {
            scores.put("eao", eao(eaoCurve(sequences), sequences));
        }
        BiConsumer<String, ToDoubleFunction<Trial>> mean =
                (name, score) -> scores.put(name, Means.overSequences(sequences, score));
        switch (this) {
            case OTB -> {
                mean.accept("auc", Otb::auc);
                mean.accept("precision", Otb::precision);
                mean.accept("normalised_precision", Otb::normalisedPrecision);
                mean.accept("normalised_precision_20", trial -> Otb.normalisedCurve(trial)[20]);
            }
            case PYTRACKING -> Pytracking.score(sequences, scores);
            case DAVIS ->
                scores.putAll(Davis.scores(sequences.stream()
                        .map(runs -> Davis.mean(runs.stream().map(Davis::of).toList()))
                        .toList()));
            case TRE, SRE ->
                scores.putAll(OTB.score(sequences.stream()
                        .map(runs -> runs.stream().map(Trial::pooled).toList())
                        .toList()));
            case MULTISTART -> MultiStart.score(sequences, scores);
            case RESET -> Reset.score(sequences, scores);
            case RESET_PYSOT -> Reset.scoreAsPysot(sequences, scores);
            case GOT10K -> {
                double[] overlaps = Got10k.overlaps(sequences);
                scores.put("ao", Means.of(Arrays.stream(overlaps)));
                scores.put("sr", Means.share(overlaps, overlap -> overlap > 0.5));
            }
            case LONGTERM -> {
                LongTerm best = LongTerm.best(sequences);
                scores.put("f_score", best.fScore());
                scores.put("precision", best.precision());
                scores.put("recall", best.recall());
            }
            case POSE -> {
                mean.accept("success", PoseScores::success);
                mean.accept("yaw_error", trial -> PoseScores.error(trial, Pose::yaw));
                mean.accept("pitch_error", trial -> PoseScores.error(trial, Pose::pitch));
                mean.accept("roll_error", trial -> PoseScores.error(trial, Pose::roll));
            }
            case MOT -> {
                MotCounts.sum(sequences.stream().map(MotCounts::of))
                        .scores()
                        .forEach((name, score) -> scores.put(name, sequences.isEmpty() ? Double.NaN : score));
                scores.putAll(MotCounts.byClass(sequences));
            }
            case PTB -> {
                princeton(mean);
                double[] delays = sequences.stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(Recovery::delays)
                        .toArray();
                scores.put("recovery_frames", Means.median(Arrays.stream(delays)));
                scores.put("recovered", Means.share(delays, Double::isFinite));
            }
        }
        return scores;
    }

    private static void princeton(BiConsumer<String, ToDoubleFunction<Trial>> mean) {
        mean.accept("auc", Princeton::auc);
        mean.accept("mean_overlap", trial -> Means.of(Arrays.stream(Princeton.degrees(trial))));
        mean.accept("success_50", trial -> Means.share(Princeton.degrees(trial), degree -> degree > 0.5));
        mean.accept(
                "cpe",
                trial -> Means.of(
                        trial.frames(Label::isVisible).mapToDouble(frame -> Princeton.centreError(trial, frame))));
        mean.accept(
                "sae",
                trial -> Means.of(
                        trial.frames(Label::isVisible).mapToDouble(frame -> Princeton.sizeError(trial, frame))));
        Map<String, ToDoubleFunction<Trial>> counts = new LinkedHashMap<>();
        counts.put("mi", trial -> (double) Princeton.misses(trial));
        counts.put("ft", trial -> (double) Princeton.falseTracks(trial));
        counts.put("mt", trial -> (double) Princeton.mismatches(trial));
        counts.forEach(mean);
        counts.forEach((name, count) ->
                mean.accept(name + "_rate", trial -> count.applyAsDouble(trial) / Princeton.degrees(trial).length));
        mean.accept(
                "hidden_recall",
                trial -> 1
                        - Princeton.falseTracks(trial)
                                / (double) trial.frames(Label::isHidden).count());
    }
}
