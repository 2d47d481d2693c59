package org.pursuit.files.boxes;

import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Sighting;

/**
 * One target in one frame of a {@link BoxTable}.
 *
 * @param id {@link #NO_ID} where its cell is empty
 * @param estimate its box is {@link Box#NONE} where the row has none, and its confidence NaN
 * @param category as in {@link Sighting}
 * @param isKey false for a box that a labelling tool or a tracker has filled in
 */
public record BoxRow(int line, int frame, int id, Estimate estimate, double time, int category, boolean isKey) {

    static final int NO_ID = Integer.MIN_VALUE;

    BoxRow(int line, int frame, int id, Estimate estimate) {
        this(line, frame, id, estimate, Double.NaN, Sighting.PEDESTRIAN, true);
    }

    Box box() {
        return estimate.box();
    }

    boolean isIgnoredRegion() {
        return category == Sighting.IGNORED_REGION;
    }

    BoxRow with(Estimate other) {
        return new BoxRow(line, frame, id, other, time, category, isKey);
    }

    BoxRow ofCategory(int other) {
        return new BoxRow(line, frame, id, estimate, time, other, isKey);
    }

    double confidenceOr(double otherwise) {
        return Double.isNaN(estimate.confidence()) ? otherwise : estimate.confidence();
    }
}
