package org.pursuit.workspace;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.pursuit.api.InputException;

/** Keeps slow work off the front's thread, and turns whatever it throws into a message. */
public final class BackgroundTasks {
    private final AtomicInteger longWork = new AtomicInteger();
    private final Executor front;
    private final Consumer<String> failures;

    public BackgroundTasks(Executor front, Consumer<String> failures) {
        this.front = front;
        this.failures = failures;
    }

    /** Does work on a thread of its own, which an interrupt stops, and hands the result to the front. */
    public <T> Thread start(Callable<T> work, Consumer<T> then) {
        return start(work, then, () -> {});
    }

    /** The last action runs on the front however the work ends. */
    public <T> Thread start(Callable<T> work, Consumer<T> then, Runnable atEnd) {
        Thread thread = thread(() -> {
            try {
                T result = work.call();
                onFront(() -> then.accept(result));
            } catch (Throwable e) {
                fail(e);
            } finally {
                onFront(atEnd);
            }
        });
        thread.start();
        return thread;
    }

    /** The same, for work that the user would miss if it were broken off. */
    public <T> Thread startLong(Callable<T> work, Consumer<T> then, Runnable atEnd) {
        longWork.incrementAndGet();
        return start(
                () -> {
                    try {
                        return work.call();
                    } finally {
                        longWork.decrementAndGet();
                    }
                },
                then,
                atEnd);
    }

    public boolean hasLongWork() {
        return longWork.get() > 0;
    }

    public void onFront(Runnable action) {
        front.execute(() -> guarded(action));
    }

    public void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            fail(e);
        }
    }

    /** A request to stop is no failure. */
    public void fail(Throwable thrown) {
        if (!(thrown instanceof CancellationException || thrown instanceof InterruptedException)) {
            front.execute(() -> failures.accept(describe(thrown)));
        }
    }

    public static String describe(Throwable thrown) {
        return thrown instanceof InputException
                ? String.valueOf(thrown.getMessage())
                : thrown instanceof OutOfMemoryError
                        ? "out of memory; close some sequences, or start with JAVA_OPTS=-Xmx8g"
                        : thrown.toString();
    }

    public static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "pursuit-background");
        thread.setDaemon(true);
        return thread;
    }
}
