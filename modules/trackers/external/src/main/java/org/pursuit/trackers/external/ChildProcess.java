package org.pursuit.trackers.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pursuit.api.InputException;
import org.pursuit.files.ProgramFailure;
import org.pursuit.files.boxes.TrackFormat;

/** Another program, with a time limit on each exchange. Its last words are kept, and nothing of it outlives this. */
final class ChildProcess implements AutoCloseable {
    private static final int KEPT_LINES = 40;
    private static final int LONGEST_LINE = 500;
    private static final Duration GRACE = Duration.ofSeconds(3);

    final Process process;

    private final String name;
    private final Deque<String> log = new ArrayDeque<>();
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "pursuit-external");
        thread.setDaemon(true);
        return thread;
    });
    private final Future<?> logging;
    private final Thread onExit;
    private final Orphans orphans;
    private final Runnable gpu;

    /** The clean-up is done if the JVM ends before this is closed. */
    ChildProcess(String name, ProcessBuilder builder, String remedy, Runnable cleanUp) {
        this.name = name;
        gpu = WorkerPool.lendGpu(builder);
        orphans = new Orphans(builder);
        try {
            process = builder.start();
        } catch (IOException e) {
            orphans.close();
            gpu.run();
            throw new InputException("cannot start " + builder.command().get(0) + " for " + name + "; " + remedy, e);
        }
        onExit = new Thread(() -> {
            kill();
            cleanUp.run();
        });
        Runtime.getRuntime().addShutdownHook(onExit);
        logging = threads.submit(() -> logLines(process.getErrorStream()));
    }

    /** For a program that talks on a socket. */
    void logOutput() {
        threads.execute(() -> logLines(process.getInputStream()));
    }

    /** Passes a stream on as the program's log, so that it never fills. */
    private void logLines(InputStream stream) {
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))
                .lines()
                .forEach(this::log);
    }

    void log(String line) {
        System.err.println(line);
        synchronized (log) {
            log.add(line.substring(0, Math.min(LONGEST_LINE, line.length())));
            if (log.size() > KEPT_LINES) {
                log.remove();
            }
        }
    }

    /** Even a write blocks if the program has stopped reading, so the whole exchange is on another thread. */
    <T> T exchange(double seconds, Callable<T> talk) {
        try {
            return threads.submit(talk).get(Math.round(1000 * seconds), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            kill();
            throw failure(
                    "timed out after " + TrackFormat.numbers(seconds) + " seconds; the parameter timeout allows more");
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException own) {
                throw own;
            }
            throw failure(awaitEnd() ? "ended with status " + process.exitValue() : "closed its connection");
        }
    }

    ProgramFailure failure(String what) {
        if (!process.isAlive()) {
            await(logging, Duration.ofMillis(500));
        }
        synchronized (log) {
            return new ProgramFailure(
                    name + " " + what + (log.isEmpty() ? "" : "\nIts last words:\n" + String.join("\n", log)));
        }
    }

    /** Says goodbye, and gives the program a moment to end by itself. */
    void end(Callable<?> goodbye) {
        process.descendants().forEach(descendants::add);
        await(threads.submit(goodbye), GRACE);
        awaitEnd();
    }

    @Override
    public void close() {
        kill();
        gpu.run();
        await(logging, Duration.ofMillis(500));
        threads.shutdownNow();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook does the same.
        }
    }

    private boolean awaitEnd() {
        return await(process.onExit(), GRACE);
    }

    private void kill() {
        process.descendants().forEach(descendants::add);
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        orphans.close();
        awaitEnd();
    }

    private static boolean await(Future<?> work, Duration limit) {
        try {
            work.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }
}
