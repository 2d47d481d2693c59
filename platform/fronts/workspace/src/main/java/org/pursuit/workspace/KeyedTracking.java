package org.pursuit.workspace;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pursuit.api.Insight;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.boxes.Key;
import org.pursuit.workspace.targets.NamedTarget;
import org.pursuit.workspace.targets.Targets;

/** Keeps runs in line with their targets' keys, by tracking only the frames that a change has outdated. */
public final class KeyedTracking {
    /** A correction of a run's own target ends once it has agreed with the old track for this many frames. */
    private static final int AGREEING_FRAMES = 5;

    private static final double AGREEING_OVERLAP = 0.7;

    private record Job(Thread thread, AtomicBoolean wanted) {}

    private final Workspace workspace;
    private final Map<LiveRun, Job> jobs = new HashMap<>();
    private volatile boolean keepsParticles;

    KeyedTracking(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Such runs cannot be replayed, and many targets' particles slow the work, so they are kept only on request. */
    public void keepParticles(boolean on) {
        keepsParticles = on;
    }

    boolean isBusy() {
        return !jobs.isEmpty();
    }

    /** Starts whatever a sequence's idle runs need. */
    void update(OpenSequence sequence) {
        sequence.liveRuns().stream()
                .filter(liveRun -> !liveRun.isRunning() && sequence.clip().isPresent())
                .forEach(liveRun -> update(sequence, liveRun));
    }

    /** A first pass stays as far as it came, and a correction is taken back. */
    void stop(Predicate<LiveRun> which) {
        for (LiveRun liveRun : jobs.keySet().stream().filter(which).toList()) {
            Job job = Objects.requireNonNull(jobs.remove(liveRun));
            synchronized (liveRun) {
                job.wanted.set(false);
                Optional<LiveRun.Content> before = liveRun.content();
                before.ifPresent(liveRun::restore);
                liveRun.end(before.isPresent() ? liveRun.outcome() : LiveRun.STOPPED);
            }
            job.thread.interrupt();
        }
    }

    /** Stops the corrections that a further change would outdate. */
    void stopCorrections(OpenSequence sequence) {
        stop(liveRun ->
                sequence.liveRuns().contains(liveRun) && liveRun.content().isPresent());
    }

    private void update(OpenSequence sequence, LiveRun liveRun) {
        Targets wanted = sequence.targetsOf(liveRun);
        if (!liveRun.isLinked()) {
            wanted.all().stream()
                    .flatMap(target -> target.checking(Map::clear).keysIn(1, Integer.MAX_VALUE).stream())
                    .filter(key -> !key.box()
                            .equals(liveRun.tracked().get(key.id()).keys().get(key.frame())))
                    .findFirst()
                    .ifPresent(key -> start(
                            sequence,
                            liveRun,
                            isWanted -> mend(sequence, liveRun, wanted.get(key.id()), key, isWanted)));
            return;
        }
        for (int id : liveRun.tracked().ids()) {
            if (wanted.find(id).isEmpty()) {
                liveRun.rewrite(LiveRun.rowsWithout(id));
                liveRun.tracked(liveRun.tracked().without(id));
            }
        }
        List<Targets.Stretch> outdated = liveRun.tracked().outdatedBy(wanted);
        if (!outdated.isEmpty() && (wanted.solving() != Solve.ONLINE || wanted.range() != null)) {
            Targets own = wanted.only(liveRun.tracked().ids());
            start(sequence, liveRun, isWanted -> solveWhole(sequence, liveRun, own, isWanted));
        } else if (!outdated.isEmpty()) {
            // Those with the same frames share a pass. Another way of following goes for all at once.
            List<Targets.Stretch> now = outdated.stream()
                    .filter(each -> !wanted.isFollowedAs(liveRun.tracked())
                            || (each.from() == outdated.get(0).from()
                                    && each.to() == outdated.get(0).to()))
                    .toList();
            start(sequence, liveRun, isWanted -> retrack(sequence, liveRun, wanted, now, isWanted));
        }
    }

    /** The work gives what to do, on the front, once it is done. */
    private void start(OpenSequence sequence, LiveRun liveRun, Function<AtomicBoolean, Runnable> work) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        liveRun.begin();
        Thread thread = workspace
                .background()
                .start(
                        () -> work.apply(wanted),
                        finish -> {
                            if (wanted.getAndSet(false)) {
                                jobs.remove(liveRun);
                                finish.run();
                                update(sequence, liveRun);
                                workspace.changed(sequence);
                            }
                        },
                        () -> {
                            if (wanted.get()) {
                                stop(liveRun::equals);
                                liveRun.end(LiveRun.FAILED);
                                workspace.changed(sequence);
                            }
                        });
        jobs.put(liveRun, new Job(thread, wanted));
    }

