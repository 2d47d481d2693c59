package org.pursuit.cli.targets;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.TrackWriter;

/** Where a track goes: to standard output row by row, or to a file that also gets the track so far if the run breaks off. */
public final class TrackOutput implements AutoCloseable {

    private final @Nullable Path file;
    private final @Nullable Path partial;
    private final String format;
    private final Consumer<String> standardOutput;
    private final Progress progress;
    private final KeyedRun run;
    private final Span span;
    private final TrackWriter writer;
    private final TrackFormat.@Nullable Lines lines;
    private final Thread onInterrupt;
    private int frames;
    private boolean ended;

    /** The writer knows all but the track. */
    public TrackOutput(
            @Nullable Path file,
            String format,
            KeyedRun run,
            Span span,
            TrackWriter writer,
            Consumer<String> standardOutput,
            Progress progress) {
        this.file = file;
        this.format = format;
        this.run = run;
        this.span = span;
        this.writer = writer;
        this.standardOutput = standardOutput;
        this.progress = progress;
        boolean live = writer.clip().address().isLive();
        lines = TrackWriter.rowsOf(format)
                .filter(rows -> file == null
                        && rows != TrackFormat.CVAT
                        && writer.survey().marks().isEmpty()
                        && run.isOnePass()
                        && (live || !run.revisesRows()))
                .map(rows -> rows.lines(
                        true,
                        Stream.concat(run.columns().stream(), writer.columns().stream())
                                .toList()))
                .orElse(null);
        // An earlier, whole track is worth more than the start of a new one.
        partial = file != null && file.toFile().length() > 0
                ? file.resolveSibling(file.getFileName() + ".partial")
                : file;
        // A live run has no end but Ctrl-C.
        onInterrupt = new Thread(() -> breakOff(live ? file : partial));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Whether rows go out as they come. */
    public boolean streams() {
        return lines != null;
    }

    public synchronized void add(Frame frame, Estimate estimate) {
        // Rows that do not name their frames must have one for each.
        for (int number = frames + 1; number <= Math.min(frame.number(), span.to()) && lines != null; number++) {
            standardOutput.accept(lines.of(number, number < span.from() ? Estimate.NOBODY : estimate, frame.time()));
        }
        frames = Math.max(frames, frame.number());
    }

    /** A track of footage that was cut short counts as broken off. */
    public synchronized void finish(boolean whole) {
        if (!whole) {
            breakOff(partial);
            return;
        }
        ended = true;
        // A video's own length is an estimate, which a whole run has bettered.
        int length = span.to() == Integer.MAX_VALUE ? 0 : writer.clip().length();
        if (file != null) {
            save(file, length);
        } else {
            standardOutput.accept(
                    lines != null ? lines.end() : writer.of(run.soFar()).text(format, length));
        }
    }

    @Override
    public void close() {
        breakOff(partial);
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void breakOff(@Nullable Path place) {
        if (!ended && frames > 0) {
            ended = true;
            progress.end();
            if (place != null) {
                save(place, writer.clip().length());
                progress.note("stopped after frame " + frames + "; the track so far is in " + place);
            } else if (!streams()) {
                standardOutput.accept(
                        writer.of(run.soFar()).text(format, writer.clip().length()));
            }
        }
    }

    private void save(Path place, int length) {
        TrackWriter done = writer.of(run.soFar());
        try {
            done.write(place, format, length, progress::note);
        } catch (InputException unwritable) {
            progress.note("the track goes to standard output instead");
            standardOutput.accept(done.text(TrackWriter.isFolder(format) ? "csv" : format, length));
            throw unwritable;
        }
    }
}
