package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Progress;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.TrackFormat;

/** Where a track goes: to standard output row by row, or to a file that also gets the track so far if the run breaks off. */
final class TrackOutput implements AutoCloseable {
    private final @Nullable Path file;
    private final @Nullable Path partial;
    private final TrackFormat format;
    private final Consumer<String> standardOutput;
    private final Progress progress;
    private final List<Estimate> unsaved = new ArrayList<>();
    private final Thread onInterrupt;
    private Estimate first = Estimate.MISSING;
    private int frames;
    private boolean ended;

    /** A live run has no end but Ctrl-C. */
    TrackOutput(
            @Nullable Path file, TrackFormat format, boolean live, Consumer<String> standardOutput, Progress progress) {
        this.file = file;
        this.format = format;
        this.standardOutput = standardOutput;
        this.progress = progress;
        // An earlier, whole track is worth more than the start of a new one.
        partial = file != null && file.toFile().length() > 0
                ? file.resolveSibling(file.getFileName() + ".partial")
                : file;
        onInterrupt = new Thread(() -> breakOff(live ? file : partial));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    synchronized void add(Estimate estimate) {
        first = ++frames == 1 ? estimate : first;
        if (file == null) {
            standardOutput.accept((frames == 1 ? format.header(first) : "") + format.rows(frames, estimate, first));
        } else {
            unsaved.add(estimate);
        }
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
            }
        }
    }

    private void save(Path place) {
        String text = format.text(new Track(unsaved));
        try {
            AtomicFiles.writeText(place, text);
        } catch (InputException unwritable) {
            progress.note("the track goes to standard output instead");
            standardOutput.accept(text);
            throw unwritable;
        }
    }
}
