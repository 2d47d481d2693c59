package org.pursuit.filter;

import java.util.List;
import org.pursuit.api.Estimate;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** M-PFDMA's test of the best particle's likelihood. A lost target must look better to be regained than a held one to be kept. */
public final class Stability {
    static final Parameter<Double> KEEP = Parameter.number(
            "stable-above",
            0,
            0,
            1,
            "The confidence below which a frame is unstable, and the target is called hidden.");
    static final Parameter<Double> REGAIN =
            Parameter.number("regain-above", 0, 0, 1, "The confidence needed after an unstable frame, or for a leap.");
    public static final List<Parameter<?>> PARAMETERS = List.of(KEEP, REGAIN);
    /** In target sizes. */
    private static final double LEAP = 0.6;

    private final double keep;
    private final double regain;

    Stability(Settings settings) {
        keep = settings.get(KEEP);
        regain = Math.max(keep, settings.get(REGAIN));
    }

    /** An unstable frame's best particle may lie anywhere, so the last estimate stays the best guess. */
    Estimate judge(Estimate previous, Estimate latest) {
        boolean near = latest.box().centreDistance(previous.box())
                < LEAP * previous.box().size();
        double needed = !near ? regain : previous.visible() ? keep : (keep + regain) / 2;
        return latest.confidence() >= needed
                ? latest
                : new Estimate(previous.box(), false, latest.confidence(), previous.pose());
    }

    boolean isSure(Estimate estimate) {
        return estimate.visible() && estimate.confidence() >= regain;
    }
}
