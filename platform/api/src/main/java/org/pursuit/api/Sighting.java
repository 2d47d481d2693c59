package org.pursuit.api;

/**
 * One target in one frame of a multi-target file.
 *
 * @param marked false for truth that MOTChallenge marks as not to be scored
 * @param category MOTChallenge's class
 */
public record Sighting(int frame, int id, Box box, boolean marked, int category) {
    public static final int PEDESTRIAN = 1;

    /** Finding one of these is neither right nor wrong. */
    public static final int DISTRACTOR = 8;
}
