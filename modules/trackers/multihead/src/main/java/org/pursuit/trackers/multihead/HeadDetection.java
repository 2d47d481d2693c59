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

    Box box() {
        return ellipse.box();
    }
}
