package org.pursuit.trackers.mpfdma;

import org.pursuit.api.Box;
import org.pursuit.api.Pose;

/** Where the user's box sits on the face, in the face's own units. People box faces in many ways, and each gets theirs back. */
record BoxOnFace(double x, double y, double width, double height) {
    static final BoxOnFace SAME = new BoxOnFace(0, 0, 1, 1);

    static BoxOnFace of(Box target, Pose face) {
        float[] turn = face.rotation();
        Box box = face.box();
        double dx = target.centreX() - box.centreX();
        double dy = target.centreY() - box.centreY();
        double determinant = turn[0] * turn[4] - turn[1] * turn[3];
        // The inverse of the projection, for a point at z = 0. It has none near the profile.
        double inverse = determinant > 0.5 ? 1 / determinant : 0;
        return new BoxOnFace(
                (turn[4] * dx - turn[1] * dy) * inverse / box.width(),
                (turn[0] * dy - turn[3] * dx) * inverse / box.height(),
                target.width() / box.width(),
                target.height() / box.height());
    }

    Box box(Pose face) {
        double[] centre = face.project(x, y, 0);
        return Box.centred(
                centre[0],
                centre[1],
                width * face.box().width(),
                height * face.box().height());
    }
}
