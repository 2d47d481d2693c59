package org.pursuit.workbench.timeline;

import org.pursuit.api.Estimate;
import org.pursuit.api.Target;
import org.pursuit.experiments.Clip;
import org.pursuit.workspace.FrameSummary;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** What a strip of the Timeline plots. Those of motion are of one target, in pixels and seconds. */
enum Measure {
    OVERLAP("Overlap"),
    CONFIDENCE("Confidence"),
    VOTE("Occlusion vote"),
    EFFECTIVE("Effective particles"),
    X("x, pixels"),
    Y("y, pixels"),
    SPEED("Speed, pixels/s");

    /** A speed is taken over this many frames each way, because boxes jitter. */
    private static final int SPEED_FRAMES = 2;

    final String title;

    Measure(String title) {
        this.title = title;
    }

    boolean isOfMotion() {
        return compareTo(X) >= 0;
    }

    /** NaN where it is unknown. Only motion asks for a target's id. */
    double at(OpenSequence sequence, LiveRun liveRun, int id, int frame) {
        FrameSummary summary = liveRun.at(frame);
        Estimate own = liveRun.at(id, frame);
        return switch (this) {
            case OVERLAP -> summary.overlap(sequence.labels().truth(), frame);
            case CONFIDENCE ->
                summary.estimate().targets().stream()
                        .map(Target::estimate)
                        .filter(each -> each.box().isProper())
                        .mapToDouble(Estimate::confidence)
                        .average()
                        .orElse(Double.NaN);
            case VOTE -> summary.vote();
            case EFFECTIVE -> summary.effective();
            case X -> own.visible() ? own.box().centreX() : Double.NaN;
            case Y -> own.visible() ? own.box().centreY() : Double.NaN;
            case SPEED -> speed(sequence, liveRun, id, frame - SPEED_FRAMES, frame + SPEED_FRAMES);
        };
    }

    private static double speed(OpenSequence sequence, LiveRun liveRun, int id, int from, int to) {
        Estimate start = liveRun.at(id, from);
        Estimate end = liveRun.at(id, to);
        double seconds = liveRun.time(to) - liveRun.time(from);
        return !start.visible() || !end.visible()
                ? Double.NaN
                : start.box().centreDistance(end.box())
                        / (seconds > 0
                                ? seconds
                                : (to - from)
                                        / sequence.clip()
                                                .map(Clip::framesPerSecond)
                                                .orElse(Double.NaN));
    }
}
