package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.solving.Look;
import org.pursuit.experiments.solving.Stretch;
import org.pursuit.experiments.solving.Tracklet;
import org.pursuit.experiments.solving.WholeClip;
import org.pursuit.files.boxes.Key;

/** Tracks both ways from every key that has no tracklets yet, and hands them all to {@link WholeClip}. For straight lines it only reads the frames' times. */
final class WholeSolver implements Solver {
    /** Frames that nobody needs are decoded rather than skipped, up to so many. */
    private static final int WORTH_A_SEEK = 50;

    private record Start(Key key, int direction) {}

    private final Keys keys;
    private final RunPool runs;
    private final Tracklets kept;
    private final KeyedRun.Means means;
    private volatile Track earlier;
    private volatile @Nullable WholeClip solved;

    WholeSolver(Keys keys, RunPool runs, Tracklets kept, Track earlier, KeyedRun.Means means) {
        this.earlier = earlier;
        this.keys = keys;
        this.runs = runs;
        this.kept = kept;
        this.means = means;
    }

    @Override
    public boolean isOnePass() {
        return false;
    }

    @Override
    public long frames() {
        int end = Math.min(keys.clip().length(), keys.span().to());
        return Math.max(0, end - keys.span().from() + 1)
                + keys.stretches(end).stream()
                        .filter(stretch -> stretch.to() != null && !means.lines())
                        .flatMapToInt(stretch -> IntStream.rangeClosed(stretch.first() - 1, stretch.last() + 1))
                        .distinct()
                        .count();
    }

    @Override
    public void follow(KeyedRun.Listener listener) {
        try (TargetThreads trackers = new TargetThreads(means.threads());
                Looks looks = new Looks(means.plugins())) {
            for (int direction : new int[] {1, -1}) {
                Map<Integer, List<Start>> groups = starts().stream()
                        .filter(start -> start.direction == direction && !isDone(start))
                        .sorted(Comparator.comparingInt(start -> direction * start.key.frame()))
                        .collect(Collectors.groupingBy(
                                start -> means.oneAtATime() ? start.key.id() : 0, TreeMap::new, Collectors.toList()));
                for (List<Start> group : groups.values()) {
                    for (Deque<Start> waiting = new ArrayDeque<>(group); !waiting.isEmpty(); ) {
                        pass(waiting, trackers, looks, listener);
                    }
                }
            }
        }
        readTimes(listener);
        earlier = new Track(List.of());
        solved = means.lines() ? null : solve();
    }

    /** While the tracklets grow, it is the best path through what there is. */
    @Override
    public Track soFar() {
        int length = reached();
        TrackRows rows = new TrackRows(keys);
        IntStream.rangeClosed(1, length).forEach(frame -> rows.reach(frame, kept.time(frame)));
        Map<Stretch, List<Estimate>> paths = means.lines()
                ? keys.stretches(length).stream().collect(Collectors.toMap(stretch -> stretch, Stretch::straight))
                : solution().paths();
        paths.forEach((stretch, path) -> IntStream.rangeClosed(stretch.first(), Math.min(length, stretch.last()))
                .forEach(frame -> rows.put(frame, stretch.id(), path.get(frame - stretch.first()))));
        IntStream.rangeClosed(1, length).forEach(frame -> keys.write(rows, frame));
        return rows.track();
    }

    WholeClip solution() {
        WholeClip done = solved;
        return done == null ? solve() : done;
    }

    private WholeClip solve() {
        return new WholeClip(
                means.weighing(),
                keys.stretches(reached()),
                starts().stream()
                        .flatMap(start -> tracklet(start).stream())
                        .filter(tracklet -> tracklet.has(tracklet.key().frame()))
                        .map(tracklet -> WholeClip.Source.of(tracklet, last(tracklet)))
                        .toList());
    }

    /** Until a key's tracker is done, an earlier track that went forwards from that key stands in. */
    private Optional<Tracklet> tracklet(Start start) {
        int from = start.key.frame();
        if (start.direction > 0 && from <= earlier.length() && !isDone(start)) {
            Track own = earlier.of(start.key.id());
            if (own.at(from).box().equals(start.key.box())) {
                Tracklet standIn = new Tracklet(start.key, 1);
                own.estimates().stream()
                        .skip(from - 1L)
                        .takeWhile(each -> each.box().isProper())
                        .forEach(each -> standIn.add(each, List.of(), box -> Look.UNKNOWN));
                return Optional.of(standIn);
            }
        }
        return kept.from(start.key, start.direction);
    }

    private int reached() {
        return Math.max(kept.reached(), earlier.length());
    }

    private List<Start> starts() {
        return keys.stretches(kept.length()).stream()
                .filter(stretch -> !means.lines())
                .flatMap(stretch ->
                        stretch.keys().stream().map(key -> new Start(key, key.frame() < stretch.first() ? 1 : -1)))
                .toList();
    }

