package org.pursuit.trackers.multihead;

import org.pursuit.api.Box;

/** A head's velocity, and how far a find may bend its course. */
final class HeadMotion {
    private static final double RATE = 0.17;

    /** What a find loses of its say when it wholly covers a second head, which has none of its own. */
    private static final double SHARED_DISTRUST = 0.7;

    /** A find grows when it takes in a neighbour or a stride, so growth is believed less than shrinking. */
    private static final double WIDENING = 0.07;

    private static final double NARROWING = 0.9;
    private static final double GROWING = 0.5;
    private static final double SHRINKING = 0.7;

    private double velocityX;
    private double velocityY;

    Box ahead(Box box) {
        return box.shifted(velocityX, velocityY);
    }

    double speed() {
        return Math.hypot(velocityX, velocityY);
    }

    void observe(Box from, Box to, double shared) {
        velocityX += trust(shared) * RATE * (to.centreX() - from.centreX() - velocityX);
        velocityY += trust(shared) * RATE * (to.centreY() - from.centreY() - velocityY);
    }

    void damp(double kept) {
        velocityX *= kept;
        velocityY *= kept;
    }

    /** A box between the expected one and a find. */
    static Box steadied(Box expected, Box found, double shared) {
        double trust = trust(shared);
        double growth = found.height() - expected.height();
        double height = expected.height() + trust * (growth > 0 ? GROWING : SHRINKING) * growth;
        double aspect = expected.width() / expected.height();
        double widening = found.width() / found.height() - aspect;
        return Box.centred(
                expected.centreX() + trust * (found.centreX() - expected.centreX()),
                expected.centreY() + trust * (found.centreY() - expected.centreY()),
                height * (aspect + trust * (widening > 0 ? WIDENING : NARROWING) * widening),
                height);
    }

    private static double trust(double shared) {
        return 1 - SHARED_DISTRUST * shared;
    }
}
