package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private record Replay(Run run, FrameStream frames) {}

    private final Map<LiveRun, Replay> open = new HashMap<>();

    /** Whether a run lacks its thoughts, or a feature's heat, for a frame. No feature is the empty text. */
    static boolean lacks(LiveRun liveRun, int frame, String feature) {
        return liveRun.canReplay(frame)
                && (liveRun.packedInsight(frame).isEmpty()
                        || (!feature.isEmpty()
                                && (liveRun.heat().frame() != frame
                                        || !liveRun.heat().feature().equals(feature))));
    }

    /** It gives way when asked, and later goes on from where it was. */
    void reach(
            RunEnvironment environment,
            Clip whole,
            LiveRun liveRun,
            int frame,
            String feature,
            BooleanSupplier giveWay) {
        try {
            if (open.containsKey(liveRun) && open.get(liveRun).run.position() > frame) {
                close(liveRun);
            }
            RunSetup setup = liveRun.setup().orElseThrow();
            // A workspace or a result folder may be anybody's, and such a tracker has no particles to show.
            if (setup.design().plugin(environment.plugins()).startsProgram()) {
                liveRun.cannotReplay();
                return;
            }
            Replay replay = open.computeIfAbsent(
                    liveRun, key -> new Replay(setup.open(environment, whole), whole.openFrom(setup.firstFrame())));
            while (replay.run.position() < frame && !giveWay.getAsBoolean()) {
                step(liveRun, replay);
            }
            if (replay.run.position() == frame) {
                liveRun.record(frame, Double.NaN, liveRun.at(frame).estimate(), replay.run.insight());
                liveRun.heat(new LiveRun.Heat(frame, feature, replay.run.likeness(feature)));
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

    private static void step(LiveRun liveRun, Replay replay) {
        Estimate again = replay.run.step(requireNonNull(replay.frames.next(), "the footage has become shorter"));
        int frame = replay.run.position();
        Estimate first = liveRun.at(frame).estimate();
        if (again.box().centreDistance(first.box()) > SAME_PLACE) {
            throw new InputException("it now gives another track; run it again");
        }
        if (liveRun.packedInsight(frame).isEmpty()) {
            liveRun.record(frame, Double.NaN, first, replay.run.insight());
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
