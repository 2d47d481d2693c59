package org.pursuit.evaluation;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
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
        truth = new Truth(truth.labels().subList(0, length));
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
}
