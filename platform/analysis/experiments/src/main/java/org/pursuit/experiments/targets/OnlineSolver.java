package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.solving.Stretch;

/** Follows each target forwards from each of its keys, all in one pass. If asked, a second pass goes back from their first keys. */
final class OnlineSolver implements Solver {
    private final Keys keys;
    private final RunPool runs;
    private final int threads;
    private final IntFunction<List<Target>> neighbours;
    private final List<KeyedTracker> forward = new ArrayList<>();
    private final List<KeyedTracker> backward = new ArrayList<>();
    private final TrackRows rows;

    OnlineSolver(Keys keys, RunPool runs, int threads, IntFunction<List<Target>> neighbours) {
        this.keys = keys;
        rows = new TrackRows(keys);
        this.runs = runs;
        this.threads = threads;
        this.neighbours = neighbours;
        for (Stretch stretch : keys.stretches(Integer.MAX_VALUE)) {
            if (stretch.from() == null) {
                backward.add(new KeyedTracker(requireNonNull(stretch.to()), stretch.first(), runs));
            } else {
                forward.add(new KeyedTracker(
                        stretch.from(), Math.min(stretch.last(), keys.span().to()), runs));
            }
        }
    }

    @Override
    public boolean isOnePass() {
        return backward.isEmpty();
    }

    @Override
    public long frames() {
        return Math.max(0L, Math.min(keys.clip().length(), keys.span().to()) - firstFrame() + 1)
                + (isOnePass() ? 0 : latestStart() - keys.span().from() + 1);
    }

    @Override
    public void follow(KeyedRun.Listener listener) {
        try (Lockstep trackers = new Lockstep(threads)) {
            int end = keys.span().to();
            keys.requireReached(pass(trackers, forward, firstFrame(), end, listener), end);
            if (!isOnePass()) {
                pass(trackers, backward, latestStart(), keys.span().from(), listener);
            }
        }
    }

    @Override
    public Track soFar() {
        return rows.track();
    }

    /** Gives the last frame that there was. */
    private int pass(Lockstep trackers, List<KeyedTracker> planned, int from, int to, KeyedRun.Listener listener) {
        Map<Integer, List<KeyedTracker>> starts =
                planned.stream().collect(Collectors.groupingBy(each -> each.key.frame()));
        int reached = from - 1;
        try (FrameStream frames = Playback.between(keys.clip(), from, to)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                reached = frame.number();
                if (reached == from) {
                    keys.requireInside(frame.bounds());
                }
                starts.getOrDefault(reached, List.of()).forEach(trackers::add);
                step(trackers, frame, to < from);
                listener.frame(frame, rows.at(reached), KeyedTracker.runsOf(trackers.active()));
                for (KeyedTracker tracker : trackers.active()) {
                    if (tracker.last == reached) {
                        trackers.end(tracker);
                    }
                }
            }
            runs.warn(frames.warnings());
        }
        trackers.active().forEach(trackers::end);
        return reached;
    }

    private void step(Lockstep trackers, Frame frame, boolean backwards) {
        int number = frame.number();
        rows.reach(number, frame.time());
        if (!backwards) {
            keys.write(rows, number);
        }
        Set<Integer> moving =
                trackers.active().stream().map(each -> each.key.id()).collect(Collectors.toSet());
        List<Target> fixed = Stream.concat(
                        neighbours.apply(number).stream(),
                        rows.at(number).targets().stream().filter(target -> !moving.contains(target.id())))
                .toList();
        trackers.step(frame, fixed).forEach((tracker, estimate) -> {
            if (!backwards || number < tracker.key.frame()) {
                rows.put(number, tracker.key.id(), estimate);
            }
        });
    }

    /** A target that began before the span is followed from its key. */
    private int firstFrame() {
        return forward.stream()
                .mapToInt(each -> each.key.frame())
                .reduce(keys.span().from(), Math::min);
    }

    private int latestStart() {
        return backward.stream().mapToInt(each -> each.key.frame()).max().orElseThrow();
    }
}
