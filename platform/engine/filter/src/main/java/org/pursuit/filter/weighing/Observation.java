package org.pursuit.filter.weighing;

import java.util.List;
import java.util.Map;
import org.pursuit.api.Box;

/**
 * All that the deciding learns of one frame.
 *
 * @param cameraX how far the background has moved to the right since the last frame, in pixels
 * @param others where other targets, with trackers of their own, were a frame ago
 * @param settled whether another tracker has chosen the one proposal, so that only the confidence is to be found
 */
public record Observation(List<Proposal> proposals, double cameraX, double cameraY, List<Box> others, boolean settled) {
    /** A box with each part's raw evidence, by "part.name". */
    public record Proposal(Box box, Map<String, Double> evidence) {}
}
