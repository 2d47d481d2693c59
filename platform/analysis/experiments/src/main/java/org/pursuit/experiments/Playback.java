package org.pursuit.experiments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;

/**
 * Plays footage backwards. Video decodes only forwards from a key frame, so it is read in stretches, of which one is kept at
 * a time. Large frames would make the stretches so short that each is decoded many times, so their pixels wait in a temporary file.
 */
public final class Playback implements FrameStream {
    private static final long MOST_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 5);

    /** About the usual distance between a video's key frames. */
    private static final int LONG_STRETCH = 250;

    private final Sequence sequence;
    private final int last;
    private final Deque<Supplier<Frame>> stretch = new ArrayDeque<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final FrameSpool spool = new FrameSpool();
    private int next;
    private int length = LONG_STRETCH;
    private int inMemory;

    private Playback(Sequence sequence, int first, int last) {
        this.sequence = sequence;
        this.last = last;
        next = first;
    }

    /** The frames from one to another, both included, with the footage's numbers. They are decoded ahead. */
    public static FrameStream between(Sequence sequence, int first, int last) {
        return new ReadAhead(
                last < first
                        ? new Playback(sequence, first, last)
                        : (first == 1 ? sequence.open() : sequence.openFrom(first))
                                .map(frame -> frame.number() > last ? null : frame));
    }

    @Override
    public @Nullable Frame next() {
        if (stretch.isEmpty() && next >= last) {
            read(Math.max(last, next - length + 1));
        }
        return stretch.isEmpty() ? null : stretch.removeLast().get();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        spool.close();
    }

    private void read(int from) {
        spool.rewind();
        try (FrameStream frames = sequence.openFrom(from)) {
            for (int number = from; number <= next; number++) {
                Frame frame = frames.next();
                if (frame == null) {
                    throw new InputException(sequence.name() + " ends before frame " + next + "; start earlier");
                }
                if (inMemory == 0) {
                    fitTo(frame);
                }
                if (number > next - length) {
                    stretch.add(number > next - inMemory ? () -> frame : spool.put(frame));
                }
            }
            warnings.addAll(frames.warnings());
        }
        next -= stretch.size();
    }

    private void fitTo(Frame frame) {
        inMemory = (int) Math.max(1, MOST_BYTES / (frame.rgb().length * (frame.hasDepth() ? 2L : 1)));
        length = frame.hasDepth()
                ? inMemory
                : Math.max(inMemory, (int) Math.min(LONG_STRETCH, inMemory + FrameSpool.room() / frame.rgb().length));
    }
}
