package org.pursuit.workbench.timeline;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.pursuit.api.Estimate;
import org.pursuit.api.Target;
import org.pursuit.experiments.measuring.Movement;
import org.pursuit.workbench.measure.MeasuredRuns;
import org.pursuit.workspace.FrameSummary;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** What a strip of the Timeline plots. Those of motion are of one target; its speed is the one that Measure shows. */
enum Measure {
    OVERLAP("Overlap"),
    CONFIDENCE("Confidence"),
    VOTE("Occlusion vote"),
    EFFECTIVE("Effective particles"),
    X("x, pixels"),
    Y("y, pixels"),
    SPEED("Speed");

    final String title;

    Measure(String title) {
        this.title = title;
    }

    boolean isOfMotion() {
        return compareTo(X) >= 0;
    }

    /** NaN where it is unknown. Only motion asks for a target's id. */
    IntToDoubleFunction of(OpenSequence sequence, MeasuredRuns measured, LiveRun liveRun, int id) {
        Optional<Movement> movement = this != SPEED
                ? Optional.empty()
                : measured.latest(liveRun).stream()
                        .flatMap(all -> all.movements().stream())
                        .filter(own -> own.id() == id)
                        .findFirst();
        return frame -> at(sequence, movement, liveRun, id, frame);
    }

    String titleIn(OpenSequence sequence) {
        return this == SPEED ? title + ", " + sequence.survey().calibration().unit() + "/s" : title;
    }

    private double at(OpenSequence sequence, Optional<Movement> movement, LiveRun liveRun, int id, int frame) {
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
            case SPEED ->
                movement.flatMap(way -> way.at(frame)).map(Movement.Step::speed).orElse(Double.NaN);
        };
    }
}
