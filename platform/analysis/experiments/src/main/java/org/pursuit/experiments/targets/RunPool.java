package org.pursuit.experiments.targets;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.Run;

/** Makes the runs of one keyed run, and adds up their stats. A tracker that can start again is kept for the next key. Any thread may call it. */
final class RunPool implements AutoCloseable {
    private final Supplier<Run> maker;
    private final Deque<Run> idle = new ArrayDeque<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Run.@Nullable Stats stats;

    RunPool(Supplier<Run> maker) {
        this.maker = maker;
    }

    Run take() {
        Run kept;
        synchronized (this) {
            kept = idle.poll();
        }
        return kept == null ? maker.get() : kept;
    }

    synchronized void giveBack(Run run) {
        if (run.restarts()) {
            idle.add(run);
        } else {
            end(run);
        }
    }

    synchronized void warn(Collection<String> more) {
        warnings.addAll(more);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    synchronized Optional<Run.Stats> stats() {
        return Optional.ofNullable(stats);
    }

    synchronized void account(Run run) {
        stats = stats == null ? run.stats() : stats.plus(run.stats());
        warnings.addAll(run.warnings());
    }

    @Override
    public synchronized void close() {
        while (!idle.isEmpty()) {
            end(idle.remove());
        }
    }

    private void end(Run run) {
        try (run) {
            account(run);
        }
    }
}
