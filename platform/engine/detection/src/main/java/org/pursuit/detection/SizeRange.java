package org.pursuit.detection;

import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** The sizes that a detector looks for, as sides of a square of the box's area. */
public record SizeRange(double least, double most) {
    public static final Parameter<Integer> LEAST = Parameter.integer(
                    "least-size",
                    20,
                    8,
                    10_000,
                    "The smallest size that is looked for; halving it takes four times as long.")
            .in("pixels");
    static final SizeRange ANY = new SizeRange(0, Double.POSITIVE_INFINITY);

    /** Bounds the work on a large frame: nothing is looked for below this share of its diagonal. */
    private static final double LEAST_SHARE = 0.009;

    /** A caller's wish, within the settings and the frame. */
    SizeRange within(Settings settings, Frame frame) {
        double floor = Math.max(settings.get(LEAST), LEAST_SHARE * Math.hypot(frame.width(), frame.height()));
        return new SizeRange(Math.max(least, floor), Math.min(most, 1.1 * Math.min(frame.width(), frame.height())));
    }
}
