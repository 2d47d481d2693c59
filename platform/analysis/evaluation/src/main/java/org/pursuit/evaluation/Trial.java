package org.pursuit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * @param passes all starts, under a protocol that has several; the track is then only their overview
 */
public record Trial(Track track, Truth truth, Box image, Passes passes) {
    interface Overlap {
        double of(Estimate estimate, Label label, Box image);
    }

    public Trial {
        int length = passes.schedule() == Schedule.ONE_PASS ? Math.min(track.length(), truth.length()) : truth.length();
        track = new Track(Stream.concat(track.estimates().stream(), Stream.generate(() -> Estimate.MISSING))
                .limit(length)
                .toList());
        truth = new Truth(
                truth.labels().subList(0, length),
                truth.crowd().stream()
                        .filter(sighting -> sighting.frame() <= length)
                        .toList());
    }

    public Trial(Track track, Truth truth, Box image) {
        this(track, truth, image, Passes.NONE);
    }

    public Trial(Track track, Truth truth) {
        this(track, truth, Box.NONE);
    }

    /** This trial with no score for the frames before its tracker started. */
    public Trial from(int first) {
        Label dropped = new Label(Box.NONE, Label.State.UNLABELLED, 0);
        return first == 1
                ? this
                : new Trial(
                        track,
                        new Truth(
                                IntStream.rangeClosed(1, truth.length())
                                        .mapToObj(frame -> frame < first ? dropped : truth.at(frame))
                                        .toList(),
                                truth.crowd().stream()
                                        .filter(each -> each.frame() >= first)
                                        .toList()),
                        image,
                        passes);
    }

    /** All passes end to end, as OTB pools them. Each start counts as exact. */
    public Trial pooled() {
        List<Estimate> estimates = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (Pass pass : passes.all()) {
            for (int step = 0; step < pass.track().length() && pass.frame(step) <= truth.length(); step++) {
                Label label = truth.at(pass.frame(step));
                labels.add(label);
                estimates.add(
                        step == 0
                                ? new Estimate(label.box(), true, 1)
                                : pass.track().at(step + 1));
            }
        }
        return passes.schedule() == Schedule.ONE_PASS
                ? this
                : new Trial(new Track(estimates), new Truth(labels), image);
    }

    /** Of each step of a pass. VOT's files have a code for the start, so it has none. */
    double[] overlaps(Pass pass, Overlap overlap) {
        return IntStream.range(0, pass.track().length())
                .takeWhile(step -> pass.frame(step) <= truth.length())
                .mapToDouble(step ->
                        step == 0 ? 0 : overlap.of(pass.track().at(step + 1), truth.at(pass.frame(step)), image))
                .toArray();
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
