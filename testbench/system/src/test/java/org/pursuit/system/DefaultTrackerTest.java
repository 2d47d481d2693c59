package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Run;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.Samples;

/** Mechanisms, on rendered footage. {@link RealFootageTest} has the figures. */
class DefaultTrackerTest {
    private static Estimate last(IntFunction<Box> path, int length, IntPredicate dark) {
        try (Run run = new Run(
                Samples.environment(), Samples.environment().tracker("pursuit"), new Run.Options(1, "cpu", 1))) {
            Estimate estimate = Estimate.MISSING;
            for (Frame frame : Samples.all(Scenes.following(path::apply, length, false, 1))) {
                boolean blocked = dark.test(frame.number());
                estimate = frame.number() == 1
                        ? run.start(frame, path.apply(1))
                        : run.track(blocked ? frame.withRgb(new byte[frame.rgb().length]) : frame);
                assertThat(blocked && estimate.visible())
                        .as("seen in dark frame %d", frame.number())
                        .isFalse();
            }
            return estimate;
        }
    }

    @ParameterizedTest
    @CsvSource({"28, 1.02", "112, 0.98"})
    void itFollowsAFourfoldChangeOfSize(double side, double growth) {
        IntFunction<Box> path =
                t -> Box.centred(130 + t, 120, side * Math.pow(growth, t - 1), 1.2 * side * Math.pow(growth, t - 1));
        assertThat(last(path, 71, t -> false).box().overlap(path.apply(71))).isGreaterThan(0.6);
    }

    @Test
    void itRegainsATargetThatCrossedTheFrameUnseen() {
        IntFunction<Box> path = t -> t < 30 ? new Box(20 + t, 30, 30, 36) : new Box(260, 200 - t, 30, 36);
        Estimate estimate = last(path, 60, t -> t >= 10 && t < 50);
        assertThat(estimate.visible()).isTrue();
        assertThat(estimate.box().overlap(path.apply(60))).isGreaterThan(0.6);
    }
}
