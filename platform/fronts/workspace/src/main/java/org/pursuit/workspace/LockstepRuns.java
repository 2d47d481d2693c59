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
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;

/** Runs several runs in step over the same frames. One that fails ends alone. */
record LockstepRuns(
        RunEnvironment environment,
        Clip whole,
        List<LiveRun> liveRuns,
        ChangeEvents changes,
        BackgroundTasks background) {
    /** The front need not hear of every frame. */
    static final long TELL_NANOSECONDS = 30_000_000;

    void run() {
        long told = System.nanoTime();
        Map<LiveRun, Run> runs = new LinkedHashMap<>();
        String ending = LiveRun.STOPPED;
        try {
            liveRuns.forEach(liveRun -> guarded(
                    liveRun,
                    () -> runs.put(liveRun, liveRun.setup().orElseThrow().open(environment, whole))));
            try (FrameStream frames = Playback.between(whole, liveRuns.get(0).firstFrame(), Integer.MAX_VALUE)) {
                for (Frame frame = frames.next();
                        frame != null && liveRuns.stream().anyMatch(LiveRun::isRunning);
                        frame = frames.next()) {
                    step(runs, frame);
                    if (System.nanoTime() - told > TELL_NANOSECONDS) {
                        told = System.nanoTime();
                        changes.fire(ChangeEvents.Topic.TRACKS);
                    }
                }
            }
            ending = "";
        } finally {
            for (LiveRun liveRun : liveRuns.stream().filter(LiveRun::isRunning).toList()) {
                Run run = runs.get(liveRun);
                Run.Stats stats = run == null ? null : run.stats();
                liveRun.end(
                        ending.isEmpty() && stats != null
                                ? LiveRun.speed(stats.frames() / stats.trackerSeconds())
                                : ending);
            }
            changes.fire(ChangeEvents.Topic.RUNS, ChangeEvents.Topic.TRACKS);
            runs.values().forEach(run -> background.guarded(run::close));
        }
    }

    private void step(Map<LiveRun, Run> runs, Frame frame) {
        runs.forEach((liveRun, run) -> guarded(liveRun, () -> {
            Estimate estimate = run.step(frame);
            liveRun.record(run.position(), frame.time(), estimate, run.insight());
        }));
    }

    private void guarded(LiveRun liveRun, Runnable work) {
        try {
            if (liveRun.isRunning()) {
                work.run();
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            liveRun.end(LiveRun.FAILED + ": " + BackgroundTasks.describe(e));
            background.fail(new InputException(
                    liveRun.name() + " failed at frame " + (liveRun.reached() + 1) + ": " + BackgroundTasks.describe(e),
                    e));
            changes.fire(ChangeEvents.Topic.RUNS);
        }
    }
}
