package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Truth;

/** The conventions for scoring. Each takes, for each sequence, the trials of its runs. */
public enum Protocol {
    OTB(
            "auc",
            "OTB one-pass evaluation, as in the got10k toolkit. AUC is the mean share of frames with an overlap strictly above 0, 0.05 .. 1; "
                    + "precision is the share within 20 pixels; normalised precision is the mean of its curve. Frame 1 counts as exact, frames whose truth is NaN are dropped, and sequences weigh equally."),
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
    MOT("idf1", Mot.CONVENTION + " Runs are averaged, then sequences.");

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

    /** The usual convention for an annotation. */
    public static Protocol suiting(Truth truth) {
        return truth.crowd().isEmpty() ? OTB : MOT;
    }

    /** Whether it says anything about an annotation. */
    public boolean appliesTo(Truth truth) {
        return this == POSE
                ? truth.labels().stream().anyMatch(label -> label.pose().isKnown())
                : (this == MOT) != truth.crowd().isEmpty();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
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
        Map<String, Double> scores = new LinkedHashMap<>();
        BiConsumer<String, ToDoubleFunction<Trial>> mean =
                (name, score) -> scores.put(name, Means.overSequences(sequences, score));
        switch (this) {
            case OTB -> {
                mean.accept("auc", Otb::auc);
                mean.accept("precision", Otb::precision);
                mean.accept("normalised_precision", Otb::normalisedPrecision);
                mean.accept("normalised_precision_20", trial -> Otb.normalisedCurve(trial)[20]);
            }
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
                IdentityHashMap<Trial, Map<String, Double>> scored = new IdentityHashMap<>();
                for (String name :
                        List.of("idf1", "mota", "hota", "id_switches", "false_positives", "false_negatives")) {
                    mean.accept(
                            name,
                            trial -> Objects.requireNonNull(scored.computeIfAbsent(
                                            trial,
                                            each -> Mot.score(each.track().sightings(), each.trueSightings()))
                                    .get(name)));
                }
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
