package org.pursuit.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.ReadAhead;
import org.pursuit.experiments.Run;

/** Runs several attempts in step over the same frames. One that fails ends alone. */
record Pass(Lab lab, Clip whole, List<Attempt> attempts, Changes changes, Background background) {
    /** The front need not hear of every frame. */
    private static final long TELL_NANOSECONDS = 30_000_000;

    void run() {
        long told = System.nanoTime();
        Map<Attempt, Stepper> steppers = new LinkedHashMap<>();
        String ending = "stopped";
        try {
            attempts.forEach(attempt -> guarded(
                    attempt,
                    () -> steppers.put(attempt, new Stepper(lab, attempt.setup().orElseThrow(), whole))));
            try (FrameStream frames =
                    new ReadAhead(attempts.get(0).setup().orElseThrow().clip(whole))) {
                for (Frame frame = frames.next();
                        frame != null && attempts.stream().anyMatch(Attempt::isRunning);
                        frame = frames.next()) {
                    step(steppers, frame);
                    if (System.nanoTime() - told > TELL_NANOSECONDS) {
                        told = System.nanoTime();
                        changes.fire(Changes.Topic.TRACKS);
                    }
                }
            }
            ending = "";
        } finally {
            for (Attempt attempt : attempts.stream().filter(Attempt::isRunning).toList()) {
                Stepper stepper = steppers.get(attempt);
                Run.Stats stats = stepper == null ? null : stepper.run.stats();
                attempt.end(
                        ending.isEmpty() && stats != null
                                ? Math.round(stats.frames() / stats.trackerSeconds()) + " fps"
                                : ending);
            }
            changes.fire(Changes.Topic.RUNS, Changes.Topic.TRACKS);
            steppers.values().forEach(stepper -> background.guarded(stepper::close));
        }
    }

    private void step(Map<Attempt, Stepper> steppers, Frame frame) {
        steppers.forEach((attempt, stepper) -> guarded(attempt, () -> {
            Estimate estimate = stepper.step(frame);
            attempt.record(stepper.position(), estimate, stepper.run.insight());
        }));
    }

    private void guarded(Attempt attempt, Runnable work) {
        try {
            if (attempt.isRunning()) {
                work.run();
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            attempt.end("failed: " + Background.describe(e));
            background.fail(new InputException(
                    attempt.name() + " failed at frame " + (attempt.reached() + 1) + ": " + Background.describe(e), e));
            changes.fire(Changes.Topic.RUNS);
        }
    }
}
