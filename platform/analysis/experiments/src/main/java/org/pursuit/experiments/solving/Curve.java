package org.pursuit.experiments.solving;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.files.boxes.Key;

/** Boxes between two known ones. */
public record Curve(
        Knot from, Knot to, @Nullable Knot before, @Nullable Knot after) {

    public record Knot(int frame, Box box) {
        public static Knot of(Key key) {
            return new Knot(key.frame(), key.box());
        }
    }

    public static Curve straight(Knot from, Knot to) {
        return new Curve(from, to, null, null);
    }

    /** The centre follows Fritsch and Butland's cubic, which heeds the knots outside and never overshoots. The sides change evenly. */
    public Box at(int frame) {
        double share = (double) (frame - from.frame) / (to.frame - from.frame);
        return Box.centred(
                cubic(share, Box::centreX),
                cubic(share, Box::centreY),
                from.box.width() + share * (to.box.width() - from.box.width()),
                from.box.height() + share * (to.box.height() - from.box.height()));
    }

    private double cubic(double share, ToDoubleFunction<Box> value) {
        double slope = slope(from, to, value);
        double start = before == null ? slope : joined(slope(before, from, value), slope, from.frame - before.frame);
        double end = after == null ? slope : joined(slope(to, after, value), slope, after.frame - to.frame);
        return value.applyAsDouble(from.box)
                + (to.frame - from.frame)
                        * share
                        * (slope + (1 - share) * ((1 - share) * (start - slope) - share * (end - slope)));
    }

    private double joined(double outer, double inner, int outerFrames) {
        int frames = to.frame - from.frame;
        double outerWeight = 2.0 * frames + outerFrames;
        double innerWeight = frames + 2.0 * outerFrames;
        return outer * inner <= 0 ? 0 : (outerWeight + innerWeight) / (outerWeight / outer + innerWeight / inner);
    }

    private static double slope(Knot first, Knot second, ToDoubleFunction<Box> value) {
        return (value.applyAsDouble(second.box) - value.applyAsDouble(first.box)) / (second.frame - first.frame);
    }
}
