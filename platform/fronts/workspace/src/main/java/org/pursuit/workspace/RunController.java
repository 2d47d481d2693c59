package org.pursuit.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.StoredRun;

/** Starts, stops, adds and removes the runs on a workspace's sequences. */
public final class RunController {
    private final Workspace workspace;
    private final Map<Thread, List<LiveRun>> passes = new HashMap<>();

    public RunController(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Runs the ticked trackers in step, from the box that a frame has. Earlier runs stay, to compare with. */
    public void run(OpenSequence sequence, int firstFrame, String backend) {
        Clip clip = sequence.clip()
                .orElseThrow(
                        () -> new InputException("the footage of " + sequence.name() + " is missing; locate it first"));
        List<TrackerDesign> designs = workspace.pipeline().ticked();
        if (designs.isEmpty()) {
            throw new InputException("no tracker is ticked; tick one in Pipeline");
        }
        Box box = sequence.boxAt(firstFrame).orElse(null);
        for (TrackerDesign design : designs) {
            if (box == null && !design.plugin(workspace.environment().plugins()).findsTarget()) {
                throw new InputException(design.name() + " needs a first box; drag one round the target in the viewer");
            }
        }
        Map<RunSetup, LiveRun> repeated = new HashMap<>();
        List<LiveRun> liveRuns = designs.stream()
                .map(design -> {
                    RunSetup setup = new RunSetup(
                            design, firstFrame, box, workspace.pipeline().seed(), backend);
                    // The same setup would only give the same track again.
                    sequence.liveRuns().stream()
                            .filter(old -> old.setup().equals(Optional.of(setup)) && !old.isRunning())
                            .forEach(old -> {
                                repeated.put(setup, old);
                                sequence.remove(old);
                            });
                    return sequence.add(
                            design.title()
                                    + (setup.seed() == 1 ? "" : " seed " + setup.seed())
                                    + (firstFrame == 1 ? "" : " from " + firstFrame),
                            setup,
                            new Track(List.of()));
                })
                .toList();
        liveRuns.forEach(LiveRun::begin);
        LockstepRuns pass =
                new LockstepRuns(workspace.environment(), clip, liveRuns, workspace.changes(), workspace.background());
        passes.put(
                workspace
                        .background()
                        .start(
                                () -> {
                                    pass.run();
                                    return liveRuns;
                                },
                                done -> {},
                                () -> {
                                    passes.values().remove(liveRuns);
                                    liveRuns.forEach(liveRun -> keepLonger(sequence, liveRun, repeated));
                                    workspace.changes().fire(ChangeEvents.Topic.RUNS);
                                }),
                liveRuns);
        workspace.seek(firstFrame);
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }

    /** A repeat that was stopped or failed gives way to the run that it replaced. */
    private static void keepLonger(OpenSequence sequence, LiveRun liveRun, Map<RunSetup, LiveRun> repeated) {
        liveRun.setup()
                .map(repeated::get)
                .filter(old -> old.reached() > liveRun.reached())
                .ifPresent(old -> sequence.replace(liveRun, old));
    }

    public boolean isBusy() {
        return !passes.isEmpty();
    }

    /** A tracker that hangs is left behind. */
    public void stop() {
        passes.forEach((thread, liveRuns) -> {
            thread.interrupt();
            liveRuns.stream().filter(LiveRun::isRunning).forEach(liveRun -> liveRun.end("stopped"));
        });
        passes.clear();
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }

    public void add(OpenSequence sequence, String name, Track track) {
        sequence.add(name, null, track);
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }

    /** Adds an experiment's run, unless it is there. If its tracker is installed, a replay shows its particles. */
    public void add(OpenSequence sequence, StoredRun run) {
        String name = run.record().tracker() + (run.imported() ? "" : " seed " + run.seed());
        RunSetup setup = TrackerDesign.behind(
                        run.record(), workspace.environment().plugins())
                .filter(design -> run.record().schedule() == Schedule.ONE_PASS)
                .map(design -> new RunSetup(
                        design,
                        1,
                        sequence.address().box(),
                        run.seed(),
                        run.record().stats().backend()))
                .orElse(null);
        if (sequence.liveRuns().stream()
                .noneMatch(old -> old.name().equals(name) && old.track().equals(run.track()))) {
            sequence.add(name, setup, run.track());
        }
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }

    public void remove(OpenSequence sequence, LiveRun liveRun) {
        liveRun.end("stopped");
        sequence.remove(liveRun);
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }
}
