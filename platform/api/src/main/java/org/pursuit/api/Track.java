package org.pursuit.api;

import java.util.List;

/** One target's estimates, one for each frame from the first. */
public record Track(List<Estimate> estimates) {
    public Track {
        estimates = List.copyOf(estimates);
    }

    public int length() {
        return estimates.size();
    }

    /** The estimate for a frame, counted from 1. */
    public Estimate at(int frame) {
        return estimates.get(frame - 1);
    }
}
