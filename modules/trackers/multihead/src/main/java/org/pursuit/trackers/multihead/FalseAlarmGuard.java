package org.pursuit.trackers.multihead;

import org.pursuit.api.Settings;

/** How far a find can be trusted. False alarms are mostly small, and keep still. */
record FalseAlarmGuard(double neededScore) {
    /** Below this size each halving costs some score, because there are four times as many windows to err in. */
    private static final double SMALL = 40;

    private static final double PER_HALVING = 2;
    private static final double FOR_STILLNESS = 1.5;

    /** The guard that the tracker's settings ask for. */
    static FalseAlarmGuard of(Settings settings) {
        return new FalseAlarmGuard(settings.get(Multihead.BIRTH_SCORE));
    }

    /** The score to spare. A score on a scale of its own cannot be judged, so such a find always counts. */
    double margin(HeadDetection find, boolean moving) {
        if (!find.scoredInLogOdds()) {
            return 0;
        }
        return Math.min(1e6, find.detection().score())
                - neededScore
                - PER_HALVING
                        * Math.max(0, Math.log(SMALL / find.detection().box().size()) / Math.log(2))
                - (moving ? 0 : FOR_STILLNESS);
    }
}
