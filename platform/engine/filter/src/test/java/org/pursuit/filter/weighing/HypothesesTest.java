package org.pursuit.filter.weighing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;

class HypothesesTest {
    private static final Box IMAGE = new Box(0, 0, 800, 600);
    private static final Box START = new Box(100, 100, 40, 40);
    private static final Weighing WEIGHING = new Weighing(Map.of(
            "a.look", new Weighing.Row(0, 1, 0),
            "motion", new Weighing.Row(0, 0.2, 0),
            "surprise", new Weighing.Row(0, -0.4, 0),
            "rival", new Weighing.Row(0, -6, 0),
            "posterior", new Weighing.Row(0, 0, 1)));

    private final Hypotheses filter = new Hypotheses(WEIGHING, IMAGE, START);

    private static Observation.Proposal looking(Box box, double look) {
        return new Observation.Proposal(box, Map.of("a.look", look));
    }

    private static Observation of(Observation.Proposal... proposals) {
        return new Observation(List.of(proposals), 0, 0, List.of(), false);
    }

    @Test
    void thePosteriorIsTheSoftmaxOfTheOddsBesideHidden() {
        Hypotheses plain = new Hypotheses(new Weighing(Map.of("a.look", new Weighing.Row(0, 1, 0))), IMAGE, START);
        assertThat(plain.weigh(of(looking(START, Math.log(6)), looking(START.shifted(90, 0), Math.log(3)))).stream()
                        .mapToDouble(Decision.Weighed::probability)
                        .toArray())
                .containsExactly(new double[] {0.6, 0.3}, within(1e-9));
    }

    @Test
    void aHiddenTargetCoastsOnAndIsNotSure() {
        for (int t = 1; t <= 20; t++) {
            filter.step(of(looking(START.shifted(4 * t, 0), 5)));
        }
        filter.step(of());
        Decision second = filter.step(of(looking(START.shifted(300, 0), -5)));
        assertThat(second.chosen()).isEqualTo(-1);
        assertThat(second.probability()).isZero();
        assertThat(second.box().x()).isCloseTo(START.x() + 88, within(1.0));
    }

    @Test
    void aFarLookAlikeDoesNotWinJustByBeingSeenAgain() {
        Box far = START.shifted(400, 0);
        for (int t = 1; t <= 4; t++) {
            assertThat(filter.step(of(looking(far, 3))).probability()).isLessThan(0.5);
        }
        assertThat(filter.step(of(looking(far, 3), looking(START, 3))).box()).isEqualTo(START);
    }

    @Test
    void strongEvidenceCarriesAFarJumpButNothingIsLearnedFromItAtOnce() {
        Decision leap = filter.step(of(looking(START.shifted(400, 0), 15)));
        assertThat(leap.probability()).isGreaterThan(0.9);
        assertThat(leap.leap()).isTrue();
        assertThat(leap.held()).isZero();
        assertThat(filter.step(of(looking(START.shifted(400, 0), 15))).held()).isOne();
    }

    @Test
    void aJumpThatTheCameraMadeTooIsNoLeap() {
        Decision moved =
                filter.step(new Observation(List.of(looking(START.shifted(120, 0), 3)), 120, 0, List.of(), false));
        assertThat(moved.leap()).isFalse();
        assertThat(moved.probability()).isCloseTo(Weighing.probability(3), within(1e-3));
    }

    @Test
    void aNeighbourThatWasSeenBesideTheTargetIsNotTakenForIt() {
        Box beside = START.shifted(42, 0);
        Hypotheses unwarned = new Hypotheses(WEIGHING, IMAGE, START);
        for (int t = 1; t <= 15; t++) {
            filter.step(of(looking(START, 6), looking(beside, 6)));
            unwarned.step(of(looking(START, 6)));
        }
        assertThat(unwarned.step(of(looking(beside, 6))).probability()).isGreaterThan(0.7);
        assertThat(filter.step(of(looking(beside, 6))).probability()).isLessThan(0.2);
    }

    @Test
    void anotherTargetsPlaceIsARival() {
        assertThat(filter.weigh(new Observation(List.of(looking(START, 3)), 0, 0, List.of(START), false))
                        .get(0)
                        .probability())
                .isLessThan(0.2);
    }

    @Test
    void aSlowDriftDoesNotLowerTheLevelThatEvidenceIsHeldTo() {
        EvidenceLevels levels = new EvidenceLevels();
        for (int t = 0; t < 300; t++) {
            levels.learn(Map.of("a.look", t < 20 ? 1 : 1 - (t - 20) / 400.0));
        }
        assertThat(levels.terms(Map.of("a.look", 0.3)).get("a.look.shortfall")).isCloseTo(0.7, within(1e-9));
    }
}
