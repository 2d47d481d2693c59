package org.pursuit.experiments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;

/** Decodes a few frames ahead of the tracker, on a thread of its own. */
public final class ReadAhead implements FrameStream {
    private static final int FRAMES = 3;

    private final ExecutorService decoder = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "pursuit-decoder");
        thread.setDaemon(true);
        return thread;
    });
    private final Deque<Future<Optional<Frame>>> pending = new ArrayDeque<>();
    private final FrameStream source;
    private volatile boolean ended;

    public ReadAhead(Sequence sequence) {
        this(sequence.open());
    }

    ReadAhead(FrameStream source) {
        this.source = source;
        for (int i = 0; i < FRAMES; i++) {
            request();
        }
    }

    @Override
    public @Nullable Frame next() {
        request();
        return Futures.await(pending.remove()).orElse(null);
    }

    /** The decoder's own thread asks, because it may still be at a frame. */
    @Override
    public List<String> warnings() {
        return Futures.await(decoder.submit(source::warnings));
    }

    /** The decoder's own thread closes the source, after the frame that it is at. */
    @Override
    public void close() {
        if (!decoder.isShutdown()) {
            ended = true;
            CompletableFuture<Void> closed = CompletableFuture.runAsync(source::close, decoder);
            decoder.shutdown();
            closed.join();
        }
    }

    private void request() {
        pending.add(decoder.submit(() -> {
            Frame frame = ended ? null : source.next();
            if (frame == null) {
                ended = true;
            }
            return Optional.ofNullable(frame);
        }));
    }
}
