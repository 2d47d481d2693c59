package org.pursuit.scenes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Parameter;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;

/** A sequence that keeps only some frames of a span, numbered afresh. */
record SkippedFrames(Sequence source, String name, String fingerprint, Span span, int every) implements Sequence {
    static final Parameter<Integer> EVERY = Parameter.integer(
            "every", 3, 2, 1_000_000_000, "Of each run of this many frames in the span, only the last is kept.");

    @Override
    public int length() {
        return (int) kept(source.length()).count();
    }

    @Override
    public double framesPerSecond() {
        return source.framesPerSecond();
    }

    @Override
    public Optional<Truth> truth() {
        return source.truth()
                .map(truth -> new Truth(kept(truth.length()).mapToObj(truth::at).toList()));
    }

    @Override
    public FrameStream open() {
        FrameStream frames = source.open();
        return new FrameStream() {
            private int given;

            @Override
            public @Nullable Frame next() {
                Frame frame = frames.next();
                while (frame != null && !keeps(frame.number())) {
                    frame = frames.next();
                }
                return frame == null ? null : frame.withNumber(++given);
            }

            @Override
            public void close() {
                frames.close();
            }
        };
    }

    private IntStream kept(int length) {
        return IntStream.rangeClosed(1, length).filter(this::keeps);
    }

    private boolean keeps(int frame) {
        return !span.holds(frame) || (frame - span.from() + 1) % every == 0;
    }
}
