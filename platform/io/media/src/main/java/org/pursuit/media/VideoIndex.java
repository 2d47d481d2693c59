package org.pursuit.media;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.pursuit.api.FrameStream;

/** Exact access to a video's frames, by the timestamps that decoding has shown so far. Any thread may use it. */
public final class VideoIndex {
    /** A seek aims this many frames early, because FFmpeg may land late. */
    private static final int LEAD = 8;

    private final Path file;
    private final Optional<ValueRange> range;
    private long[] timestamps = new long[1024];
    private int known;
    private boolean rising = true;

    public VideoIndex(Path file, Optional<ValueRange> range) {
        this.file = file;
        this.range = range;
    }

    public FrameStream openFrom(int first) {
        VideoReader reader = near(first - 1);
        try {
            while (reader.position() < first - 1 && reader.skip()) {
                note(reader);
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("stopped");
                }
            }
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
        return reader.map(frame -> {
            note(reader);
            return frame;
        });
    }

    /** A reader that has passed a frame, or an earlier one. If a seek does not meet the known timestamp, it starts afresh. */
    private VideoReader near(int frame) {
        int number;
        long wanted;
        long earlier;
        long first;
        synchronized (this) {
            first = timestamps[0];
            number = rising ? Math.min(frame, known) : 0;
            wanted = timestamps[Math.max(0, number - 1)];
            earlier = timestamps[Math.max(0, number - 1 - LEAD)];
        }
        if (number > 2 * LEAD) {
            VideoReader reader = new VideoReader(file, range);
            if (reader.seekPast(wanted, earlier, number, first)) {
                return reader;
            }
            reader.close();
        }
        return new VideoReader(file, range);
    }

    private synchronized void note(VideoReader reader) {
        if (reader.position() == known + 1) {
            timestamps = known < timestamps.length ? timestamps : Arrays.copyOf(timestamps, 2 * known);
            OptionalLong time = reader.timestamp();
            rising &= time.isPresent() && (known == 0 || time.getAsLong() > timestamps[known - 1]);
            timestamps[known++] = time.orElse(0);
        }
    }
}
