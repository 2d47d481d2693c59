package org.pursuit.features.correlation;

import org.pursuit.api.Box;

/** How high each model's peak usually is on the target. A peak's height means nothing until it is set against that. */
final class UsualPeaks {
    /** A filter answers its own training frame higher than any later one. */
    private static final double START = 0.65;

    private static final double LEAST = 0.02;
    private static final double LATEST_RATE = 0.04;
    private static final double SLOW_RATE = 0.01;
    private static final int SETTLING_FRAMES = 10;

    /** Over this range of familiarity, a view goes from a suspected occluder to the target. */
    private static final double STRANGE = 0.5;

    private static final double KNOWN = 0.8;

    /** Even a strange view is learned a little, or a target that has truly changed would stay strange. */
    private static final double LEAST_TRUST = 0.15;

    private final double oldModels;
    private double latest;
    private double slow;
    private double first;
    private int learned;

    UsualPeaks(double oldModels, Response start) {
        this.oldModels = oldModels;
        latest = Math.max(LEAST, START * start.peak().score());
        slow = latest;
        first = latest;
    }

    /** Near 1 on the target. The latest model alone would praise an occluder that it has begun to learn. */
    double quality(Response window) {
        return (1 - oldModels) * Math.min(1, window.heights[Models.LATEST] / latest)
                + oldModels * Math.min(1.2, familiarity(window));
    }

    double firstLikeness(Response window) {
        return window.heights[Models.FIRST] / first;
    }

    boolean isWorthFollowing(Response window) {
        return window.peak().score() > 0.35 * latest;
    }

    /** Notes the peaks on the target, and says how far this view may be trusted, in 0..1. */
    double learn(Response window, Box target) {
        double early = 1.0 / (++learned + 2);
        latest += Math.max(LATEST_RATE, early)
                * (Math.max(LEAST, window.responseAt(target.centreX(), target.centreY())) - latest);
        double trust = Math.max(LEAST_TRUST, Math.min(1, (familiarity(window) - STRANGE) / (KNOWN - STRANGE)));
        slow += trust * Math.max(SLOW_RATE, early) * (Math.max(LEAST, window.heights[Models.SLOW]) - slow);
        first = learned < SETTLING_FRAMES ? slow : Math.max(slow, first);
        return trust;
    }

    private double familiarity(Response window) {
        return Math.max(window.heights[Models.SLOW] / slow, window.heights[Models.FIRST] / first);
    }
}
