package org.pursuit.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.overlaps.VotOverlap;

/** Expected values are worked by hand from the toolkits' rules. */
class ProtocolTest {
    private static final Box BOX = new Box(10, 10, 100, 100);
    private static final Label SEEN = Label.visible(BOX);
    private static final Label HIDDEN = Label.hidden(Box.NONE);
    private static final Estimate EXACT = new Estimate(BOX, true, 1);
    private static final Estimate HALF = new Estimate(new Box(10, 10, 100, 50), true, 0.8);
    private static final Estimate LOST = new Estimate(BOX.shifted(300, 400), true, 0.1);
    private static final Estimate GONE = new Estimate(BOX, false, 0);

    private static Trial trial(List<Label> labels, Estimate... estimates) {
        return new Trial(new Track(List.of(estimates)), new Truth(labels));
    }

    private static Trial seen(Estimate... estimates) {
        return trial(Collections.nCopies(estimates.length, SEEN), estimates);
    }

    private static void assertScores(Protocol protocol, Map<String, Double> expected, Trial... sequences) {
        Map<String, Double> scores =
                protocol.score(Stream.of(sequences).map(List::of).toList());
        expected.forEach((name, value) -> assertThat(scores.get(name)).as(name).isCloseTo(value, within(1e-9)));
    }

    @Test
    void otbCountsFrameOneAsExactAndOverlapsStrictlyAboveEachThreshold() {
        assertScores(
                Protocol.OTB,
                Map.of(
                        "auc",
                        (20 + 10) / 42.0,
                        "precision",
                        0.5,
                        "normalised_precision",
                        (51 + 26) / 102.0,
                        "normalised_precision_20",
                        0.5),
                seen(LOST, HALF));
    }

    @Test
    void otbPrecisionIncludesExactlyTwentyPixels() {
        assertScores(Protocol.OTB, Map.of("precision", 1.0), seen(EXACT, new Estimate(BOX.shifted(12, 16), true, 1)));
    }

    @Test
    void otbWeighsSequencesEquallyDropsHiddenFramesAndKeepsEmptyRows() {
        assertScores(
                Protocol.OTB,
                Map.of("precision", (1 + 0.25) / 2),
                trial(List.of(SEEN, HIDDEN), EXACT, LOST),
                trial(List.of(SEEN, Label.UNLABELLED, SEEN, SEEN), EXACT, EXACT, LOST, LOST));
    }

    @Test
    void got10kPoolsFramesWithoutTheFirstAndTheHidden() {
        assertScores(
                Protocol.GOT10K,
                Map.of("ao", 2.5 / 3, "sr", 2 / 3.0),
                trial(List.of(SEEN, SEEN, HIDDEN), LOST, HALF, LOST),
                seen(LOST, EXACT, EXACT));
    }

    @Test
    void got10kMovesANegativeCornerWithoutShorteningTheBox() {
        Trial trial = trial(
                List.of(SEEN, Label.visible(new Box(0, 10, 100, 100))),
                EXACT,
                new Estimate(new Box(-30, 10, 100, 100), true, 1));
        assertScores(
                Protocol.GOT10K, Map.of("ao", 1.0), new Trial(trial.track(), trial.truth(), new Box(0, 0, 640, 480)));
    }

    @Test
    void longTermTakesTheThresholdWithTheBestF() {
        // At 0.8 two frames are kept, with overlaps 1 and 0.5, of four that have a target.
        assertScores(
                Protocol.LONGTERM,
                Map.of("precision", 0.75, "recall", 0.375, "f_score", 0.5),
                trial(List.of(SEEN, SEEN, SEEN, HIDDEN, SEEN), EXACT, EXACT, HALF, LOST, LOST));
    }

    @Test
    void longTermOverlapIsOfWholePixelsInsideTheImage() {
        assertThat(VotOverlap.of(new Estimate(new Box(10.4, 9.6, 500, 100.2), true, 1), SEEN, new Box(0, 0, 110, 200)))
                .isEqualTo(1);
        assertThat(VotOverlap.of(Estimate.MISSING, HIDDEN, Box.NONE)).isEqualTo(1);
    }

    @Test
    void princetonScoresAgreementOnOcclusion() {
        Trial trial = trial(List.of(SEEN, SEEN, HIDDEN, HIDDEN, SEEN, SEEN), EXACT, HALF, GONE, EXACT, GONE, LOST);
        assertScores(
                Protocol.PTB,
                Map.of(
                        "mean_overlap",
                        (1 + 0.5 + 1 - 1 - 1) / 6,
                        "success_50",
                        2 / 6.0,
                        "auc",
                        50 / 126.0,
                        "cpe",
                        525 / 3.0,
                        "sae",
                        50 / 3.0,
                        "mi",
                        1.0,
                        "ft",
                        1.0,
                        "mt",
                        1.0,
                        "mi_rate",
                        1 / 6.0,
                        "hidden_recall",
                        0.5),
                trial);
    }

    @Test
    void recoveryCountsFramesFromEachReappearance() {
        Trial trial = trial(
                List.of(SEEN, HIDDEN, SEEN, SEEN, SEEN, HIDDEN, SEEN, HIDDEN, SEEN),
                EXACT,
                GONE,
                GONE,
                HALF,
                EXACT,
                GONE,
                LOST,
                GONE,
                EXACT);
        assertThat(Recovery.delays(trial)).containsExactly(2.0, Double.POSITIVE_INFINITY, 0.0);
        assertScores(Protocol.PTB, Map.of("recovery_frames", 2.0, "recovered", 2 / 3.0), trial);
    }

    @Test
    void confidenceIsJudgedOnThePooledLostAndHeldFrames() {
        Estimate sureAndLost = new Estimate(LOST.box(), true, 0.9);
        assertThat(Confidence.score(List.of(
                        List.of(seen(EXACT, sureAndLost, EXACT)),
                        List.of(seen(EXACT, LOST, LOST, sureAndLost.hidden(), GONE, HALF)))))
                .containsEntry("sure_when_lost", 0.25)
                .containsEntry("hidden_when_on", 0.5)
                .containsEntry("sure_when_on", 0.5);
    }
}
