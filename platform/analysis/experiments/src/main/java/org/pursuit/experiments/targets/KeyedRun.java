package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Insight;
import org.pursuit.api.Label;
import org.pursuit.api.Plugins;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.masks.Outliner;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.solving.WholeClip;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.filter.crowds.ClassVote;
import org.pursuit.filter.crowds.CrowdPlugin;
import org.pursuit.filter.weighing.Weighing;

/** Follows any number of targets from their keys, in the way that the tracker's variant names, or else in the one that suits the keys. */
public final class KeyedRun {
    /** Hears of the work, on the calling thread. */
    public interface Listener {
        /** A frame is done, for now: later passes tell of some again. The runs are those at work, by id. */
        void frame(Frame frame, Estimate estimate, Map<Integer, Run> runs);
    }

    /**
     * What solving a whole clip works with.
     *
     * @param oneAtATime for a tracker that is a program of its own, of which one is enough
     */
    record Means(Plugins plugins, Weighing weighing, int threads, boolean oneAtATime, boolean lines) {}

    private final RunEnvironment environment;
    private final TrackerVariant variant;
    private final Run.Options options;
    private final Keys keys;
    private final Solve solve;
    private final RunPool runs;
    private final @Nullable MaskPasses masks;
    private final TrackRows plainRows;
    private @Nullable IntFunction<List<Target>> neighbours;
    private Tracklets kept = new Tracklets();
    private Track earlier = new Track(List.of());
    private Weighing weighing = WholeClip.OWN_WEIGHING;
    private @Nullable Solver solver;
    private @Nullable Track result;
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
        this.keys = new Keys(clip, keys, span);
        plainRows = new TrackRows(this.keys);
        solve = Objects.requireNonNullElse(
                variant.solve(), variant.findsAll() && !keys.isEmpty() ? Solve.WHOLE : Solve.suiting(keys));
        if (solve == Solve.LINES && keys.isEmpty()) {
            throw new InputException("--solve lines needs a box or keys, and " + variant.name()
                    + " finds its own targets; give some, or solve online");
        }
        if (solve != Solve.ONLINE || span.backwards()) {
            clip.requireSecondPass(
                    span.backwards() ? "--backwards" : "--solve " + solve.id(),
                    span.backwards() ? "" : ", or solve online");
        }
        Run.Options each = options.withThreads(
                Math.max(1, options.threads() / Math.max(1, this.keys.targets().size())));
        runs = new RunPool(() -> new Run(environment, variant, each));
        masks = Outliner.isWanted(variant)
                ? new MaskPasses(this.keys, () -> requireNonNull(Outliner.of(environment, variant, options)))
                : null;
        runs.warn(variant.idleSettings(environment.plugins()).stream().toList());
    }

    /** Targets that are not tracked now, but which an online run is to keep clear of. */
    public KeyedRun among(IntFunction<List<Target>> others) {
        neighbours = others;
        return this;
    }

    /** What earlier runs of the same tracker and seed have seen of this clip. This run adds to it. */
    public KeyedRun keeping(Tracklets tracklets) {
        kept = tracklets.of(List.of(variant.solving(null), keys.clip().address(), options.seed(), options.backend()));
        return this;
    }

    /** An earlier track, which {@link #soFar} draws on wherever a key's tracker has not come yet. It has no part in the result. */
    public KeyedRun standingIn(Track track) {
        earlier = track;
        return this;
    }

    /** Other coefficients for solving the whole clip. */
    public KeyedRun weighedBy(Weighing other) {
        weighing = other;
        return this;
    }

    public Solve solve() {
        return solve;
    }

    /** Whether the listener's first word on each frame is the last. */
    public boolean isOnePass() {
        return solver().isOnePass();
    }

    /** Whether only the whole track shows its columns, or its targets' classes, which are votes. */
    public boolean revisesRows() {
        return variant.plugin().startsProgram()
                || variant.plugin() instanceof CrowdPlugin
                || variant.changes().containsKey("detector");
    }

    /** The columns that its rows are known to need. */
    public List<TrackColumn> columns() {
        List<Estimate> rows = keys.all()
                .map(key -> Estimate.MISSING.tagged(key.tags()))
                .collect(Collectors.toCollection(ArrayList::new));
        rows.add(Estimate.MISSING.tagged(
                Tags.ofClass(String.valueOf(variant.changes().getOrDefault("classes", "")))));
        return Stream.concat(
                        TrackColumn.suiting(rows).stream(),
                        Stream.of(TrackColumn.OUTLINE).filter(column -> masks != null))
                .toList();
    }

    /** The frames that it will read, as far as the footage's length is known. */
    public long frames() {
        return solver().frames()
                + (masks == null || isOnePass()
                        ? 0
                        : Math.max(
                                0,
                                Math.min(keys.clip().length(), keys.span().to())
                                        - keys.span().from()
                                        + 1));
    }

    /** Frames before the span, and before a target's first key, have no row. */
    public Track follow(Listener listener) {
        if (masks == null) {
            followBoxes(listener);
        } else {
            masks.follow(this::followBoxes, isOnePass(), this::boxes, listener);
        }
        Track track = variant.plugin() instanceof CrowdPlugin ? ClassVote.settled(soFar()) : soFar();
        result = track;
        return track;
    }

    /** The track as it stands. Any thread may ask. */
    public Track soFar() {
        Track done = result;
        return done != null ? done : masks == null ? boxes() : masks.laidOver(boxes());
    }

    private Track boxes() {
        return isPlain() ? plainRows.track() : solver().soFar();
    }

    private void followBoxes(Listener listener) {
        try (runs) {
            if (isPlain()) {
                followPlainly(listener);
            } else {
                solver().follow(listener);
            }
        }
    }

    /** The options among which a whole solve has chosen, with their terms. */
    public Stream<WholeClip.Example> examples() {
        return solver() instanceof WholeSolver whole ? whole.solution().examples() : Stream.empty();
    }

    public List<String> warnings() {
        return runs.warnings();
    }

    /** The seconds are those of all its trackers together. */
    public Run.Stats stats() {
        Run.Stats own = runs.stats()
                .orElseGet(() -> new Run.Stats(
                        0,
                        0,
                        options.backend(),
                        "",
                        options.seed(),
                        variant.settings(environment.plugins()).asMap(),
                        Map.of()))
                .withFrames(soFar().length() - keys.span().from() + 1);
        return masks == null ? own : masks.addedTo(own);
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

    private synchronized Solver solver() {
        if (solver == null && isCrowd()) {
            TrackerVariant usual = environment.trackers().named("pursuit");
            solver = new CrowdSolver(
                    keys,
                    runs,
                    environment.plugins(),
                    rest -> new KeyedRun(environment, usual, options, keys.clip(), rest, keys.span())
                            .follow((frame, estimate, active) -> {}));
        } else if (solver == null) {
            solver = solve == Solve.ONLINE
                    ? new OnlineSolver(
                            keys, runs, options.threads(), Objects.requireNonNullElse(neighbours, frame -> List.of()))
                    : new WholeSolver(
                            keys,
                            runs,
                            kept,
                            earlier,
                            new Means(
                                    environment.plugins(),
                                    weighing,
                                    options.threads(),
                                    variant.plugin().startsProgram(),
                                    solve == Solve.LINES));
        }
        return solver;
    }

    private boolean isCrowd() {
        return solve == Solve.WHOLE && (keys.targets().isEmpty() || variant.findsAll());
    }

    /** One box at the very start, or none, needs only one tracker, which may then report several targets. */
    private boolean isPlain() {
        return (keys.targets().isEmpty() && solve == Solve.ONLINE)
                || (solve == Solve.ONLINE
                        && neighbours == null
                        && keys.all()
                                .allMatch(key -> key.id() == 1
                                        && key.visible()
                                        && key.tags().equals(Tags.NONE)
                                        && key.frame() == keys.span().from()));
    }

    private void followPlainly(Listener listener) {
        Optional<Label> first = keys.all()
                .findFirst()
                .map(key -> key.outline() == null ? keys.clip().firstLabel(key.box()) : key.label());
        try (Run run = new Run(environment, variant, options, first);
                FrameStream frames = Playback.between(
                        keys.clip(), keys.span().from(), keys.span().to())) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                Estimate estimate = run.step(frame);
                plainRows.put(frame, estimate);
                listener.frame(frame, estimate, Map.of(1, run));
            }
            runs.warn(frames.warnings());
            insight = run.insight();
            runs.account(run);
        }
    }
}
