package org.pursuit.trackers.multihead;

import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Pose;

/** A detection, and the ellipse that it stands for: a face's whole head, or else the detection's own. */
record HeadDetection(Detection detection, Pose ellipse, boolean scoredInLogOdds) {
    static HeadDetection of(Detection detection, boolean scoredInLogOdds) {
        Pose pose = detection.state();
        return new HeadDetection(
                detection,
                pose.isSpatial()
                        ? FaceShape.head(pose)
                        : Pose.ellipse(pose.box(), Double.isNaN(pose.roll()) ? 0 : pose.roll()),
                scoredInLogOdds);
    }

    /** Whether it lies where a head's body is, and is no nearer than that head. */
    boolean liesOnBodyOf(Box head) {
        Placement place = Placement.of(box(), head);
        return Math.abs(place.x()) < 1.3 && place.y() > 0.7 && place.y() < 4 && place.height() < 1;
    }

    Box box() {
        return ellipse.box();
    }
}
