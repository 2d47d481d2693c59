package org.pursuit.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One target's estimates, one for each frame from the first.
 *
 * @param times each frame's seconds since the first, or none if they are unknown
 */
public record Track(List<Estimate> estimates, List<Double> times) {
    public Track {
        estimates = List.copyOf(estimates);
        times = List.copyOf(times);
    }

    public Track(List<Estimate> estimates) {
        this(estimates, List.of());
    }

    /** A frame's seconds, or NaN. */
    public double time(int frame) {
        return frame <= times.size() ? times.get(frame - 1) : Double.NaN;
    }

    /** One of several targets. It is missing wherever it has no row. */
    public Track of(int id) {
        return new Track(
                estimates.stream()
                        .map(all -> all.targets().stream()
                                .filter(target -> target.id() == id)
                                .findFirst()
                                .map(Target::estimate)
                                .orElse(Estimate.MISSING))
                        .toList(),
                times);
    }

    /** The ids of its targets, rising. */
    public List<Integer> ids() {
        return estimates.stream()
                .flatMap(all -> all.targets().stream())
                .map(Target::id)
                .distinct()
                .sorted()
                .toList();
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
                                frame,
                                target.id(),
                                target.estimate().box(),
                                true,
                                Sighting.PEDESTRIAN,
                                target.estimate().tags().className())))
                .toList();
    }
}
