package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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

    @Test
    void itsBoxFollowsATargetThatGrowsWideAndFlat() {
        IntFunction<Box> path = t -> Box.centred(100 + 2 * t, 120, 40 + t, 60 - 0.5 * t);
        Box box = last(path, 50, t -> false).box();
        assertThat(box.overlap(path.apply(50))).isGreaterThan(0.7);
        assertThat(box.width() / box.height()).isGreaterThan(1.7);
    }

    /** The target fades into the wall so slowly that the features which learn go along with it. */
    @Test
    void itIsNotSureOfATargetThatHasFadedAway() {
        Box place = new Box(130, 90, 44, 56);
        Frame with = Samples.all(Scenes.following(t -> place, 1, false, 1)).get(0);
        byte[] without = Samples.all(Scenes.following(t -> place.shifted(900, 0), 1, false, 1))
                .get(0)
                .rgb();
        try (Run run = new Run(
                Samples.environment(), Samples.environment().tracker("pursuit"), new Run.Options(1, "cpu", 1))) {
            run.start(with, place);
            List<Estimate> track = new ArrayList<>();
            for (int t = 1; t <= 200; t++) {
                byte[] mixed = new byte[without.length];
                for (int i = 0; i < mixed.length; i++) {
                    mixed[i] = (byte) (((with.rgb()[i] & 255) * (200 - t) + (without[i] & 255) * t) / 200);
                }
                track.add(run.track(with.withRgb(mixed).withNumber(t + 1)));
            }
            assertThat(track.get(5).confidence()).isGreaterThan(0.7);
            assertThat(track.get(199).confidence()).isLessThan(0.3);
        }
    }
}