    /** All targets are solved together. The path through what has been seen so far shows at once, and again as the new key's trackers go on. */
    private Runnable solveWhole(OpenSequence sequence, LiveRun liveRun, Targets wanted, AtomicBoolean isWanted) {
        List<Key> keys = wanted.keys();
        List<Integer> ids = wanted.ids();
        write(liveRun, isWanted, liveRun::markEdited);
        Track track = new Track(List.of());
        String outcome = liveRun.outcome();
        if (keys.stream()
                .anyMatch(key -> key.visible()
                        && (wanted.backwards() || key.frame() <= wanted.frames().to()))) {
            liveRun.tracklets.retain(keys);
            KeyedRun run = run(
                            sequence,
                            liveRun,
                            keys,
                            new Span(wanted.frames().from(), wanted.frames().to(), wanted.backwards()),
                            ids)
                    .keeping(liveRun.tracklets)
                    .standingIn(liveRun.track());
            long began = System.nanoTime();
            AtomicLong due = new AtomicLong(began);
            track = run.follow((frame, estimate, runs) -> {
                Insight insight = keepsParticles ? KeyedRun.insight(runs) : Insight.NONE;
                write(
                        liveRun,
                        isWanted,
                        () -> liveRun.put(frame.number(), frame.time(), List.of(), List.of(), insight));
                long now = System.nanoTime();
                if (now - due.get() >= 0) {
                    Track soFar = run.soFar();
                    write(liveRun, isWanted, () -> put(liveRun, soFar, soFar.length(), wanted, number -> ids));
                    workspace.changes().fire(ChangeEvents.Topic.TRACKS);
                    // Solving gets at most a fifth of the time.
                    due.set(now + LockstepRuns.TELL_NANOSECONDS + 5 * (System.nanoTime() - now));
                }
            });
            outcome = liveRun.isFinished() ? outcome : LiveRun.speed(run.frames() * 1e9 / (System.nanoTime() - began));
        }
        return finish(liveRun, track, outcome, wanted, ids, frame -> ids);
    }

    private static Runnable finish(
            LiveRun liveRun,
            Track whole,
            String outcome,
            Targets wanted,
            List<Integer> ids,
            IntFunction<List<Integer>> idsAt) {
        return () -> {
            put(liveRun, whole, Math.max(whole.length(), liveRun.reached()), wanted, idsAt);
            liveRun.tracked(wanted.holding(liveRun.tracked().all().stream()
                    .map(old -> ids.contains(old.id()) ? wanted.get(old.id()) : old)
                    .toList()));
            liveRun.end(outcome);
        };
    }

    private static void put(
            LiveRun liveRun, Track track, int length, Targets wanted, IntFunction<List<Integer>> idsAt) {
        IntStream.rangeClosed(1, length)
                .forEach(frame -> liveRun.put(
                        frame,
                        track.time(frame),
                        idsAt.apply(frame),
                        frame > track.length()
                                ? List.of()
                                : track.at(frame).targets().stream()
                                        .filter(row -> !wanted.get(row.id()).isKeyedHidden(frame))
                                        .toList(),
                        Insight.NONE));
    }

    private Runnable retrack(
            OpenSequence sequence,
            LiveRun liveRun,
            Targets wanted,
            List<Targets.Stretch> stretches,
            AtomicBoolean isWanted) {
        List<Key> keys = stretches.stream()
                .flatMap(each -> wanted.get(each.id()).keysIn(each.from(), each.to()).stream())
                .toList();
        List<Integer> ids = stretches.stream().map(Targets.Stretch::id).toList();
        IntFunction<List<Integer>> idsAt = frame -> stretches.stream()
                .filter(each -> each.from() <= frame && frame <= each.to())
                .map(Targets.Stretch::id)
                .toList();
        write(liveRun, isWanted, liveRun::markEdited);
        Track track = new Track(List.of());
        String outcome = liveRun.outcome();
        if (keys.stream().anyMatch(Key::visible)) {
            int from = wanted.backwards()
                    ? stretches.get(0).from()
                    : keys.stream().mapToInt(Key::frame).min().orElseThrow();
            int to = stretches.stream()
                    .mapToInt(each -> lastFrame(wanted.get(each.id()), each.to()))
                    .max()
                    .orElseThrow();
            KeyedRun run = run(sequence, liveRun, keys, new Span(from, to, wanted.backwards() && from == 1), ids);
            AtomicLong told = new AtomicLong();
            long began = System.nanoTime();
            track = run.follow((frame, estimate, runs) -> {
                Insight insight = keepsParticles ? KeyedRun.insight(runs) : Insight.NONE;
                write(
                        liveRun,
                        isWanted,
                        () -> liveRun.put(
                                frame.number(),
                                frame.time(),
                                idsAt.apply(frame.number()),
                                estimate.targets(),
                                insight));
                if (System.nanoTime() - told.get() > LockstepRuns.TELL_NANOSECONDS) {
                    told.set(System.nanoTime());
                    workspace.changes().fire(ChangeEvents.Topic.TRACKS);
                }
            });
            outcome = liveRun.isFinished() ? outcome : LiveRun.speed(run.frames() * 1e9 / (System.nanoTime() - began));
        }
        return finish(liveRun, track, outcome, wanted, ids, idsAt);
    }