    private boolean isDone(Start start) {
        return kept.from(start.key, start.direction)
                .filter(tracklet -> tracklet.has(last(tracklet)))
                .isPresent();
    }

    private int last(Tracklet tracklet) {
        NavigableMap<Integer, Key> own = keys.of(tracklet.key().id());
        Span span = keys.span();
        int end = tracklet.direction() > 0
                ? Math.min(kept.length(), span.to())
                : span.backwards() ? span.from() : own.firstKey();
        return tracklet.last(own, end, !means.oneAtATime());
    }

    /** Reads on from the first start, until no tracker is at work and the next start is far. */
    private void pass(Deque<Start> waiting, TargetThreads trackers, Looks looks, KeyedRun.Listener listener) {
        int direction = waiting.element().direction;
        int from = waiting.element().key.frame();
        int bound = direction > 0
                ? Integer.MAX_VALUE
                : waiting.stream().mapToInt(this::earliest).min().orElseThrow();
        Map<KeyedTracker, Tracklet> active = new LinkedHashMap<>();
        try (FrameStream frames = Playback.between(keys.clip(), from, bound)) {
            for (int number = from;
                    !active.isEmpty()
                            || (!waiting.isEmpty()
                                    && Math.abs(waiting.element().key.frame() - number) < WORTH_A_SEEK);
                    number += direction) {
                Frame frame = frames.next();
                if (frame == null) {
                    endAt(number - 1);
                    waiting.clear();
                    break;
                }
                if (number == from) {
                    keys.requireInside(frame.bounds());
                }
                kept.saw(frame);
                step(frame, active, List.copyOf(active.keySet()), trackers, looks);
                // Only now do the next ones start, so that they can take over an outside tracker's process.
                List<KeyedTracker> starting = new ArrayList<>();
                while (!waiting.isEmpty() && waiting.element().key.frame() == number) {
                    Key key = waiting.remove().key;
                    starting.add(new KeyedTracker(key, bound, runs));
                    active.put(starting.get(starting.size() - 1), kept.begin(key, direction));
                }
                step(frame, active, starting, trackers, looks);
                listener.frame(frame, latest(active.keySet()), KeyedTracker.runsOf(active.keySet()));
            }
            runs.warn(frames.warnings());
        } finally {
            active.keySet().forEach(KeyedTracker::close);
        }
    }

    private void step(
            Frame frame,
            Map<KeyedTracker, Tracklet> active,
            List<KeyedTracker> stepping,
            TargetThreads trackers,
            Looks looks) {
        trackers.runAll(stepping.stream()
                .<Runnable>map(each -> () -> each.step(frame, List.of()))
                .toList());
        for (KeyedTracker tracker : stepping) {
            Tracklet tracklet = requireNonNull(active.get(tracker));
            tracklet.add(tracker.latest(), tracker.run().candidates(), box -> looks.of(frame, box));
            if (tracklet.has(last(tracklet))) {
                tracker.close();
                active.remove(tracker);
            }
        }
    }

    /** The earliest frame that a tracker may come to on its way back, which bounds what is decoded. */
    private int earliest(Start start) {
        NavigableMap<Integer, Key> before =
                keys.of(start.key.id()).headMap(start.key.frame(), false).descendingMap();
        return before.keySet().stream()
                .skip(1)
                .findFirst()
                .orElse(Math.min(keys.span().from(), before.isEmpty() ? start.key.frame() : before.firstKey()));
    }

    /** Rows have their times also where no tracker has been. */
    private void readTimes(KeyedRun.Listener listener) {
        for (int number = keys.span().from();
                number <= Math.min(kept.length(), keys.span().to()); ) {
            if (!Double.isNaN(kept.time(number))) {
                number++;
                continue;
            }
            try (FrameStream frames =
                    Playback.between(keys.clip(), number, keys.span().to())) {
                for (;
                        number <= Math.min(kept.length(), keys.span().to()) && Double.isNaN(kept.time(number));
                        number++) {
                    Frame frame = frames.next();
                    if (frame == null) {
                        endAt(number - 1);
                    } else {
                        if (number == keys.span().from()) {
                            keys.requireInside(frame.bounds());
                        }
                        kept.saw(frame);
                        listener.frame(frame, Estimate.NOBODY, Map.of());
                    }
                }
                runs.warn(frames.warnings());
            }
        }
    }

    private void endAt(int length) {
        keys.requireReached(length, Integer.MAX_VALUE);
        kept.endsAt(length);
    }

    /** Of a target with two trackers at work, the later one's. */
    private static Estimate latest(Collection<KeyedTracker> active) {
        Map<Integer, Target> targets = new TreeMap<>();
        active.forEach(each -> targets.put(each.key.id(), new Target(each.key.id(), each.latest())));
        return Estimate.of(List.copyOf(targets.values()));
    }
}
