package org.pursuit.experiments.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Candidate;
import org.pursuit.api.Estimate;
import org.pursuit.files.boxes.Key;

/**
 * What one tracker saw on its way from a key, in one direction. It depends on that key alone, so it stays true whatever
 * other keys come and go. One thread adds to it, and any may read.
 */
public final class Tracklet {
    /** A box that overlaps a key by less is on something else. */
    static final double ARRIVED = 0.3;

    private static final double SMOOTHING = 0.3;

    /**
     * One frame.
     *
     * @param trust the lowest that its smoothed confidence has been, because a tracker that has drifted soon grows sure again
     * @param runnerUp the best candidate that it did not take
     */
    record Step(
            Estimate estimate,
            Look look,
            float smoothed,
            float trust,
            @Nullable RunnerUp runnerUp) {}

    record RunnerUp(Box box, double logOdds, Look look) {}

    private final Key key;
    private final int direction;
    private final List<Step> steps = new ArrayList<>();

    /** The direction is 1 or -1. */
    public Tracklet(Key key, int direction) {
        this.key = key;
        this.direction = direction;
    }

    public Key key() {
        return key;
    }

    boolean startsAt(@Nullable Key other) {
        return other != null && other.id() == key.id() && other.frame() == key.frame();
    }

    public int direction() {
        return direction;
    }

    /** Adds the next frame, starting with the key's own. */
    public synchronized void add(Estimate estimate, List<Candidate> candidates, Function<Box, Look> looks) {
        float confidence = estimate.visible() ? (float) probability(estimate) : 0;
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        float smoothed = last == null ? 1 : (float) (last.smoothed + SMOOTHING * (confidence - last.smoothed));
        steps.add(new Step(
                estimate.withConfidence(probability(estimate)),
                looks.apply(estimate.box()),
                smoothed,
                last == null ? 1 : Math.min(last.trust, smoothed),
                candidates.stream()
                        .filter(each -> each.box().overlap(estimate.box()) < ARRIVED)
                        .max(Comparator.comparingDouble(Candidate::logOdds))
                        .map(each -> new RunnerUp(each.box(), each.logOdds(), looks.apply(each.box())))
                        .orElse(null)));
    }

    /** An outside tracker's confidence may be on any scale. */
    private static double probability(Estimate estimate) {
        return Math.max(0, Math.min(1, estimate.confidence()));
    }

    public synchronized boolean has(int frame) {
        int step = (frame - key.frame()) * direction;
        return step >= 0 && step < steps.size();
    }

    /** The frame that it has come to on its way toward one. */
    synchronized int nearest(int frame) {
        return key.frame() + direction * Math.min(steps.size() - 1, (frame - key.frame()) * direction);
    }

    synchronized Step at(int frame) {
        return steps.get((frame - key.frame()) * direction);
    }

    /** Its overlap with a key, or 0 if it has not come there. */
    double overlap(Key other) {
        return has(other.frame()) ? at(other.frame()).estimate.box().overlap(other.box()) : 0;
    }

    /**
     * The last frame at which it is of use: the next key's. If it is on something else there, that may be another target, so
     * it goes on to the key after. Before a key that hides the target it stops.
     *
     * @param end where it stops if no key lies ahead
     */
    public int last(NavigableMap<Integer, Key> keys, int end, boolean goesOn) {
        Key next = after(keys, key);
        if (next == null || !next.visible()) {
            return stop(key, next, end);
        }
        if (!goesOn || !has(next.frame()) || overlap(next) > ARRIVED) {
            return next.frame();
        }
        Key further = after(keys, next);
        return further == null || !further.visible() ? stop(next, further, end) : further.frame();
    }

    /** A key that hides does so forwards, so going back there is nothing to see at once. */
    private int stop(Key from, @Nullable Key hiding, int end) {
        if (hiding != null) {
            return direction > 0 ? hiding.frame() - 1 : from.frame();
        }
        return direction > 0 ? Math.max(end, from.frame()) : Math.min(end, from.frame());
    }

    private @Nullable Key after(NavigableMap<Integer, Key> keys, Key from) {
        Map.Entry<Integer, Key> next = direction > 0 ? keys.higherEntry(from.frame()) : keys.lowerEntry(from.frame());
        return next == null ? null : next.getValue();
    }
}
