package org.pursuit.workspace.frames;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.pursuit.workspace.BackgroundTasks;

/** One thread that does only the newest of the jobs that pile up, as scrubbing makes them. */
public final class NewestJobExecutor {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(BackgroundTasks::thread);
    private final AtomicReference<Runnable> waiting = new AtomicReference<>();
    private final BackgroundTasks background;

    public NewestJobExecutor(BackgroundTasks background) {
        this.background = background;
    }

    public void submit(Runnable job) {
        if (waiting.getAndSet(job) == null) {
            thread.execute(() -> background.guarded(requireNonNull(waiting.getAndSet(null))));
        }
    }

    /** Whether a newer job is waiting, so that the running one may give way. */
    public boolean isOvertaken() {
        return waiting.get() != null;
    }
}
