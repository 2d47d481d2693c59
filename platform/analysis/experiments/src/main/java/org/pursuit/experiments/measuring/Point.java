package org.pursuit.experiments.measuring;

/** A place in the image, or on the ground. */
public record Point(double x, double y) {
    static final Point UNKNOWN = new Point(Double.NaN, Double.NaN);

    public boolean isKnown() {
        return Double.isFinite(x + y);
    }

    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** Positive to the right of the way from one point to another, as seen on the screen. */
    double side(Point from, Point to) {
        return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
    }
}
