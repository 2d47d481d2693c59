package org.pursuit.api;

import org.jspecify.annotations.Nullable;

/** One pass over a sequence. */
public interface FrameStream extends AutoCloseable {
    /** The next frame, or null after the last. */
    @Nullable
    Frame next();

    @Override
    default void close() {}
}
