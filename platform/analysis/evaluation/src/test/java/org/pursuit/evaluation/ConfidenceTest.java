package org.pursuit.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

class ConfidenceTest {
    private static final Box TARGET = new Box(0, 0, 10, 10);
    private static final Box OFF = TARGET.shifted(50, 0);

    /** Four frames claim 0.75, and three are right. Two claim 0.25, and both are wrong. */
    @Test
    void calibrationAndRankingAreAsWorkedOutByHand() {
        Estimate right = new Estimate(TARGET, true, 0.75);
        Estimate doubted = new Estimate(OFF, true, 0.25);
        Trial trial = new Trial(
                new Track(List.of(right, right, right, right, new Estimate(OFF, true, 0.75), doubted, doubted)),
                new Truth(Collections.nCopies(7, Label.visible(TARGET))));
        assertThat(Confidence.reliability(List.of(List.of(trial))))
                .containsExactly(new Confidence.Bin(2, 0.25, 0), new Confidence.Bin(4, 0.75, 0.75));
        Map<String, Double> scores = Confidence.score(List.of(List.of(trial)));
        assertThat(scores.get("calibration_error")).isCloseTo(2 * 0.25 / 6, within(1e-9));
        assertThat(scores.get("auroc")).isCloseTo(2.5 / 3, within(1e-9));
    }
}
