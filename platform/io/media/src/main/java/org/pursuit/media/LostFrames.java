package org.pursuit.media;

import java.util.NavigableSet;
import java.util.TreeSet;

/** Counts the frames that a decoder swallows, by comparing the times of the packets that go in and the pictures that come out. */
final class LostFrames {
    /** A second field, or a picture that is never shown, lies closer than this share of a frame's time to its neighbour. */
    private static final double APART = 0.6;

    /** A longer jump is a break in the clock, not damage. */
    private static final int MOST_AT_ONCE = 10_000;

    private final double frameTime;
    private final NavigableSet<Long> awaited = new TreeSet<>();
    private long latest = Long.MIN_VALUE;
    private boolean failed;

    LostFrames(double frameTime) {
        this.frameTime = frameTime;
    }

    void sent(long time) {
        awaited.add(time);
    }

    void decoderFailed() {
        failed = true;
    }

    /** Whether packets are left over at the end, after the decoder has complained. */
    boolean lostTheLast() {
        return failed && awaited.higher(latest) != null;
    }

    /**
     * The frames that were lost just before a picture.
     *
     * @param skippedData whether whole packets may be missing, so that only the jump in time tells
     */
    int before(long time, boolean skippedData, boolean interlaced) {
        awaited.remove(time);
        boolean first = latest == Long.MIN_VALUE;
        int lost = 0;
        long previous = latest;
        NavigableSet<Long> passed = awaited.subSet(Math.min(latest, time), false, time, false);
        for (long swallowed : passed) {
            // A stream that was cut out of a longer one begins with packets that can give no picture.
            boolean ownPlace =
                    !first && swallowed - previous >= APART * frameTime && time - swallowed >= APART * frameTime;
            if (ownPlace || (failed && (first || !interlaced))) {
                lost++;
                previous = swallowed;
            }
        }
        passed.clear();
        if (skippedData && !first && frameTime > 0 && time - latest < MOST_AT_ONCE * frameTime) {
            lost = Math.max(lost, (int) Math.round((time - latest) / frameTime) - 1);
        }
        latest = time;
        return lost;
    }

    /** After a seek, nothing is known of what came before. */
    void reset() {
        awaited.clear();
        latest = Long.MIN_VALUE;
    }
}
