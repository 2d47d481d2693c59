package org.pursuit.evaluation;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/**
 * A track beside its truth, both cut to the shorter.
 *
 * @param image the frame's bounds, or {@link Box#NONE} if they are unknown; boxes are then not clipped
 */
public record Trial(Track track, Truth truth, Box image) {
    public Trial {
        int length = Math.min(track.length(), truth.length());
        track = new Track(track.estimates().subList(0, length));
        truth = new Truth(
                truth.labels().subList(0, length),
                truth.crowd().stream()
                        .filter(sighting -> sighting.frame() <= length)
                        .toList());
    }

    public Trial(Track track, Truth truth) {
        this(track, truth, Box.NONE);
    }

    /** The numbers of the frames whose labels pass a test. */
    IntStream frames(Predicate<Label> test) {
        return IntStream.rangeClosed(1, truth.length()).filter(frame -> test.test(truth.at(frame)));
    }

    public double overlap(int frame) {
        return track.at(frame).box().overlap(truth.at(frame).box());
    }

    /** The truth as a multi-target annotation. A lone target has id 1. */
    List<Sighting> trueSightings() {
        return !truth.crowd().isEmpty()
                ? truth.crowd()
                : frames(Label::isVisible)
                        .mapToObj(
                                frame -> new Sighting(frame, 1, truth.at(frame).box(), true, Sighting.PEDESTRIAN))
                        .toList();
    }

    /** The mean, over the frame's true targets, of the best overlap; NaN if none is visible. */
    public double meanOverlap(int frame) {
        return meanOverlap(track.at(frame), truth, frame);
    }

    public static double meanOverlap(Estimate estimate, Truth truth, int frame) {
        if (truth.crowd().isEmpty()) {
            return truth.at(frame).isVisible()
                    ? estimate.box().overlap(truth.at(frame).box())
                    : Double.NaN;
        }
        return Means.of(truth.crowdAt(frame).stream()
                .filter(each -> each.marked() && each.category() <= Sighting.PEDESTRIAN)
                .mapToDouble(each -> estimate.targets().stream()
                        .mapToDouble(target -> target.estimate().box().overlap(each.box()))
                        .max()
                        .orElse(0)));
    }
}
