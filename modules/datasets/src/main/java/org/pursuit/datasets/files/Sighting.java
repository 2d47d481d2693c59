package org.pursuit.datasets.files;

import org.pursuit.api.Box;

/**
 * One target in one frame of a multi-target file.
 *
 * @param marked false for truth that MOTChallenge marks as not to be scored
 * @param category MOTChallenge's class
 */
public record Sighting(int frame, int id, Box box, boolean marked, int category) {
    public static final int PEDESTRIAN = 1;
}