    /** Nothing is read past a key that hides a target for good. */
    private static int lastFrame(NamedTarget target, int to) {
        return target.isKeyedHidden(to) ? Objects.requireNonNull(target.fixed().floorKey(to)) : to;
    }

    /** A run's own target has no keys to track between, so its old track stays wherever the new one has come to agree with it. */
    private Runnable mend(OpenSequence sequence, LiveRun liveRun, NamedTarget target, Key key, AtomicBoolean isWanted) {
        int id = target.id();
        IntSummaryStatistics extent = IntStream.rangeClosed(1, liveRun.reached())
                .filter(frame -> liveRun.at(id, frame).box().isProper())
                .summaryStatistics();
        int from = Math.max(
                Objects.requireNonNullElse(target.fixed().lowerKey(key.frame()), 0) + 1,
                Math.min(key.frame(), extent.getMin()));
        int to = Math.min(
                Objects.requireNonNullElse(target.fixed().higherKey(key.frame()), Integer.MAX_VALUE) - 1,
                key.frame() < extent.getMax() ? extent.getMax() : Integer.MAX_VALUE);
        Track track = !key.visible()
                ? new Track(List.of())
                : run(sequence, liveRun, List.of(key), new Span(from, to, true), List.of(id))
                        .follow((frame, estimate, runs) -> write(liveRun, isWanted, () -> {}))
                        .of(id);
        return () -> {
            liveRun.markEdited();
            if (key.visible()) {
                splice(
                        liveRun,
                        id,
                        track,
                        IntStream.iterate(key.frame() - 1, frame -> frame >= from, frame -> frame - 1));
                splice(liveRun, id, track, IntStream.rangeClosed(key.frame(), track.length()));
            } else {
                IntStream.rangeClosed(key.frame(), Math.min(to, liveRun.reached()))
                        .forEach(frame -> liveRun.put(frame, Double.NaN, List.of(id), List.of(), Insight.NONE));
            }
            liveRun.tracked(liveRun.tracked().with(liveRun.tracked().get(id).keyed(key.frame(), key.box())));
            liveRun.end(liveRun.outcome());
        };
    }

    private static void splice(LiveRun liveRun, int id, Track track, IntStream frames) {
        int agreed = 0;
        for (PrimitiveIterator.OfInt each = frames.iterator(); each.hasNext() && agreed < AGREEING_FRAMES; ) {
            int frame = each.nextInt();
            agreed = liveRun.at(id, frame).box().overlap(track.at(frame).box()) > AGREEING_OVERLAP ? agreed + 1 : 0;
            liveRun.put(frame, track.time(frame), List.of(id), List.of(new Target(id, track.at(frame))), Insight.NONE);
        }
    }

    /** The default tracker mends the tracks of trackers that take no box, and those that were read from files. */
    private KeyedRun run(OpenSequence sequence, LiveRun liveRun, List<Key> keys, Span span, List<Integer> ids) {
        RunEnvironment environment = workspace.environment();
        RunSetup setup = liveRun.setup()
                .filter(own -> liveRun.isLinked()
                        || !own.design().variant(environment.plugins()).findsTarget())
                .orElse(new RunSetup(TrackerDesign.of(Pipeline.DEFAULT), 1, null, 1, BackendLookup.AUTO));
        TrackerVariant variant = setup.design().variant(environment.plugins());
        return new KeyedRun(
                        environment,
                        (sequence.targetsOf(liveRun).hasMasks() ? variant.masking() : variant)
                                .solving(liveRun.isLinked() ? sequence.targets().solving() : null),
                        Run.Options.seeded(setup.seed()).on(setup.backend()),
                        sequence.clip().orElseThrow(),
                        keys,
                        span)
                .among(frame -> liveRun.rowsAt(frame).stream()
                        .filter(row -> !ids.contains(row.id()))
                        .toList());
    }

    /** A job that was stopped may still be at work for a frame, and must change nothing. */
    private static void write(LiveRun liveRun, AtomicBoolean isWanted, Runnable change) {
        synchronized (liveRun) {
            if (!isWanted.get()) {
                throw new CancellationException("stopped");
            }
            change.run();
        }
    }
}
