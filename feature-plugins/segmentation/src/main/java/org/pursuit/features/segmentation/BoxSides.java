package org.pursuit.features.segmentation;

import java.util.Arrays;
import org.pursuit.api.Box;

/**
 * How far each side of the target lies outside the filter's box. A side moves toward a clear edge of the mask, and sinks
 * back to the filter's where there is none.
 */
final class BoxSides {
    private static final int SIDES = 4;
    private static final int MIDDLE = Patch.SIDE / 2;
    private static final int HALF_BOX = Patch.HALF_BOX;

    /** A line of cells is left out of the box below the first chance, and taken into it above the second. Between them it stays as it is. */
    private static final double LEAVE = 0.3;

    private static final double ENTER = 0.65;

    /** A line's chance is its highest cell's, because a limb is thin, with this share of its mean against specks. */
    private static final double MEAN_SHARE = 0.16;

    /** In cells: the nearest to the middle that an edge is looked for, and the stretch on either side that shows its height. */
    private static final int NEAREST = 4;

    private static final int INSIDE = 3;
    private static final int OUTSIDE = 5;

    /** An edge starts to count at the first height, and counts fully at the second. */
    private static final double FAINT_EDGE = 0.18;

    private static final double CLEAR_EDGE = 0.33;
    private static final double CLEAR_CONTRAST = 0.33;

    /** In box sides: a step too small to take, and how far the first frame's edge may be off before its side is distrusted. */
    private static final double TOLERANCE = 0.02;

    private static final double FIRST_ERROR = 0.34;

    /** The share of its offset that a side loses in each frame with a clear edge, and with none. */
    private static final double LEAST_RETURN = 0.045;

    private static final double MOST_RETURN = 0.1;
    private static final double LEAST_OFFSET = -0.35;
    private static final double MOST_OFFSET = 1.5;

    /** In box sides, outward. */
    private record Edge(double offset, double height) {}

    private final double gain;

    /** Left, right, top and bottom, in sides of the filter's box. */
    private final double[] offsets = new double[SIDES];

    private final double[] firstEdges = new double[SIDES];
    private final double[] lines = new double[MIDDLE];

    BoxSides(double gain) {
        this.gain = gain;
    }

    /** 0 up to one value, 1 from another, and a straight line between them. */
    static double ramp(double value, double low, double high) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    void start(ForegroundMask mask) {
        Arrays.setAll(firstEdges, side -> edge(mask, side).offset);
    }

    Box on(Box box) {
        return new Box(
                box.x() - offsets[0] * box.width(),
                box.y() - offsets[2] * box.height(),
                box.width() * (1 + offsets[0] + offsets[1]),
                box.height() * (1 + offsets[2] + offsets[3]));
    }

    /** The mask is that of the fitted box, and the trust, in 0..1, is what the caller has in it. */
    void follow(ForegroundMask mask, double trust) {
        double[] spans = {1 + offsets[0] + offsets[1], 1 + offsets[2] + offsets[3]};
        for (int side = 0; side < SIDES; side++) {
            Edge edge = edge(mask, side);
            double first = firstEdges[side];
            double clarity = trust
                    * ramp(mask.contrast(), 0, CLEAR_CONTRAST)
                    * ramp(edge.height, FAINT_EDGE, CLEAR_EDGE)
                    * Math.exp(-first * first / (FIRST_ERROR * FIRST_ERROR));
            // The user's box may leave something out, or have a margin. An edge that is no further off than that is in
            // its place.
            double off = edge.offset - Math.max(Math.min(0, first), Math.min(Math.max(0, first), edge.offset));
            double step = Math.signum(off) * Math.max(0, Math.abs(off) - TOLERANCE);
            double kept = 1 - MOST_RETURN + clarity * (MOST_RETURN - LEAST_RETURN);
            offsets[side] = Math.max(
                    LEAST_OFFSET,
                    Math.min(MOST_OFFSET, kept * offsets[side] + gain * clarity * step * spans[side / 2]));
        }
    }

    private Edge edge(ForegroundMask mask, int side) {
        int outward = side < 2 ? 1 : Patch.SIDE;
        int along = side < 2 ? Patch.SIDE : 1;
        for (int line = 0; line < MIDDLE; line++) {
            int start = (side % 2 == 0 ? MIDDLE - 1 - line : MIDDLE + line) * outward;
            float highest = 0;
            float sum = 0;
            for (int i = MIDDLE - HALF_BOX; i < MIDDLE + HALF_BOX; i++) {
                float chance = mask.at(start + i * along);
                sum += chance;
                highest = chance > highest ? chance : highest;
            }
            lines[line] = (1 - MEAN_SHARE) * highest + MEAN_SHARE * sum / (2 * HALF_BOX);
        }
        int best = NEAREST;
        double most = 0;
        double gained = 0;
        for (int line = NEAREST; line < MIDDLE - 1; line++) {
            if (gained > most) {
                most = gained;
                best = line;
            }
            gained += lines[line] - (line < HALF_BOX ? LEAVE : ENTER);
        }
        return new Edge(
                (best - HALF_BOX) / (2.0 * HALF_BOX),
                mean(best - INSIDE, best) - mean(best, Math.min(MIDDLE, best + OUTSIDE)));
    }

    private double mean(int from, int to) {
        return Arrays.stream(lines, from, to).sum() / (to - from);
    }
}
