package org.pursuit.scenes;

import org.pursuit.api.Frame;
import org.pursuit.api.Pose;

/** A head that a scene can show in any place. */
interface HeadSource {
    /** Paints it, given the place and angles of its face. */
    void paint(int frame, Pose face, Frame canvas);
}
