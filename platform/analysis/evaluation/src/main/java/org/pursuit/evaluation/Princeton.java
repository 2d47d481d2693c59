package org.pursuit.evaluation;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Label;

/** The measures of the Princeton Tracking Benchmark, as section 3.1 of the OAPFT paper defines them. */
public final class Princeton {
    private Princeton() {}

    /** The success degree of equation 11: the overlap; 1 if both say hidden; -1 if only one does. */
    public static double degree(Trial trial, int frame) {
        boolean calledHidden = !trial.track().at(frame).visible();
        return calledHidden != trial.truth().at(frame).isHidden() ? -1 : calledHidden ? 1 : trial.overlap(frame);
    }

    /** The share of frames with a degree above 0, 0.05 .. 1. */
    public static double[] success(Trial trial) {
        return Otb.above(degrees(trial));
    }

    static double[] degrees(Trial trial) {
        return trial.frames(label -> label.state() != Label.State.UNLABELLED)
                .mapToDouble(frame -> degree(trial, frame))
                .toArray();
    }

    static double auc(Trial trial) {
        return Means.of(Arrays.stream(success(trial)));
    }

    /** CPE in one frame, or NaN unless both track and truth say visible. */
    public static double centreError(Trial trial, int frame) {
        return bothVisible(trial, frame)
                ? trial.track()
                        .at(frame)
                        .box()
                        .centreDistance(trial.truth().at(frame).box())
                : Double.NaN;
    }

    /** SAE in one frame, or NaN unless both track and truth say visible. */
    public static double sizeError(Trial trial, int frame) {
        Box box = trial.track().at(frame).box();
        Box truth = trial.truth().at(frame).box();
        return bothVisible(trial, frame)
                ? Math.hypot(box.width() - truth.width(), box.height() - truth.height())
                : Double.NaN;
    }

    /** MI: visible, but called hidden. */
    static long misses(Trial trial) {
        return trial.frames(Label::isVisible)
                .filter(frame -> !trial.track().at(frame).visible())
                .count();
    }

    /** FT: hidden, but called visible. */
    static long falseTracks(Trial trial) {
        return trial.frames(Label::isHidden)
                .filter(frame -> trial.track().at(frame).visible())
                .count();
    }

    /** MT: visible and called so, but with no overlap. */
    static long mismatches(Trial trial) {
        return trial.frames(Label::isVisible)
                .filter(frame -> bothVisible(trial, frame) && trial.overlap(frame) == 0)
                .count();
    }

    private static boolean bothVisible(Trial trial, int frame) {
        return trial.truth().at(frame).isVisible() && trial.track().at(frame).visible();
    }
}
