package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Label;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.boxes.Key;

/**
 * Follows any number of targets from their keys, with a tracker for each. One pass runs forwards from every key. A second runs
 * backwards from each key that corrects an earlier one, and the two are joined.
 */
public final class KeyedRun {
    /** Hears of the work, on the calling thread. */
    public interface Listener {
        /** A frame is done, for now: the backward pass tells of some again. The runs are those at work, by id. */
        void frame(Frame frame, Estimate estimate, Map<Integer, Run> runs);
    }

    private final RunEnvironment environment;
    private final TrackerVariant variant;
    private final Run.Options options;
    private final Clip clip;
    private final Span span;
    private final NavigableMap<Integer, NavigableMap<Integer, Key>> targets;
    private final List<Leg> forward = new ArrayList<>();
    private final List<Leg> backward = new ArrayList<>();
    private final TrackRows rows = new TrackRows();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Run> made = new CopyOnWriteArrayList<>();
    private IntFunction<List<Target>> neighbours = frame -> List.of();
    private boolean hasNeighbours;
    private Run.@Nullable Stats stats;
    private Insight insight = Insight.NONE;

    /** With no keys, the tracker finds its own targets. */
    public KeyedRun(
            RunEnvironment environment,
            TrackerVariant variant,
            Run.Options options,
            Clip clip,
            List<Key> keys,
            Span span) {
        this.environment = environment;
        this.variant = variant;
        this.options = options;
        this.clip = clip;
        this.span = span;
        targets = Key.byTarget(keys);
        keys.stream()
                .max(Comparator.comparingInt(Key::frame))
                .filter(key -> key.frame() > 1 && !Span.has(clip, key.frame()))
                .ifPresent(key -> {
                    throw beyondTheEnd(key);
                });
        targets.values().forEach(this::plan);
        if (!keys.isEmpty() && !span.backwards() && keys.stream().allMatch(key -> key.frame() > span.to())) {
            throw keys.get(0).error("no target has begun by frame " + span.to() + "; end later, or track backwards");
        }
    }

    /** Targets that are not tracked now, but are to be kept clear of. */
    public KeyedRun among(IntFunction<List<Target>> others) {
        neighbours = others;
        hasNeighbours = true;
        return this;
    }

    /** Whether the listener's first word on each frame is the last. */
    public boolean isOnePass() {
        return backward.isEmpty();
    }

    /** The frames that it will read, as far as the footage's length is known. */
    public long frames() {
        return Math.max(0, Math.min(clip.length(), lastFrame()) - firstFrame() + 1)
                + (isOnePass()
                        ? 0
                        : backward.stream()
                                .flatMapToInt(leg -> IntStream.rangeClosed(leg.last, leg.key.frame()))
                                .distinct()
                                .count());
    }

    /** Frames before the span, and before a target's first key, have no row. */
    public Track follow(Listener listener) {
        if (isPlain()) {
            followPlainly(listener);
            return rows.track(span);
        }
        try (Lockstep legs = new Lockstep(options.threads())) {
            int reached = pass(legs, forward, firstFrame(), lastFrame(), listener);
            targets.values().stream()
                    .flatMap(keys -> keys.values().stream())
                    .filter(key -> key.frame() > reached && key.frame() <= lastFrame())
                    .findFirst()
                    .ifPresent(key -> {
                        throw beyondTheEnd(key);
                    });
            List<Leg> waiting = new ArrayList<>(backward);
            waiting.sort(Comparator.comparingInt(leg -> -leg.key.frame()));
            while (!waiting.isEmpty()) {
                // Legs that share frames go together, and what lies between such groups is not read.
                List<Leg> group = new ArrayList<>(List.of(waiting.remove(0)));
                int last = group.get(0).last;
                for (; !waiting.isEmpty() && waiting.get(0).key.frame() >= last - 1; group.add(waiting.remove(0))) {
                    last = Math.min(last, waiting.get(0).last);
                }
                pass(legs, group, group.get(0).key.frame(), last, listener);
            }
        }
        return soFar();
    }

