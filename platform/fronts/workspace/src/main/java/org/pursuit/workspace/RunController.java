package org.pursuit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.StoredRun;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.boxes.Key;
import org.pursuit.workspace.targets.Targets;

/** Starts, stops, adds and removes the runs on a workspace's sequences. */
public final class RunController {
    private final Workspace workspace;
    private final Map<Thread, List<LiveRun>> passes = new HashMap<>();

    public RunController(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Runs the ticked trackers on the sequence's targets, or with none from its first label. Earlier runs stay, to compare with. */
    public void run(OpenSequence sequence, String backend) {
        Targets targets = sequence.targets();
        if (targets.all().isEmpty()) {
            runFrom(sequence, sequence.firstLabelled(), backend);
            return;
        }
        List<TrackerDesign> plain = new ArrayList<>();
        for (TrackerDesign design : ticked(sequence)) {
            RunSetup setup = new RunSetup(design, 1, null, workspace.pipeline().seed(), backend);
            Optional<LiveRun> earlier = sequence.liveRuns().stream()
                    .filter(old -> old.isLinked()
                            && old.setup().map(RunSetup::withoutStart).equals(Optional.of(setup)))
                    .findFirst();
            if (targets.loneKey().isPresent()
                    && earlier.filter(old -> old.isEdited() || old.isRunning()).isEmpty()) {
                plain.add(design);
            } else {
                follow(earlier.orElseGet(() -> sequence.add(name(setup), setup, new Track(List.of()))), targets);
            }
        }
        targets.loneKey()
                .filter(key -> !plain.isEmpty())
                .ifPresent(key -> runPlainly(sequence, plain, key.frame(), key.box(), backend, targets));
        workspace.tracking().update(sequence);
        workspace.seek(targets.keys().stream().mapToInt(Key::frame).min().orElse(1));
        workspace.changed(sequence);
    }

    /** Runs the ticked trackers from a frame's label, whatever targets there are. */
    public void runFrom(OpenSequence sequence, int frame, String backend) {
        Label label = sequence.labels().truth().at(frame);
        runPlainly(sequence, ticked(sequence), frame, label.isVisible() ? label.box() : null, backend, Targets.NONE);
    }

    /** Runs a tracker that finds its own targets, whatever is ticked. */
    public void find(OpenSequence sequence, TrackerVariant tracker, String backend) {
        runPlainly(sequence, List.of(TrackerDesign.of(tracker)), 1, null, backend, Targets.NONE);
    }

    /** A target with no keys yet is outdated in all its frames. */
    private static void follow(LiveRun liveRun, Targets targets) {
        Targets done = liveRun.isFinished() || liveRun.isRunning() ? liveRun.tracked() : targets.holding(List.of());
        liveRun.link(done.only(targets.ids()));
    }

    private List<TrackerDesign> ticked(OpenSequence sequence) {
        if (sequence.clip().isEmpty()) {
            throw new InputException("the footage of " + sequence.name() + " is missing; locate it first");
        }
        if (workspace.pipeline().ticked().isEmpty()) {
            throw new InputException("no tracker is ticked; tick one in Pipeline");
        }
        return workspace.pipeline().ticked();
    }

    private static String name(RunSetup setup) {
        return setup.design().title() + (setup.seed() == 1 ? "" : " seed " + setup.seed());
    }

    /** One box, or none, lets the trackers go in step over the same frames, and lets a replay explain any frame later. */
    private void runPlainly(
            OpenSequence sequence,
            List<TrackerDesign> designs,
            int firstFrame,
            @Nullable Box box,
            String backend,
            Targets targets) {
        Clip clip = sequence.clip().orElseThrow();
        for (TrackerDesign design : designs) {
            if (box == null
                    && !design.variant(workspace.environment().plugins()).findsTarget()) {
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
                            .filter(old -> old.setup().equals(Optional.of(setup))
                                    && !old.isRunning()
                                    && !old.isEdited()
                                    && old.own().keys().isEmpty())
                            .forEach(old -> {
                                repeated.put(setup, old);
                                sequence.remove(old);
                            });
                    return sequence.add(
                            name(setup) + (firstFrame == 1 || !targets.all().isEmpty() ? "" : " from " + firstFrame),
                            setup,
                            new Track(List.of()));
                })
                .toList();
        liveRuns.stream().filter(liveRun -> !targets.all().isEmpty()).forEach(liveRun -> liveRun.link(targets));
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
                                    liveRuns.stream()
                                            .filter(liveRun -> liveRun.setup()
                                                    .filter(own -> own.design()
                                                            .plugin(workspace
                                                                    .environment()
                                                                    .plugins())
                                                            .startsProgram())
                                                    .isPresent())
                                            .forEach(liveRun -> liveRun.offer(List.of(Replays.OWN_HEAT)));
                                    liveRuns.forEach(liveRun -> keepLonger(sequence, liveRun, repeated));
                                    workspace.tracking().update(sequence);
                                    workspace.changed(sequence);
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
        return !passes.isEmpty() || workspace.tracking().isBusy();
    }

    /** A tracker that hangs is left behind. */
    public void stop() {
        passes.forEach((thread, liveRuns) -> {
            thread.interrupt();
            liveRuns.stream().filter(LiveRun::isRunning).forEach(liveRun -> liveRun.end(LiveRun.STOPPED));
        });
        passes.clear();
        workspace.tracking().stop(any -> true);
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
    }

    public LiveRun add(OpenSequence sequence, String name, Track track) {
        LiveRun liveRun = sequence.add(name, null, track);
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
        return liveRun;
    }

    /** Adds an experiment's run, unless it is there. If its tracker is installed, a replay shows its particles. */
    public LiveRun add(OpenSequence sequence, StoredRun run) {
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
        LiveRun liveRun = sequence.liveRuns().stream()
                .filter(old -> old.name().equals(name)
                        && old.track().estimates().equals(run.track().estimates()))
                .findFirst()
                .orElseGet(() -> sequence.add(name, setup, run.track()));
        workspace.changes().fire(ChangeEvents.Topic.RUNS);
        return liveRun;
    }

    public void remove(OpenSequence sequence, LiveRun liveRun) {
        workspace.tracking().stop(liveRun::equals);
        liveRun.end(liveRun.isRunning() ? LiveRun.STOPPED : liveRun.outcome());
        workspace.edit(sequence, "Remove the run " + liveRun.name(), () -> sequence.remove(liveRun));
    }
}
