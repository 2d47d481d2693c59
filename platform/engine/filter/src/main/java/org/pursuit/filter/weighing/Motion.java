package org.pursuit.filter.weighing;

import org.pursuit.api.Box;

/** The likelihood of a move: Student's t round where a trajectory was heading, as wide as this target's moves have been hard to foresee. */
final class Motion {
    /** In target sizes. */
    private static final double LEAST_SPREAD = 0.05;

    private static final double FIRST_ERROR = 0.15;
    private static final double ERROR_RATE = 0.1;

    private final Box image;
    private double sceneError = FIRST_ERROR;
    private double imageError = FIRST_ERROR;

    Motion(Box image) {
        this.image = image;
    }

    /** By the way that has lately foreseen the target better. The centre stays in the image. */
    Box expected(Trajectory from, Observation next) {
        Box box = sceneError <= imageError ? from.inScene(next) : from.inImage();
        return box.shifted(
                Math.max(image.x(), Math.min(image.right(), box.centreX())) - box.centreX(),
                Math.max(image.y(), Math.min(image.bottom(), box.centreY())) - box.centreY());
    }

    /** In target sizes. */
    double spread() {
        return LEAST_SPREAD + Math.min(sceneError, imageError);
    }

    /** 1 where the object was expected, falling to 0. */
    double likelihood(Trajectory from, Box to, Observation next) {
        double spreads = miss(from, to, next) / spread();
        double base = 1 + spreads * spreads / 2;
        return 1 / (base * base);
    }

    /** In target sizes, from the nearer of the two expected places. */
    double miss(Trajectory from, Box to, Observation next) {
        return Math.min(distance(from.inScene(next), to), distance(from.inImage(), to));
    }

    /** Notes a move that the target has made. */
    void learn(Trajectory from, Box to, Observation next) {
        sceneError += ERROR_RATE * (Math.min(1, distance(from.inScene(next), to)) - sceneError);
        imageError += ERROR_RATE * (Math.min(1, distance(from.inImage(), to)) - imageError);
    }

    /** A long box is less sure of its place along its length. */
    private static double distance(Box from, Box to) {
        double dx = to.centreX() - from.centreX();
        double dy = to.centreY() - from.centreY();
        return Math.sqrt((dx * dx / from.width() + dy * dy / from.height()) / from.size());
    }
}
