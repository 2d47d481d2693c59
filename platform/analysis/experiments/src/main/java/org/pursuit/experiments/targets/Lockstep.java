package org.pursuit.experiments.targets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Target;
import org.pursuit.experiments.Futures;

/** Takes several legs through the same frames, each on a core of its own, and keeps them off each other's targets. */
final class Lockstep implements AutoCloseable {
    /** Two boxes with more overlap than this are on one object. */
    private static final double SAME = 0.5;

    private static final double TOUCHING = 0.1;

    private final ExecutorService pool;
    private final List<Leg> active = new ArrayList<>();
    private final Map<Leg, Estimate> reported = new LinkedHashMap<>();

    Lockstep(int threads) {
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "pursuit-target");
            thread.setDaemon(true);
            return thread;
        });
    }

    List<Leg> active() {
        return List.copyOf(active);
    }

    void add(Leg leg) {
        active.add(leg);
    }

    void end(Leg leg) {
        active.remove(leg);
        reported.remove(leg);
        leg.close();
    }

    /**
     * Each leg knows only where the others were a frame ago, so the answers depend on neither order nor threads.
     *
     * @param fixed the boxes of targets that have no leg here
     */
    Map<Leg, Estimate> step(Frame frame, List<Target> fixed) {
        List<Runnable> steps = active.stream()
                .<Runnable>map(leg -> {
                    List<Box> others = others(
                            leg,
                            fixed,
                            other -> reported.getOrDefault(other, Estimate.MISSING)
                                            .visible()
                                    && !goesBefore(leg, other, TOUCHING));
                    return () -> leg.step(frame, others);
                })
                .toList();
        Set<Leg> starting = active.stream().filter(leg -> !leg.hasStarted()).collect(Collectors.toSet());
        if (steps.size() == 1) {
            steps.get(0).run();
        } else {
            Futures.awaitAll(steps.stream().<Future<?>>map(pool::submit).toList());
        }
        Predicate<Leg> intrudes = leg -> !starting.contains(leg)
                && leg.latest().visible()
                && (others(leg, fixed, other -> false).stream()
                                .anyMatch(box -> box.overlap(leg.latest().box()) > SAME)
                        || active.stream()
                                .anyMatch(other -> other != leg
                                        && other.latest().visible()
                                        && (starting.contains(other)
                                                ? overlap(leg, other) > SAME
                                                : goesBefore(other, leg, SAME))));
        Set<Leg> intruders = active.stream().filter(intrudes).collect(Collectors.toSet());
        List<List<Box>> places = active.stream()
                .map(leg -> others(leg, fixed, other -> other.latest().visible() && !intruders.contains(other)))
                .toList();
        for (int i = 0; i < active.size(); i++) {
            Leg leg = active.get(i);
            reported.put(leg, leg.conclude(frame, places.get(i), intruders.contains(leg)));
        }
        return new LinkedHashMap<>(reported);
    }

    @Override
    public void close() {
        pool.shutdownNow();
        active().forEach(this::end);
    }

    private List<Box> others(Leg leg, List<Target> fixed, Predicate<Leg> counts) {
        return Stream.concat(
                        active.stream()
                                .filter(other -> other.key.id() != leg.key.id() && counts.test(other))
                                .map(other -> other.latest().box()),
                        fixed.stream()
                                .filter(target -> target.estimate().visible() && target.id() != leg.key.id())
                                .map(target -> target.estimate().box()))
                .toList();
    }

    private static boolean goesBefore(Leg leg, Leg other, double leastOverlap) {
        return leg.latest().visible()
                && overlap(leg, other) > leastOverlap
                && (leg.claim() > other.claim() || (leg.claim() == other.claim() && leg.key.id() < other.key.id()));
    }

    private static double overlap(Leg leg, Leg other) {
        return leg.latest().box().overlap(other.latest().box());
    }
}
