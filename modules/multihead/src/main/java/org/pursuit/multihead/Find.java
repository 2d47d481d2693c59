package org.pursuit.multihead;

import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Pose;

/** A detection, and the ellipse that it stands for: a face's whole head, or else the detection's own. */
record Find(Detection detection, Pose ellipse) {
    static Find of(Detection detection) {
        Pose pose = detection.state();
        return new Find(
                detection,
                pose.isSpatial()
                        ? FaceShape.head(pose)
                        : Pose.ellipse(pose.box(), Double.isNaN(pose.roll()) ? 0 : pose.roll()));
    }

    Box box() {
        return ellipse.box();
    }
}
