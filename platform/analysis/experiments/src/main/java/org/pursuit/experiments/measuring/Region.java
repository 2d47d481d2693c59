package org.pursuit.experiments.measuring;

import java.util.List;
import org.pursuit.api.InputException;

/** A line between two pixels, or a zone with three or more corners. */
public record Region(String name, List<Point> corners) {
    public Region {
        corners = List.copyOf(corners);
        if (corners.stream().distinct().count() < Math.min(3, Math.max(2, corners.size()))
                || !corners.stream().allMatch(Point::isKnown)) {
            throw new InputException(name + " has no extent; give a line two points, and a zone three or more");
        }
    }

    public boolean isLine() {
        return corners.size() == 2;
    }

    boolean holds(Point point) {
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            inside ^=
                    (from.y() > point.y()) != (to.y() > point.y()) && (point.side(from, to) > 0) == (to.y() > from.y());
        }
        return inside;
    }

    /** How far along a step, from 0 to 1, it crosses this line; or NaN. A point on the line is to its left. */
    double crossing(Point from, Point to) {
        double before = from.side(corners.get(0), corners.get(1));
        double after = to.side(corners.get(0), corners.get(1));
        return (before > 0) != (after > 0)
                        && corners.get(0).side(from, to) * corners.get(1).side(from, to) <= 0
                ? before / (before - after)
                : Double.NaN;
    }
}
