package org.pursuit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pursuit.api.Estimate;
import org.pursuit.api.Track;

/**
 * What a tracker made of one start. The track lists its steps in the order in which they were run, the start first.
 *
 * @param failed whether its last step is the failure after which the tracker was reset
 */
public record Pass(int start, boolean backward, boolean failed, Track track) {
    public static Pass whole(Track track) {
        return new Pass(1, false, false, track);
    }

    /** The frame of a step, counted from 0. */
    public int frame(int step) {
        return backward ? start - step : start + step;
    }

    /** One track to look at: each frame as the first pass that reached it saw it. */
    public static Track overview(List<Pass> passes) {
        if (passes.size() == 1 && passes.get(0).start == 1) {
            return passes.get(0).track;
        }
        List<Estimate> estimates = new ArrayList<>();
        for (Pass pass : passes) {
            for (int step = 0; step < pass.track.length(); step++) {
                estimates.addAll(
                        Collections.nCopies(Math.max(0, pass.frame(step) - estimates.size()), Estimate.MISSING));
                if (estimates.get(pass.frame(step) - 1).equals(Estimate.MISSING)) {
                    estimates.set(pass.frame(step) - 1, pass.track.at(step + 1));
                }
            }
        }
        return new Track(estimates);
    }
}
