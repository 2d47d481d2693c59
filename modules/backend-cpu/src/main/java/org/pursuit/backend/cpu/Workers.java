package org.pursuit.backend.cpu;

import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;

/** Spreads short loops over threads. The caller works too, and never waits for a thread that has not started. */
final class Workers implements AutoCloseable {
    /** Small enough to share out evenly, large enough that claiming it costs nothing. */
    private static final int CHUNK = 16;

    private final int threads;
    private final ExecutorService[] assistants;

    Workers(int threads) {
        this.threads = threads;
        assistants = new ExecutorService[threads - 1];
        Arrays.setAll(
                assistants,
                i -> Executors.newSingleThreadExecutor(task -> {
                    Thread thread = new Thread(task, "pursuit-worker");
                    thread.setDaemon(true);
                    return thread;
                }));
    }

    int count() {
        return threads;
    }

    void forEach(int count, Backend.Slice slice) {
        int wanted = Math.min(threads, count / (4 * CHUNK));
        if (wanted <= 1) {
            slice.run(0, 0, count);
            return;
        }
        Loop loop = new Loop(count, slice);
        for (int worker = 1; worker < wanted; worker++) {
            int id = worker;
            assistants[worker - 1].execute(() -> loop.work(id));
        }
        loop.work(0);
        loop.await();
    }

    @Override
    public void close() {
        for (ExecutorService assistant : assistants) {
            assistant.shutdown();
        }
    }

    private static final class Loop {
        private final int count;
        private final Backend.Slice slice;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Loop(int count, Backend.Slice slice) {
            this.count = count;
            this.slice = slice;
        }

        void work(int worker) {
            for (int from = claimed.getAndAdd(CHUNK); from < count; from = claimed.getAndAdd(CHUNK)) {
                int to = Math.min(count, from + CHUNK);
                try {
                    slice.run(worker, from, to);
                } catch (Throwable e) {
                    failure = e;
                }
                finished.addAndGet(to - from);
            }
        }

        /** The last chunk takes microseconds, less than parking and waking a thread. */
        @SuppressWarnings("ThreadPriorityCheck")
        void await() {
            while (finished.get() < count) {
                Thread.yield();
            }
            Throwable thrown = failure;
            if (thrown instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (thrown != null) {
                throw new IllegalStateException(thrown);
            }
        }
    }
}
