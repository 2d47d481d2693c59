package org.pursuit.datasets;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.datasets.files.Digests;

/**
 * Footage on disk.
 *
 * @param limit the frames after which it ends, whatever more the footage holds
 */
record StoredSequence(String name, Footage footage, Optional<Truth> truth, int limit) implements Sequence {
    StoredSequence(String name, Footage footage, Optional<Truth> truth) {
        this(name, footage, truth, Integer.MAX_VALUE);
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
