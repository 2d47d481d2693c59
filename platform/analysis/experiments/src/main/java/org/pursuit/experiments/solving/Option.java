package org.pursuit.experiments.solving;

import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

/**
 * One box that a path may take in a frame.
 *
 * @param source what offers it. A path that stays with one source moves as that does, at no cost.
 * @param logOdds that it is right, from its terms, before the other targets have their say
 */
record Option(Estimate estimate, Object source, double logOdds) {
    Box box() {
        return estimate.box();
    }
}
