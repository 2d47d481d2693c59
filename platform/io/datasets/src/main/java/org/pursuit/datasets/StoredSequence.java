package org.pursuit.datasets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.files.Digests;

/**
 * Footage on disk.
 *
 * @param limit the frames after which it ends, whatever more the footage holds
 */
record StoredSequence(String name, Footage footage, Optional<Truth> truth, int limit) implements Sequence {
    StoredSequence(String name, Footage footage, Optional<Truth> truth) {
        this(name, footage, truth, Integer.MAX_VALUE);
    }

    /** The benchmark itself ends these early. */
    private static final Map<String, Integer> OTB_ENDS =
            Map.of("Football1", 74, "Freeman3", 460, "Freeman4", 283, "Diving", 215);

    List<String> notes() {
        boolean surplus = footage.length() > limit && OTB_ENDS.getOrDefault(name, 0) != limit;
        return Stream.concat(
                        footage.notes().stream(),
                        Stream.of(name + " has " + limit + " rows of labels for " + footage.length()
                                        + " frames; row 1 is taken as frame 1, and it ends with its labels")
                                .filter(note -> surplus))
                .toList();
    }

    @Override
    public int length() {
        return Math.min(limit, footage.length());
    }

    @Override
    public double framesPerSecond() {
        return footage.rate() > 0 ? footage.rate() : Sequence.super.framesPerSecond();
    }

    @Override
    public String fingerprint() {
        return Digests.ofFiles(footage.files()) + "-" + length();
    }

    @Override
    public FrameStream open() {
        return openFrom(1);
    }

    @Override
    public FrameStream openFrom(int first) {
        FrameStream frames = footage.openFrom(first);
        return new FrameStream() {
            private int next = first;

            @Override
            public @Nullable Frame next() {
                return next++ <= limit ? frames.next() : null;
            }

            @Override
            public void close() {
                frames.close();
            }
        };
    }
}
