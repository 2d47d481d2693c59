package org.pursuit.experiments.targets;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.pursuit.experiments.Futures;

/** Lets several targets' trackers take one frame at the same time. */
final class TargetThreads implements AutoCloseable {

    private final ExecutorService pool;

    TargetThreads(int count) {
        pool = Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "pursuit-target");
            thread.setDaemon(true);
            return thread;
        });
    }

    void runAll(List<Runnable> steps) {
        if (steps.size() == 1) {
            steps.get(0).run();
        } else {
            Futures.awaitAll(steps.stream().<Future<?>>map(pool::submit).toList());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
