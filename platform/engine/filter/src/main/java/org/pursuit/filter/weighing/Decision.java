package org.pursuit.filter.weighing;

import java.util.List;
import java.util.Map;
import org.pursuit.api.Box;

/**
 * What the filter has made of one frame.
 *
 * @param chosen the proposal that the box is, or -1 for a guess from motion alone
 * @param probability that the target is in sight at the box
 * @param held the frames for which this hypothesis has been the best one, and likelier than not
 * @param leap whether the box has just moved further than the target or the camera would explain
 * @param confidence the probability that the box overlaps the target by more than a half
 * @param weighed each proposal, in their order
 * @param terms what the confidence follows from
 */
public record Decision(
        Box box,
        int chosen,
        double probability,
        int held,
        boolean leap,
        double confidence,
        List<Weighed> weighed,
        Map<String, Double> terms) {
    /**
     * One proposal.
     *
     * @param lookOdds the log odds from its evidence alone
     * @param probability that it is the target, given this frame and all before
     */
    public record Weighed(Map<String, Double> terms, double lookOdds, double probability) {}
}
