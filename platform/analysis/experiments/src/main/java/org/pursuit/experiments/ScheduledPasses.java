package org.pursuit.experiments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.overlaps.VotOverlap;
import org.pursuit.experiments.masks.Outliner;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.Digests;

/** Runs a tracker from each start that a protocol sets. Each start gets a tracker of its own, which has seen nothing else. */
final class ScheduledPasses {
    private final Clip clip;
    private final Schedule schedule;
    private final RunEnvironment environment;
    private final TrackerVariant variant;
    private final Run.Options options;
    private final IntConsumer listener;
    private final List<Pass> passes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Run.@Nullable Stats stats;
    private Box image = Box.NONE;

    /** The listener hears the number of each frame that is done. */
    ScheduledPasses(RunEnvironment environment, Job job, int threads, IntConsumer listener) {
        this.environment = environment;
        clip = job.clip();
        schedule = job.schedule();
        variant = job.variant();
        options = new Run.Options(job.seed(), job.backend(), threads);
        this.listener = listener;
    }

    /** The frames that a run will take, if it never fails. */
    static long frames(Clip clip, Schedule schedule) {
        return schedule == Schedule.ONE_PASS
                ? clip.length()
                : starts(clip, schedule, new Box(0, 0, 1, 1)).stream()
                        .mapToLong(start -> start.backward() ? start.frame() : clip.length() - start.frame() + 1)
                        .sum();
    }

    /** All of the annotation that decides the boxes. */
    static String key(Clip clip, Schedule schedule) {
        return schedule + Digests.of(truthOf(clip).labels() + Arrays.toString(clip.anchors()));
    }

    List<Pass> run() {
        if (schedule == Schedule.ONE_PASS) {
            KeyedRun run = new KeyedRun(
                    environment,
                    variant.looksAhead() ? variant : variant.solving(Solve.ONLINE),
                    options,
                    clip,
                    FirstKeys.of(clip, Span.WHOLE, variant.findsTarget()),
                    Span.WHOLE);
            Track track = run.follow((frame, estimate, runs) -> {
                image = frame.bounds();
                listener.accept(frame.number());
            });
            stats = run.stats();
            warnings.addAll(run.warnings());
            variant.idleSettings(environment.plugins()).ifPresent(warnings::remove);
            if (variant.looksAhead()) {
                warnings.add(requireNonNull(variant.solve()).caveat());
            }
            return List.of(Pass.whole(track));
        }
        image = clip.bounds();
        Deque<Schedule.Start> waiting = new ArrayDeque<>(starts(clip, schedule, image));
        Truth truth = truthOf(clip);
        while (!waiting.isEmpty()) {
            Pass pass = pass(waiting.remove(), truth);
            passes.add(pass);
            if (pass.failed()) {
                IntStream.rangeClosed(
                                pass.frame(pass.track().length() - 1) + Schedule.RESET_GAP,
                                Math.min(truth.length(), clip.length()))
                        .filter(frame -> truth.at(frame).isVisible())
                        .findFirst()
                        .ifPresent(frame -> waiting.add(new Schedule.Start(frame, false, truth.at(frame))));
            }
        }
        return passes;
    }

    Run.Stats stats() {
        return requireNonNull(stats);
    }

    Box image() {
        return image;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Pass pass(Schedule.Start start, Truth truth) {
        List<Estimate> steps = new ArrayList<>();
        boolean failed = false;
        try (Run run = new Run(environment, variant, options, Optional.of(start.target()));
                Outliner outliner = Outliner.of(environment, variant, options);
                FrameStream frames = Playback.between(clip, start.frame(), start.backward() ? 1 : truth.length())) {
            for (Frame frame = frames.next(); frame != null && !failed; frame = frames.next()) {
                Label label = truth.at(frame.number());
                Estimate estimate = run.step(frame);
                if (outliner != null) {
                    Outline given = steps.isEmpty() ? start.target().outline() : null;
                    estimate = outliner.outline(frame, estimate, given == null ? Map.of() : Map.of(1, given));
                }
                failed = schedule == Schedule.RESET
                        && !steps.isEmpty()
                        && label.isVisible()
                        && VotOverlap.of(estimate, label, image) == 0;
                steps.add(estimate);
                listener.accept(frame.number());
            }
            warnings.addAll(frames.warnings());
            account(run);
            stats = outliner == null ? stats : outliner.addedTo(stats());
        }
        return new Pass(start.frame(), start.backward(), failed, new Track(steps));
    }

    private void account(Run run) {
        stats = stats == null ? run.stats() : stats.plus(run.stats());
        warnings.addAll(run.warnings());
    }

    private static List<Schedule.Start> starts(Clip clip, Schedule schedule, Box image) {
        Truth truth = truthOf(clip);
        return schedule.starts(
                new Truth(truth.labels().subList(0, Math.min(truth.length(), clip.length()))), image, clip.anchors());
    }

    private static Truth truthOf(Clip clip) {
        return clip.truth()
                .filter(truth -> truth.length() > 1
                        && truth.crowd().isEmpty()
                        && truth.labels().stream().anyMatch(Label::isVisible))
                .orElseThrow(() -> new InputException(clip.name()
                        + " lacks the labels of one target, from which this protocol starts; use a one-pass protocol"));
    }
}
