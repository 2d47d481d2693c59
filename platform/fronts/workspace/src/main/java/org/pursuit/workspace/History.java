package org.pursuit.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.workspace.targets.Targets;

/** One sequence's steps that can be undone: those on its labels, its targets and its runs. */
public final class History {
    private static final int MOST_STEPS = 200;

    /** All that a step may change. A run that is still making its first pass is left out. */
    record State(
            Labels.State labels,
            Targets targets,
            Survey survey,
            List<LiveRun> runs,
            Map<LiveRun, LiveRun.Content> contents) {}

    /** The runs are those that it added or removed. Any others that were made since stay. */
    private record Step(String name, State state, Set<LiveRun> runs) {}

    private final OpenSequence sequence;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    History(OpenSequence sequence) {
        this.sequence = sequence;
    }

    /** The name of the step that Undo would take back. */
    public Optional<String> undoable() {
        return Optional.ofNullable(done.peek()).map(Step::name);
    }

    public Optional<String> redoable() {
        return Optional.ofNullable(undone.peek()).map(Step::name);
    }

    /** A change that fails is no step. */
    void record(String name, Runnable change) {
        State before = sequence.state();
        change.run();
        List<LiveRun> after = sequence.liveRuns();
        done.push(new Step(
                name,
                before,
                Stream.concat(before.runs.stream(), after.stream())
                        .filter(run -> before.runs.contains(run) != after.contains(run))
                        .collect(Collectors.toSet())));
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
    }

    void undo() {
        move(done, undone);
    }

    void redo() {
        move(undone, done);
    }

    private void move(Deque<Step> from, Deque<Step> to) {
        Step step = from.pop();
        to.push(new Step(step.name, sequence.state(), step.runs));
        sequence.restore(step.state, step.runs);
    }
}
