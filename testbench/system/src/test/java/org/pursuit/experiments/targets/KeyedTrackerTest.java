package org.pursuit.experiments.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Run;
import org.pursuit.files.boxes.Key;
import org.pursuit.system.support.Samples;

/** It lies beside the system tests, because it needs a tracker. */
class KeyedTrackerTest {
    @Test
    void aTargetThatLongYieldsToAnotherIsNotGuessedOutsideThePicture() {
        List<Frame> frames = Samples.frames(30);
        Frame last = frames.get(29);
        try (KeyedTracker tracker = new KeyedTracker(
                new Key(1, 1, Samples.place(1), true, "key"),
                200,
                new RunPool(() ->
                        new Run(Samples.environment(), Samples.environment().tracker("kcf"), Run.Options.seeded(1))))) {
            for (Frame frame : frames) {
                tracker.step(frame, List.of());
                tracker.conclude(frame, List.of(), false);
            }
            for (int yielded = 0; yielded < 150; yielded++) {
                tracker.step(last, List.of());
                Estimate guess = tracker.conclude(last, List.of(tracker.expected()), true);
                assertThat(guess.visible()).isFalse();
                assertThat(guess.box().sharedArea(last.bounds())).isPositive();
            }
            assertThat(tracker.expected().sharedArea(last.bounds()))
                    .as("where it was heading")
                    .isZero();
        }
    }
}
