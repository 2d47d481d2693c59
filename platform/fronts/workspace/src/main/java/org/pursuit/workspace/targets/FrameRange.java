package org.pursuit.workspace.targets;

import org.pursuit.api.InputException;

/** Some frames, both ends included. */
public record FrameRange(int from, int to) {
    public static final FrameRange ALL = new FrameRange(1, Integer.MAX_VALUE);

    public FrameRange {
        if (from < 1 || to < from) {
            throw new InputException("no frame lies from " + from + " to " + to + "; give the earlier one first");
        }
    }

    public static FrameRange between(int one, int other) {
        return new FrameRange(Math.min(one, other), Math.max(one, other));
    }

    public boolean holds(int frame) {
        return frame >= from && frame <= to;
    }

    @Override
    public String toString() {
        return "frames " + from + " to " + (to == Integer.MAX_VALUE ? "the end" : String.valueOf(to));
    }
}
