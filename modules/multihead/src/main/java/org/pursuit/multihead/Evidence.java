package org.pursuit.multihead;

import org.pursuit.api.Settings;
import org.pursuit.filter.Detectors;

/** How far a find can be trusted. False alarms are mostly small, and keep still. */
record Evidence(double neededScore) {
    /** Below this size each halving costs some score, because there are four times as many windows to err in. */
    private static final double SMALL = 40;

    private static final double PER_HALVING = 2;
    private static final double FOR_STILLNESS = 1.5;

    /** Other detectors' scores have scales of their own, so all their finds count. */
    static Evidence of(Settings settings) {
        Object chosen = settings.asMap().get(Detectors.CHOICE.name());
        return new Evidence(
                "".equals(chosen) || Multihead.DETECTOR.equals(chosen) ? settings.get(Multihead.BIRTH_SCORE) : -1e9);
    }

    /** The score to spare. */
    double margin(Find find, boolean moving) {
        return Math.min(1e6, find.detection().score())
                - neededScore
                - PER_HALVING
                        * Math.max(0, Math.log(SMALL / find.detection().box().size()) / Math.log(2))
                - (moving ? 0 : FOR_STILLNESS);
    }
}
