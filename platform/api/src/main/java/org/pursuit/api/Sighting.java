package org.pursuit.api;

import java.util.Objects;

/**
 * One target in one frame of a multi-target file.
 *
 * @param marked false for truth that MOTChallenge marks as not to be scored
 * @param category MOTChallenge's class
 * @param className its kind in the file's own words, or empty
 */
public record Sighting(int frame, int id, Box box, boolean marked, int category, String className) {

    public static final int PEDESTRIAN = 1;

    /** Finding one of these is neither right nor wrong. */
    public static final int DISTRACTOR = 8;

    /** A part of the image that nobody has labelled. What a tracker finds there is not false. */
    public static final int IGNORED_REGION = 100;

    public Sighting {
        // Earlier releases stored none.
        className = Objects.requireNonNullElse(className, "");
    }

    public Sighting(int frame, int id, Box box, boolean marked, int category) {
        this(frame, id, box, marked, category, "");
    }
}
