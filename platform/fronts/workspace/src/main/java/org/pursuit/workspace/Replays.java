package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pursuit.api.Estimate;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;

/** Runs repeat, so what a tracker thought in any frame can be had by running it again to there. */
final class Replays {
    /** Stored tracks are rounded. */
    private static final double SAME_PLACE = 0.01;

    /** What an outside tracker's own map is called. */
    static final String OWN_HEAT = "heat";

    private record Replay(RunSetup setup, Run run, FrameStream frames) {}

    private final Map<LiveRun, Replay> open = new HashMap<>();

    /** Whether a run lacks its thoughts, or a feature's heat, for a frame. No feature is the empty text, and with no heat the target's id is -1. */
    static boolean lacks(LiveRun liveRun, int frame, String feature, int id) {
        LiveRun.Heat heat = liveRun.heat();
        boolean cold = heat.frame() != frame || !heat.feature().equals(feature);
        return liveRun.canReplay(frame)
                ? liveRun.packedInsight(frame).isEmpty() || (!feature.isEmpty() && cold)
                : id >= 0
                        && (cold || heat.id() != id)
                        && fromKey(liveRun, frame, id).isPresent();
    }

    /** A run with keys is no one pass. Its heat is that of a tracker which starts at a target's latest key. */
    private static Optional<RunSetup> fromKey(LiveRun liveRun, int frame, int id) {
        return Optional.ofNullable(liveRun.tracked().get(id).keys().floorEntry(frame))
                .filter(key -> key.getValue().isProper() && liveRun.isLinked() && liveRun.canHeat())
                .flatMap(key -> liveRun.setup()
                        .map(own ->
                                new RunSetup(own.design(), key.getKey(), key.getValue(), own.seed(), own.backend())));
    }

    /** It gives way when asked, and later goes on from where it was. */
    void reach(
            RunEnvironment environment,
            Clip whole,
            LiveRun liveRun,
            int frame,
            String feature,
            int id,
            BooleanSupplier giveWay) {
        try {
            boolean plain = liveRun.canReplay(frame);
            RunSetup setup = (plain ? liveRun.setup() : fromKey(liveRun, frame, id)).orElse(null);
            Replay old = open.get(liveRun);
            if (old != null && (old.run.position() > frame || !old.setup.equals(setup))) {
                close(liveRun);
            }
            if (setup == null) {
                return;
            }
            boolean outside = setup.design().plugin(environment.plugins()).startsProgram();
            // A workspace or a result folder may be anybody's.
            if (outside && !liveRun.isTrusted()) {
                liveRun.cannotReplay();
                return;
            }
            Replay replay = open.computeIfAbsent(
                    liveRun,
                    key -> new Replay(setup, setup.open(environment, whole), whole.openFrom(setup.firstFrame())));
            while (replay.run.position() < frame && !giveWay.getAsBoolean()) {
                Estimate again =
                        replay.run.step(requireNonNull(replay.frames.next(), "the footage has become shorter"));
                if (plain) {
                    keep(liveRun, replay.run, again);
                }
            }
            if (replay.run.position() == frame) {
                if (plain) {
                    liveRun.record(frame, Double.NaN, liveRun.at(frame).estimate(), replay.run.insight());
                }
                liveRun.offer(outside ? List.of(OWN_HEAT) : new PackedInsight(replay.run.insight()).features());
                liveRun.heat(new LiveRun.Heat(frame, feature, id, replay.run.likeness(feature)));
            }
        } catch (RuntimeException | LinkageError e) {
            liveRun.cannotReplay();
            close(liveRun);
            throw new InputException(
                    "the particles of " + liveRun.name() + " cannot be shown: " + BackgroundTasks.describe(e), e);
        }
    }

    void keepOnly(List<LiveRun> wanted) {
        List.copyOf(open.keySet()).stream()
                .filter(liveRun -> !wanted.contains(liveRun))
                .forEach(this::close);
    }

    private static void keep(LiveRun liveRun, Run run, Estimate again) {
        int frame = run.position();
        Estimate first = liveRun.at(frame).estimate();
        if (again.box().centreDistance(first.box()) > SAME_PLACE) {
            throw new InputException("it now gives another track; run it again");
        }
        if (liveRun.packedInsight(frame).isEmpty()) {
            liveRun.record(frame, Double.NaN, first, run.insight());
        }
    }

    private void close(LiveRun liveRun) {
        Replay replay = open.remove(liveRun);
        if (replay != null) {
            replay.frames.close();
            replay.run.close();
        }
    }
}
