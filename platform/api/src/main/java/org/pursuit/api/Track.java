package org.pursuit.api;

import java.util.List;
import java.util.stream.IntStream;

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

    /** The rows of a multi-target result: each target in each frame in which it is visible. */
    public List<Sighting> sightings() {
        return IntStream.rangeClosed(1, length())
                .boxed()
                .flatMap(frame -> at(frame).targets().stream()
                        .filter(target -> target.estimate().visible())
                        .map(target -> new Sighting(
                                frame, target.id(), target.estimate().box(), true, Sighting.PEDESTRIAN)))
                .toList();
    }
}
