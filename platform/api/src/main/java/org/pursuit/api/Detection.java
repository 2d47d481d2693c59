package org.pursuit.api;

/**
 * Something that a detector found. A higher score is surer.
 *
 * @param pose a face's pose or a head's ellipse, or {@link Pose#NONE} from a detector of plain boxes
 */
public record Detection(Box box, double score, Pose pose) {
    public Detection(Box box, double score) {
        this(box, score, Pose.NONE);
    }

    public Detection(Pose pose, double score) {
        this(pose.box(), score, pose);
    }

    /** What a particle on this find holds. */
    public Pose state() {
        return pose.orElse(box);
    }
}
