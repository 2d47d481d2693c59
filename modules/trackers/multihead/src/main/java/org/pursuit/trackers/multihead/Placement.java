package org.pursuit.trackers.multihead;

import org.pursuit.api.Box;

/** Where one box lies on another, in that one's own sides. */
record Placement(double x, double y, double width, double height) {
    static final Placement SAME = new Placement(0, 0, 1, 1);

    static Placement of(Box placed, Box base) {
        return new Placement(
                (placed.centreX() - base.centreX()) / base.width(),
                (placed.centreY() - base.centreY()) / base.height(),
                placed.width() / base.width(),
                placed.height() / base.height());
    }

    Box on(Box base) {
        return Box.centred(
                base.centreX() + x * base.width(),
                base.centreY() + y * base.height(),
                width * base.width(),
                height * base.height());
    }
}
