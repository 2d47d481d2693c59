package org.pursuit.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.StoredRun;

/** Starts, stops, adds and removes the runs on a desk's sequences. */
public final class Runner {
    private final Desk desk;
    private final Map<Thread, List<Attempt>> passes = new HashMap<>();

    public Runner(Desk desk) {
        this.desk = desk;
    }

    /** Runs the ticked trackers in step, from the box that a frame has. Earlier runs stay, to compare with. */
    public void run(OpenSequence sequence, int firstFrame, String backend) {
        Clip clip = sequence.clip()
                .orElseThrow(
                        () -> new InputException("the footage of " + sequence.name() + " is missing; locate it first"));
        List<Design> designs = desk.pipeline().ticked();
        if (designs.isEmpty()) {
            throw new InputException("no tracker is ticked; tick one in Pipeline");
        }
        Box box = sequence.boxAt(firstFrame).orElse(null);
        for (Design design : designs) {
            if (box == null && !design.plugin(desk.lab().plugins()).findsTarget()) {
                throw new InputException(design.name() + " needs a first box; drag one round the target in the viewer");
            }
        }
        Map<Setup, Attempt> repeated = new HashMap<>();
        List<Attempt> attempts = designs.stream()
                .map(design -> {
                    Setup setup =
                            new Setup(design, firstFrame, box, desk.pipeline().seed(), backend);
                    // The same setup would only give the same track again.
                    sequence.attempts().stream()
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
        attempts.forEach(Attempt::begin);
        Pass pass = new Pass(desk.lab(), clip, attempts, desk.changes(), desk.background());
        passes.put(
                desk.background()
                        .start(
                                () -> {
                                    pass.run();
                                    return attempts;
                                },
                                done -> {},
                                () -> {
                                    passes.values().remove(attempts);
                                    attempts.forEach(attempt -> keepLonger(sequence, attempt, repeated));
                                    desk.changes().fire(Changes.Topic.RUNS);
                                }),
                attempts);
        desk.seek(firstFrame);
        desk.changes().fire(Changes.Topic.RUNS);
    }

    /** A repeat that was stopped or failed gives way to the run that it replaced. */
    private static void keepLonger(OpenSequence sequence, Attempt attempt, Map<Setup, Attempt> repeated) {
        attempt.setup()
                .map(repeated::get)
                .filter(old -> old.reached() > attempt.reached())
                .ifPresent(old -> sequence.replace(attempt, old));
    }

    public boolean isBusy() {
        return !passes.isEmpty();
    }

    /** A tracker that hangs is left behind. */
    public void stop() {
        passes.forEach((thread, attempts) -> {
            thread.interrupt();
            attempts.stream().filter(Attempt::isRunning).forEach(attempt -> attempt.end("stopped"));
        });
        passes.clear();
        desk.changes().fire(Changes.Topic.RUNS);
    }

    public void add(OpenSequence sequence, String name, Track track) {
        sequence.add(name, null, track);
        desk.changes().fire(Changes.Topic.RUNS);
    }

    /** Adds an experiment's run, unless it is there. If its tracker is installed, a replay shows its particles. */
    public void add(OpenSequence sequence, StoredRun run) {
        String name = run.record().tracker() + (run.imported() ? "" : " seed " + run.seed());
        Setup setup = Design.behind(run.record(), desk.lab().plugins())
                .map(design -> new Setup(
                        design,
                        1,
                        sequence.address().box(),
                        run.seed(),
                        run.record().stats().backend()))
                .orElse(null);
        if (sequence.attempts().stream()
                .noneMatch(old -> old.name().equals(name) && old.track().equals(run.track()))) {
            sequence.add(name, setup, run.track());
        }
        desk.changes().fire(Changes.Topic.RUNS);
    }

    public void remove(OpenSequence sequence, Attempt attempt) {
        attempt.end("stopped");
        sequence.remove(attempt);
        desk.changes().fire(Changes.Topic.RUNS);
    }
}
