package org.pursuit.workspace.frames;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;

/** Any frame of a sequence, exactly, with the latest ones kept. It serves one thread. */
public final class FrameStore implements AutoCloseable {
    private static final long BUDGET = Math.min(400L << 20, Runtime.getRuntime().maxMemory() / 5);

    /** A step back reads this many earlier frames too, because more steps will follow. */
    private static final int LOOK_BACK = 12;

    private static final int FAR_AHEAD = 30;

    private final Sequence sequence;
    private final Map<Integer, Frame> kept = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable FrameStream stream;
    private int next;
    private int latest;
    private int highest;
    private int beyond = Integer.MAX_VALUE;

    public FrameStore(Sequence sequence) {
        this.sequence = sequence;
    }

    /** A video's own count is an estimate, which reading corrects. */
    public int length() {
        return Math.max(1, Math.min(beyond - 1, Math.max(sequence.length(), highest)));
    }

    /** The frame with a number, or the last one if there are fewer. */
    public Frame at(int number) {
        int from = number == latest - 1 ? number - LOOK_BACK : number;
        for (int retreat = LOOK_BACK; !kept.containsKey(Math.min(number, beyond - 1)); retreat *= 2) {
            if (beyond == 1) {
                throw new InputException(sequence.name() + " has no frame that can be read");
            }
            read(Math.max(1, Math.min(from, beyond - 1)), Math.min(number, beyond - 1));
            from = beyond - retreat;
        }
        latest = Math.min(number, beyond - 1);
        return requireNonNull(kept.get(latest));
    }

    /** Reads the frame after the latest if that is cheap. */
    public void readAhead() {
        if (next == latest + 1 && next < beyond && stream != null) {
            read(next, next);
        }
    }

    private void read(int from, int to) {
        FrameStream frames = stream;
        if (frames == null || next > to || next < from - FAR_AHEAD) {
            close();
            frames = sequence.openFrom(from);
            stream = frames;
            next = from;
        }
        for (; next <= to; next++) {
            Frame frame;
            try {
                frame = frames.next();
            } catch (InputException damaged) {
                close();
                if (!goesOnAfter(next)) {
                    endAt(next);
                } else if (next < to) {
                    read(Math.max(from, next + 1), to);
                    return;
                }
                throw damaged;
            }
            if (frame == null) {
                endAt(next);
                return;
            }
            highest = Math.max(highest, next);
            kept.put(next, frame);
            if (kept.size() > 2
                    && kept.size() * (frame.hasDepth() ? 5 : 3) * frame.bounds().area() > BUDGET) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
    }

    /** One bad image in a folder need not cut off the rest. */
    private boolean goesOnAfter(int number) {
        try (FrameStream rest = sequence.openFrom(number + 1)) {
            return rest.next() != null;
        } catch (InputException alsoDamaged) {
            return false;
        }
    }

    private void endAt(int number) {
        beyond = number;
        close();
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
        }
        stream = null;
    }
}
