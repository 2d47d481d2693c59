package org.pursuit.trackers.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends all that a program has started, also what has lost its parent, and also when Pursuit itself is killed. They are known by
 * a variable that they inherit. Only Linux shows those, so elsewhere this does nothing.
 */
final class Orphans implements AutoCloseable {

    private static final String VARIABLE = "PURSUIT_RUN";

    /** It waits for its input to end, which it does when Pursuit closes it or dies. Its second round is for what was started during the first. */
    private static final String WATCHER = "trap '' INT HUP TERM; read mark || exit; read unused; for round in 1 2; do "
            + "for file in $(grep -lsaF \"$mark\" /proc/[0-9]*/environ); do file=${file%/environ}; kill -KILL ${file#/proc/}; done; done";

    private final @Nullable Process watcher;

    /** Marks a program that is about to start. */
    Orphans(ProcessBuilder program) {
        String mark = UUID.randomUUID().toString();
        program.environment().put(VARIABLE, mark);
        watcher = Files.exists(Path.of("/proc/self/environ")) ? watch(VARIABLE + "=" + mark) : null;
    }

    private static @Nullable Process watch(String mark) {
        try {
            Process started = new ProcessBuilder("/bin/sh", "-c", WATCHER)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            started.getOutputStream().write((mark + "\n").getBytes(StandardCharsets.US_ASCII));
            started.getOutputStream().flush();
            return started;
        } catch (IOException noShell) {
            return null;
        }
    }

    @Override
    public void close() {
        if (watcher != null) {
            try {
                watcher.getOutputStream().close();
                watcher.onExit().completeOnTimeout(watcher, 3, TimeUnit.SECONDS).join();
            } catch (IOException gone) {
                // Someone else has ended it.
            }
        }
    }
}
