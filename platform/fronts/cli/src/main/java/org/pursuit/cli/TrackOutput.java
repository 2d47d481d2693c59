package org.pursuit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackFormat;

/** Where a track goes: to standard output row by row, or to a file that also gets the track so far if the run breaks off. */
final class TrackOutput implements AutoCloseable {
    private final @Nullable Path file;
    private final @Nullable Path partial;
    private final TrackFormat format;
    private final Consumer<String> standardOutput;
    private final Progress progress;
    private final KeyedRun run;
    private final List<Key> keys;
    private final Span span;
    private final TrackFormat.Lines lines;
    private final Thread onInterrupt;

    private int frames;
    private boolean ended;

    /** A live run has no end but Ctrl-C. */
    TrackOutput(
            @Nullable Path file,
            TrackFormat format,
            KeyedRun run,
            List<Key> keys,
            Span span,
            boolean live,
            Consumer<String> standardOutput,
            Progress progress) {
        this.file = file;
        this.format = format;
        this.run = run;
        this.keys = keys;
        this.span = span;
        lines = format.lines(true);
        this.standardOutput = standardOutput;
        this.progress = progress;
        // An earlier, whole track is worth more than the start of a new one.
        partial = file != null && file.toFile().length() > 0
                ? file.resolveSibling(file.getFileName() + ".partial")
                : file;
        onInterrupt = new Thread(() -> breakOff(live ? file : partial));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Whether rows go out as they come. */
    boolean streams() {
        return file == null && run.isOnePass() && format != TrackFormat.CVAT;
    }

    synchronized void add(Frame frame, Estimate estimate) {
        // Rows that do not name their frames must have one for each.
        for (int number = frames + 1; number <= Math.min(frame.number(), span.to()) && streams(); number++) {
            standardOutput.accept(lines.of(number, number < span.from() ? Estimate.NOBODY : estimate, frame.time()));
        }
        frames = Math.max(frames, frame.number());
    }

    /** A track of footage that was cut short counts as broken off. */
    synchronized void finish(boolean whole) {
        if (!whole) {
            breakOff(partial);
            return;
        }
        ended = true;
        if (file != null) {
            save(file);
        } else {
            standardOutput.accept(streams() ? lines.end() : format.text(run.soFar(), keys));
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
                save(place);
                progress.note("stopped after frame " + frames + "; the track so far is in " + place);
            } else if (!streams()) {
                standardOutput.accept(format.text(run.soFar(), keys));
            }
        }
    }

    private void save(Path place) {
        String text = format.text(run.soFar(), keys);
        try {
            AtomicFiles.writeText(place, text);
        } catch (InputException unwritable) {
            progress.note("the track goes to standard output instead");
            standardOutput.accept(text);
            throw unwritable;
        }
    }
}
