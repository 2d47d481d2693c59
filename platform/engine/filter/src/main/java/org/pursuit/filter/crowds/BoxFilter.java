package org.pursuit.filter.crowds;

import org.pursuit.api.Box;

/** A Kalman filter with a steady velocity for a box's centre, and a random walk for its size. All noise is in proportion to the box. */
final class BoxFilter {

    /** In sizes of the box: how far a find lies from its target, and how much the velocity changes in a frame. */
    private static final double NOISE = 0.04;

    private static final double ACCELERATION = 0.004;

    /** A fast target also changes its velocity by this share of it. */
    private static final double TURNING = 0.1;

    /** The first velocity's deviation, and that of the few targets which are fast for their size. */
    private static final double FIRST_SPEED = 0.12;

    private static final double FAST = 2;
    private static final double FAST_SHARE = 0.1;
    private static final double SIZE_RATE = 0.4;

    /** In sizes of the box: its own move in a frame beside the velocity's. */
    private static final double WANDER = 0.02;

    /** A find whose size is off by this share may be of a part of the target, and counts half. */
    private static final double SIZE_DOUBT = 0.15;

    /** For x and for y: the place, the velocity, their variances, and their covariance. */
    private final double[][] axes = new double[2][5];

    private double width;
    private double height;
    private Box origin;

    private int updates;
    private double steps;

    BoxFilter(Box box) {
        width = box.width();
        height = box.height();
        axes[0][0] = box.centreX();
        axes[1][0] = box.centreY();
        origin = box;

        for (double[] axis : axes) {
            axis[2] = square(NOISE * size());
            axis[3] = square(FIRST_SPEED * size());
        }
    }

    Box box() {
        return Box.centred(axes[0][0], axes[1][0], width, height);
    }

    /** One frame on, in which the camera has moved the scene by some pixels. */
    void predict(double right, double down) {
        double change = square(ACCELERATION * size()) + square(TURNING * Math.hypot(axes[0][1], axes[1][1]));
        for (int i = 0; i < 2; i++) {
            double[] axis = axes[i];
            axis[0] += axis[1] + (i == 0 ? right : down);
            axis[2] += 2 * axis[4] + axis[3] + square(WANDER * size()) + square(0.05 * Math.hypot(right, down));
            axis[4] += axis[3];
            axis[3] += change;
        }
        origin = origin.shifted(right, down);

        steps++;
    }

    /** The density of a find's centre for each square pixel. Its tails are Student's, since a find may be of a part of its target. */
    double density(Box find) {
        double usual = density(find, 0);
        return updates > 0 ? usual : (1 - FAST_SHARE) * usual + FAST_SHARE * density(find, fastVariance());
    }

    /** In pixels: no find beyond this is worth weighing. */
    double reach() {
        return size() + 5 * Math.sqrt(axes[0][2] + (updates > 0 ? 0 : fastVariance() / 3));
    }

    /** A doubtful find counts for a share of a sure one. */
    void update(Box find, double share) {
        if (updates++ == 0 && FAST_SHARE * density(find, fastVariance()) > (1 - FAST_SHARE) * density(find, 0)) {
            for (double[] axis : axes) {
                axis[2] += fastVariance();
                axis[4] += fastVariance() / steps;
                axis[3] += fastVariance() / square(steps);
            }
        }
        move(find.centreX(), find.centreY(), share / (1 + square((find.size() - size()) / size() / SIZE_DOUBT)));
        double rate = Math.max(share * SIZE_RATE, 1.0 / (updates + 1));
        width += rate * (find.width() - width);
        height += rate * (find.height() - height);
    }

    void move(double x, double y, double share) {
        for (int i = 0; i < 2; i++) {
            double[] axis = axes[i];
            double total = axis[2] + square(NOISE * size()) / share;
            double miss = (i == 0 ? x : y) - axis[0];
            axis[0] += axis[2] / total * miss;
            axis[1] += axis[4] / total * miss;
            axis[3] -= square(axis[4]) / total;
            axis[4] *= 1 - axis[2] / total;
            axis[2] *= 1 - axis[2] / total;
        }
    }

    /** Its first box, where the camera now shows that place. */
    Box origin() {
        return origin;
    }

    /** In widths of the box. */
    double spread() {
        return Math.sqrt(axes[0][2]) / width;
    }

    private double density(Box find, double further) {
        double variance = axes[0][2] + square(NOISE * size()) + further;
        double base = 1 + (square(find.centreX() - axes[0][0]) + square(find.centreY() - axes[1][0])) / variance / 4;
        return 1 / (2 * Math.PI * variance * base * base * base);
    }

    private double fastVariance() {
        return square(FAST * size() * Math.min(steps, 3));
    }

    private double size() {
        return Math.sqrt(width * height);
    }

    private static double square(double value) {
        return value * value;
    }
}
