package org.pursuit.api;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** An upright rectangle in pixels. The image's top left corner is 0,0. */
public record Box(double x, double y, double width, double height) {
    /** Stands where a file has no box. It overlaps nothing. */
    public static final Box NONE = new Box(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public static Box centred(double centreX, double centreY, double width, double height) {
        return new Box(centreX - width / 2, centreY - height / 2, width, height);
    }

    /** The smallest box round a polygon, given as x, y, x, y and so on. */
    public static Box around(double... polygon) {
        DoubleSummaryStatistics xs = IntStream.range(0, polygon.length / 2)
                .mapToDouble(i -> polygon[2 * i])
                .summaryStatistics();
        DoubleSummaryStatistics ys = IntStream.range(0, polygon.length / 2)
                .mapToDouble(i -> polygon[2 * i + 1])
                .summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double area() {
        return width * height;
    }

    /** The side of a square of the same area. */
    public double size() {
        return Math.sqrt(area());
    }

    /** Whether all four numbers are finite and both sides are positive. */
    public boolean isProper() {
        return Double.isFinite(x + y + width + height) && width > 0 && height > 0;
    }

    public Box shifted(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    /** This box, grown about its centre. */
    public Box scaled(double factor) {
        return centred(centreX(), centreY(), width * factor, height * factor);
    }

    public double sharedArea(Box other) {
        double across = Math.min(right(), other.right()) - Math.max(x, other.x);
        double down = Math.min(bottom(), other.bottom()) - Math.max(y, other.y);
        return across > 0 && down > 0 ? across * down : 0;
    }

    /** Intersection over union, in 0..1. */
    public double overlap(Box other) {
        double shared = sharedArea(other);
        return shared > 0 ? Math.min(1, shared / (area() + other.area() - shared)) : 0;
    }

    public double centreDistance(Box other) {
        return Math.hypot(centreX() - other.centreX(), centreY() - other.centreY());
    }

    /** Its part in another box. That is not proper if they do not meet. */
    public Box within(Box other) {
        double left = Math.max(x, other.x);
        double top = Math.max(y, other.y);
        return new Box(left, top, Math.min(right(), other.right()) - left, Math.min(bottom(), other.bottom()) - top);
    }

    /** The box a share of the way to another. */
    public Box toward(Box other, double share) {
        return new Box(
                x + share * (other.x - x),
                y + share * (other.y - y),
                width + share * (other.width - width),
                height + share * (other.height - height));
    }
}
