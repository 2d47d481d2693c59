package org.pursuit.api;

/**
 * Something that a detector found. A higher score is surer.
 *
 * @param pose a face's pose or a head's ellipse, or {@link Pose#NONE} from a detector of plain boxes
 * @param className its kind, such as "car", or empty from a detector of one kind
 */
public record Detection(Box box, double score, Pose pose, String className) {

    public Detection(Box box, double score, Pose pose) {
        this(box, score, pose, "");
    }

    public Detection(Box box, double score, String className) {
        this(box, score, Pose.NONE, className);
    }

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
