package org.pursuit.api;

/** What a particle holds. */
public enum StateKind {
    /** An upright box. */
    BOX,
    /** A box and a roll: the ellipse in the box, turned about its centre. */
    ELLIPSE,
    /** A box, yaw, pitch and roll: a face. */
    POSE
}
