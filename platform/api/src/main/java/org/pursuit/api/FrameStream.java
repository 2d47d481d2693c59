package org.pursuit.api;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One pass over a sequence. */
public interface FrameStream extends AutoCloseable {
    /** The next frame, or null after the last. */
    @Nullable
    Frame next();

    /** What a user should know about the frames so far, such as one that could not be decoded. Reports show these. */
    default List<String> warnings() {
        return List.of();
    }

    /** This pass with each frame changed. It ends where the change gives null. */
    default FrameStream map(Function<Frame, @Nullable Frame> change) {
        FrameStream source = this;
        return new FrameStream() {
            @Override
            public @Nullable Frame next() {
                Frame frame = source.next();
                return frame == null ? null : change.apply(frame);
            }

            @Override
            public List<String> warnings() {
                return source.warnings();
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    @Override
    default void close() {}
}
