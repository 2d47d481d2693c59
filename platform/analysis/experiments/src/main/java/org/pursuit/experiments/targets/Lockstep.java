package org.pursuit.experiments.targets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Target;

/** Takes several trackers through the same frames, each on a core of its own, and keeps them off each other's targets. */
final class Lockstep implements AutoCloseable {
    /** Two boxes with more overlap than this are on one object. */
    private static final double SAME = 0.5;

    private static final double TOUCHING = 0.1;

    private final TargetThreads threads;
    private final List<KeyedTracker> active = new ArrayList<>();
    private final Map<KeyedTracker, Estimate> reported = new LinkedHashMap<>();

    Lockstep(int threads) {
        this.threads = new TargetThreads(threads);
    }

    List<KeyedTracker> active() {
        return List.copyOf(active);
    }

    void add(KeyedTracker tracker) {
        active.add(tracker);
    }

    void end(KeyedTracker tracker) {
        active.remove(tracker);
        reported.remove(tracker);
        tracker.close();
    }

    /**
     * Each tracker knows only where the others were a frame ago, so the answers depend on neither order nor threads.
     *
     * @param fixed the boxes of targets that have no tracker here
     */
    Map<KeyedTracker, Estimate> step(Frame frame, List<Target> fixed) {
        List<Runnable> steps = active.stream()
                .<Runnable>map(tracker -> {
                    List<Box> others = others(
                            tracker,
                            fixed,
                            other -> reported.getOrDefault(other, Estimate.MISSING)
                                            .visible()
                                    && !goesBefore(tracker, other, TOUCHING));
                    return () -> tracker.step(frame, others);
                })
                .toList();
        Set<KeyedTracker> starting =
                active.stream().filter(tracker -> !tracker.hasStarted()).collect(Collectors.toSet());
        threads.runAll(steps);
        Predicate<KeyedTracker> intrudes = tracker -> !starting.contains(tracker)
                && tracker.latest().visible()
                && (others(tracker, fixed, other -> false).stream()
                                .anyMatch(box -> box.overlap(tracker.latest().box()) > SAME)
                        || active.stream()
                                .anyMatch(other -> other != tracker
                                        && other.latest().visible()
                                        && (starting.contains(other)
                                                ? overlap(tracker, other) > SAME
                                                : goesBefore(other, tracker, SAME))));
        Set<KeyedTracker> intruders = active.stream().filter(intrudes).collect(Collectors.toSet());
        List<List<Box>> places = active.stream()
                .map(tracker -> others(tracker, fixed, other -> other.latest().visible() && !intruders.contains(other)))
                .toList();
        for (int i = 0; i < active.size(); i++) {
            KeyedTracker tracker = active.get(i);
            reported.put(tracker, tracker.conclude(frame, places.get(i), intruders.contains(tracker)));
        }
        return new LinkedHashMap<>(reported);
    }

    @Override
    public void close() {
        threads.close();
        active().forEach(this::end);
    }

    private List<Box> others(KeyedTracker tracker, List<Target> fixed, Predicate<KeyedTracker> counts) {
        return Stream.concat(
                        active.stream()
                                .filter(other -> other.key.id() != tracker.key.id() && counts.test(other))
                                .map(other -> other.latest().box()),
                        fixed.stream()
                                .filter(target -> target.estimate().visible() && target.id() != tracker.key.id())
                                .map(target -> target.estimate().box()))
                .toList();
    }

    private static boolean goesBefore(KeyedTracker tracker, KeyedTracker other, double leastOverlap) {
        return tracker.latest().visible()
                && overlap(tracker, other) > leastOverlap
                && (tracker.claim() > other.claim()
                        || (tracker.claim() == other.claim() && tracker.key.id() < other.key.id()));
    }

    private static double overlap(KeyedTracker tracker, KeyedTracker other) {
        return tracker.latest().box().overlap(other.latest().box());
    }
}