    /** The track as it stands. Any thread may ask. */
    public Track soFar() {
        return rows.track(span);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The seconds are those of all its trackers together. */
    public Run.Stats stats() {
        Run.Stats all = Objects.requireNonNullElseGet(
                stats,
                () -> new Run.Stats(
                        0,
                        0,
                        options.backend(),
                        "",
                        options.seed(),
                        variant.settings(environment.plugins()).asMap(),
                        Map.of()));
        return new Run.Stats(
                soFar().length() - span.from() + 1,
                all.trackerSeconds(),
                all.backend(),
                all.device(),
                all.seed(),
                all.parameters(),
                all.models());
    }

    /** What led to the last estimate of a lone target with one key. */
    public Insight insight() {
        return insight;
    }

    /** What several targets' trackers have in mind, as one. */
    public static Insight insight(Map<Integer, Run> runs) {
        List<Insight> all = runs.values().stream().map(Run::insight).toList();
        return all.size() == 1
                ? all.get(0)
                : new Insight(
                        all.stream().flatMap(each -> each.particles().stream()).toList(),
                        all.stream().flatMap(each -> each.detections().stream()).toList(),
                        all.stream().flatMap(each -> each.memory().stream()).toList());
    }

    /** One box at the very start, or none, needs only one tracker, which may then report several targets. */
    private boolean isPlain() {
        return targets.isEmpty()
                || (!hasNeighbours
                        && targets.keySet().equals(Set.of(1))
                        && backward.isEmpty()
                        && forward.size() == 1
                        && firstKeys().allMatch(key -> key.frame() == span.from())
                        && targets.firstEntry().getValue().size() == 1);
    }

    private void followPlainly(Listener listener) {
        Optional<Label> first = firstKeys().findFirst().map(key -> clip.firstLabel(key.box()));
        try (Run run = new Run(environment, variant, options, first);
                FrameStream frames = Playback.between(clip, span.from(), span.to())) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                Estimate estimate = run.step(frame);
                rows.put(frame, estimate);
                listener.frame(frame, estimate, Map.of(1, run));
            }
            warnings.addAll(frames.warnings());
            insight = run.insight();
            account(run);
        }
    }

    private void plan(NavigableMap<Integer, Key> keys) {
        for (Key key : keys.values().stream().filter(Key::visible).toList()) {
            Integer next = keys.higherKey(key.frame());
            Map.Entry<Integer, Key> before = keys.lowerEntry(key.frame());
            int last = next == null ? span.to() : next - 1;
            if (key.frame() <= span.to() && last >= span.from() && last > key.frame()) {
                forward.add(leg(key, last));
            }
            int first = before == null ? span.from() : before.getKey() + 1;
            if ((before == null ? span.backwards() : before.getValue().visible())
                    && first < key.frame()
                    && first <= span.to()
                    && key.frame() > span.from()) {
                backward.add(leg(key, first));
            }
        }
    }

    private Leg leg(Key key, int last) {
        Run.Options own =
                new Run.Options(options.seed(), options.backend(), Math.max(1, options.threads() / targets.size()));
        return new Leg(key, last, () -> {
            Run run = new Run(environment, variant, own);
            made.add(run);
            return run;
        });
    }

    /** Gives the last frame that there was. */
    private int pass(Lockstep legs, List<Leg> planned, int from, int to, Listener listener) {
        Map<Integer, List<Leg>> starts = planned.stream().collect(Collectors.groupingBy(leg -> leg.key.frame()));
        int reached = from - 1;
        try (FrameStream frames = Playback.between(clip, from, to)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                reached = frame.number();
                if (reached == from) {
                    requireInside(frame.bounds());
                }
                starts.getOrDefault(reached, List.of()).forEach(legs::add);
                step(legs, frame, to < from);
                listener.frame(
                        frame,
                        rows.at(reached),
                        legs.active().stream()
                                .collect(Collectors.toMap(leg -> leg.key.id(), Leg::run, (first, second) -> second)));
                for (Leg leg : legs.active()) {
                    if (leg.last == reached) {
                        end(legs, leg);
                    }
                }
            }
            warnings.addAll(frames.warnings());
        }
        legs.active().forEach(leg -> end(legs, leg));
        return reached;
    }

    private void step(Lockstep legs, Frame frame, boolean backwards) {
        int number = frame.number();
        rows.reach(frame);
        if (!backwards) {
            targets.forEach((id, keys) -> Optional.ofNullable(keys.floorEntry(number))
                    .map(Map.Entry::getValue)
                    .filter(key -> key.frame() == number || !key.visible())
                    .ifPresent(key -> rows.put(number, key)));
        }
        Set<Integer> moving = legs.active().stream().map(leg -> leg.key.id()).collect(Collectors.toSet());
        List<Target> fixed = Stream.concat(
                        neighbours.apply(number).stream(),
                        rows.at(number).targets().stream().filter(target -> !moving.contains(target.id())))
                .toList();
        legs.step(frame, fixed).forEach((leg, estimate) -> {
            if (number != leg.key.frame()) {
                leg.estimates.add(estimate);
            }
            if (!backwards || number < requireNonNull(targets.get(leg.key.id())).firstKey()) {
                rows.put(number, leg.key.id(), estimate);
            }
        });
    }

    private void end(Lockstep legs, Leg leg) {
        legs.end(leg);
        List<Run> ended = made.stream().filter(Run::isClosed).toList();
        ended.forEach(this::account);
        made.removeAll(ended);
        if (leg.last < leg.key.frame()) {
            forward.stream()
                    .filter(other -> other.key.id() == leg.key.id() && other.last == leg.key.frame() - 1)
                    .findFirst()
                    .ifPresent(other -> {
                        List<Estimate> joined = Join.of(other.estimates, leg.estimates);
                        IntStream.range(0, joined.size())
                                .forEach(i -> rows.put(leg.last + i, leg.key.id(), joined.get(i)));
                    });
        }
    }

    private void account(Run run) {
        stats = stats == null ? run.stats() : stats.plus(run.stats());
        warnings.addAll(run.warnings());
    }

    private void requireInside(Box image) {
        Stream.concat(forward.stream(), backward.stream())
                .map(leg -> leg.key)
                .filter(key -> key.box().sharedArea(image) == 0)
                .findFirst()
                .ifPresent(key -> {
                    throw key.error("the box lies outside the image of " + (int) image.width() + " x "
                            + (int) image.height() + " pixels; give x,y,w,h within it");
                });
    }

    private InputException beyondTheEnd(Key key) {
        return key.error(
                "frame " + key.frame() + " lies beyond the end of " + clip.name() + "; correct or remove that key");
    }

    private Stream<Key> firstKeys() {
        return targets.values().stream().map(keys -> keys.firstEntry().getValue());
    }

    /** A target that began before the span is followed from its key. */
    private int firstFrame() {
        return forward.stream().mapToInt(leg -> leg.key.frame()).reduce(span.from(), Math::min);
    }

    private int lastFrame() {
        return forward.stream().mapToInt(leg -> leg.last).reduce(span.to(), Math::max);
    }
}
