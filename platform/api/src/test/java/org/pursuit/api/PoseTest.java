package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PoseTest {
    private static final Box FACE = Box.centred(0, 0, 100, 100);

    @Test
    void theNoseGoesLeftWithYawAndUpWithPitch() {
        assertThat(new Pose(FACE, 30, 0, 0).project(0, 0, 1)).containsExactly(new double[] {-50, 0}, within(1e-4));
        assertThat(new Pose(FACE, 0, 30, 0).project(0, 0, 1)).containsExactly(new double[] {0, -50}, within(1e-4));
    }

    @Test
    void rollIsCounterClockwiseOnScreen() {
        assertThat(new Pose(FACE, 0, 0, 90).project(0.5, 0, 0)).containsExactly(new double[] {0, -50}, within(1e-4));
    }

    @Test
    void onlyAnglesThatBothKnowAreCompared() {
        assertThat(new Pose(FACE, 40, 5, 10).turnFrom(Pose.ellipse(FACE, 3))).isEqualTo(7);
    }
}
