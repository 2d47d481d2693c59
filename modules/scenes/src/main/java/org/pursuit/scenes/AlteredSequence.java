package org.pursuit.scenes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;

/** A sequence with changed pixels. The first frame stays as it is, because trackers learn the target from it. */
record AlteredSequence(Sequence source, String name, String fingerprint, Alteration alteration) implements Sequence {
    @Override
    public int length() {
        return source.length();
    }

    @Override
    public double framesPerSecond() {
        return source.framesPerSecond();
    }

    @Override
    public Optional<Truth> truth() {
        return source.truth()
                .map(truth -> new Truth(IntStream.rangeClosed(1, truth.length())
                        .mapToObj(frame -> truth.at(frame)
                                .coveredBy(
                                        frame == 1
                                                ? 0
                                                : alteration.covered(
                                                        frame, truth.at(frame).box())))
                        .toList()));
    }

    @Override
    public FrameStream open() {
        FrameStream frames = source.open();
        return new FrameStream() {
            @Override
            public @Nullable Frame next() {
                Frame frame = frames.next();
                return frame == null || frame.number() == 1 ? frame : alteration.apply(frame);
            }

            @Override
            public void close() {
                frames.close();
            }
        };
    }
}
