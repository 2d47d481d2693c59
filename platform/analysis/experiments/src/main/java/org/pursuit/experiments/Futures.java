package org.pursuit.experiments;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for other threads as if their work had been done here. */
public final class Futures {
    private Futures() {}

    public static <T> T await(Future<T> future) {
        try {
            stopIfInterrupted();
            return future.get();
        } catch (InterruptedException e) {
            throw stopped();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }

    /** Waits for all, also after one has failed or this thread was stopped, so that nothing is still at work when the caller cleans up. */
    public static void awaitAll(List<Future<?>> futures) {
        boolean interrupted = false;
        for (Future<?> future : futures) {
            while (!future.isDone()) {
                try {
                    future.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException later) {
                    break;
                }
            }
        }
        if (interrupted) {
            throw stopped();
        }
        futures.forEach(Futures::await);
    }

    public static void sleep(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            throw stopped();
        }
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw stopped();
        }
    }

    private static CancellationException stopped() {
        Thread.currentThread().interrupt();
        return new CancellationException("stopped");
    }
}
