package org.pursuit.backend.cpu;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;

/** Spreads short loops over threads. The caller works too, and never waits for a thread that has not started. */
final class Workers implements AutoCloseable {
    /** Shorter loops are over before another thread has woken. */
    private static final int LEAST_SHARED = 64;

    private static final int LEAST_CHUNK = 8;

    /** A tracker's loops follow each other closely, so an assistant waits this long before it sleeps. */
    private static final long PATIENCE_NANOSECONDS = 40_000;

    private final @Nullable Thread[] assistants;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();

    /** Read only after a claim, which makes the latest one visible. */
    private Backend.Slice slice = (worker, from, to) -> {};

    private volatile @Nullable Throwable failure;
    private volatile @Nullable Thread caller;
    private volatile boolean closed;

    Workers(int threads) {
        assistants = new Thread[threads - 1];
    }

    int count() {
        return assistants.length + 1;
    }

    void forEach(int count, int mostThreads, Backend.Slice body) {
        int wanted = Math.min(Math.min(assistants.length, mostThreads - 1), count / (LEAST_SHARED / 2) - 1);
        if (wanted < 1) {
            body.run(0, 0, count);
            return;
        }
        slice = body;
        failure = null;
        caller = Thread.currentThread();
        unfinished.set(count);
        unclaimed.set(count);
        for (int a = 0; a < wanted; a++) {
            LockSupport.unpark(assistant(a));
        }
        work(0);
        awaitLastChunk();
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    @Override
    public void close() {
        closed = true;
        for (Thread assistant : assistants) {
            LockSupport.unpark(assistant);
        }
    }

    /** It mostly takes microseconds, less than parking and waking. But its thread may have lost its core, which spinning would keep from it. */
    private void awaitLastChunk() {
        long since = System.nanoTime();
        boolean interrupted = false;
        while (unfinished.get() > 0) {
            if (System.nanoTime() - since < PATIENCE_NANOSECONDS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Thread assistant(int index) {
        Thread assistant = assistants[index];
        if (assistant == null) {
            assistant = new Thread(() -> assist(index + 1), "pursuit-worker");
            assistant.setDaemon(true);
            assistant.start();
            assistants[index] = assistant;
        }
        return assistant;
    }

    private void assist(int worker) {
        while (!closed) {
            work(worker);
            long since = System.nanoTime();
            while (unclaimed.get() == 0 && System.nanoTime() - since < PATIENCE_NANOSECONDS) {
                Thread.onSpinWait();
            }
            if (unclaimed.get() == 0) {
                LockSupport.park();
            }
        }
    }

    /** The chunks shrink toward the end, so that all threads finish together. */
    private void work(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            int chunk = Math.min(left, Math.max(LEAST_CHUNK, left / (4 * count())));
            if (unclaimed.compareAndSet(left, left - chunk)) {
                try {
                    slice.run(worker, left - chunk, left);
                } catch (Throwable e) {
                    failure = e;
                }
                if (unfinished.addAndGet(-chunk) == 0 && worker > 0) {
                    LockSupport.unpark(caller);
                }
            }
        }
    }
}
