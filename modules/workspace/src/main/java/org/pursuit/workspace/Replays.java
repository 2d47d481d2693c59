package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pursuit.api.Estimate;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Lab;

/** Runs repeat, so what a tracker thought in any frame can be had by running it again to there. */
final class Replays {
    /** Stored tracks are rounded. */
    private static final double SAME_PLACE = 0.01;

    private record Replay(Stepper stepper, FrameStream frames) {}

    private final Map<Attempt, Replay> open = new HashMap<>();

    /** Whether an attempt lacks its thoughts, or a feature's heat, for a frame. No feature is the empty text. */
    static boolean lacks(Attempt attempt, int frame, String feature) {
        return attempt.canReplay(frame)
                && (attempt.thoughts(frame).isEmpty()
                        || (!feature.isEmpty()
                                && (attempt.heat().frame() != frame
                                        || !attempt.heat().feature().equals(feature))));
    }

    /** It gives way when asked, and later goes on from where it was. */
    void reach(Lab lab, Clip whole, Attempt attempt, int frame, String feature, BooleanSupplier giveWay) {
        try {
            if (open.containsKey(attempt) && open.get(attempt).stepper.position() > frame) {
                close(attempt);
            }
            Setup setup = attempt.setup().orElseThrow();
            Replay replay = open.computeIfAbsent(
                    attempt,
                    key -> new Replay(
                            new Stepper(lab, setup, whole), setup.clip(whole).open()));
            while (replay.stepper.position() < frame && !giveWay.getAsBoolean()) {
                step(attempt, replay);
            }
            if (replay.stepper.position() == frame) {
                attempt.record(frame, attempt.at(frame).estimate(), replay.stepper.run.insight());
                attempt.heat(new Attempt.Heat(frame, feature, replay.stepper.run.likeness(feature)));
            }
        } catch (RuntimeException | LinkageError e) {
            attempt.cannotReplay();
            close(attempt);
            throw new InputException(
                    "the particles of " + attempt.name() + " cannot be shown: " + Background.describe(e), e);
        }
    }

    void keepOnly(List<Attempt> wanted) {
        List.copyOf(open.keySet()).stream()
                .filter(attempt -> !wanted.contains(attempt))
                .forEach(this::close);
    }

    private static void step(Attempt attempt, Replay replay) {
        Estimate again = replay.stepper.step(requireNonNull(replay.frames.next(), "the footage has become shorter"));
        int frame = replay.stepper.position();
        Estimate first = attempt.at(frame).estimate();
        if (again.box().centreDistance(first.box()) > SAME_PLACE) {
            throw new InputException("it now gives another track; run it again");
        }
        if (attempt.thoughts(frame).isEmpty()) {
            attempt.record(frame, first, replay.stepper.run.insight());
        }
    }

    private void close(Attempt attempt) {
        Replay replay = open.remove(attempt);
        if (replay != null) {
            replay.frames.close();
            replay.stepper.close();
        }
    }
}
