package org.pursuit.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.pursuit.experiments.Progress;

/** A bar with the time left: redrawn in place on a terminal, and a line now and then in a log. */
public final class ProgressBar implements Progress {
    private static final int WIDTH = 24;
    private static final long TERMINAL_INTERVAL = Duration.ofMillis(100).toNanos();
    private static final long LOG_INTERVAL = Duration.ofSeconds(5).toNanos();

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoseconds;
    private String lastNote = "";
    private String what = "";
    private String unit = "";
    private long total;
    private long done;
    private long begun;
    private long drawn;
    private int drawnLength;

    public ProgressBar(PrintWriter err, boolean terminal, LongSupplier nanoseconds) {
        this.err = err;
        this.terminal = terminal;
        this.nanoseconds = nanoseconds;
    }

    @Override
    public void begin(String newWhat, long newTotal) {
        begin(newWhat, newTotal, "frames");
    }

    @Override
    public synchronized void begin(String newWhat, long newTotal, String newUnit) {
        unit = newUnit;
        what = newWhat;
        total = newTotal;
        done = 0;
        begun = nanoseconds.getAsLong();
        drawn = begun;
    }

    @Override
    public synchronized void advance(long frames) {
        done += frames;
        long now = nanoseconds.getAsLong();
        if (!what.isEmpty() && done > 0 && now - drawn >= (terminal ? TERMINAL_INTERVAL : LOG_INTERVAL)) {
            drawn = now;
            String line = line((now - begun) / 1e9);
            if (terminal) {
                err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
                err.flush();
                drawnLength = line.length();
            } else {
                err.println(line);
            }
        }
    }

    @Override
    public synchronized void note(String message) {
        // Footage that is read twice would say the same twice.
        if (!message.equals(lastNote)) {
            erase();
            err.println(message);
        }
        lastNote = message;
    }

    @Override
    public synchronized void end() {
        erase();
        what = "";
    }

    private String line(double seconds) {
        if (done > total) {
            return what + " " + done + " " + unit;
        }
        int filled = (int) (WIDTH * done / total);
        long left = Math.round(seconds * (total - done) / done);
        return String.format(
                Locale.ROOT,
                "%s [%s%s] %d%% %d/%d %s, %d:%02d left",
                what,
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                100 * done / total,
                done,
                total,
                unit,
                left / 60,
                left % 60);
    }

    private void erase() {
        if (drawnLength > 0) {
            err.print("\r" + " ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }
}
