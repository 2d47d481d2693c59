package org.pursuit.evaluation.overlaps;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;

/** Overlap in whole pixels as pysot counts it. All regions are polygons, so a box owns one more column and row than its size. */
public final class PysotOverlap {

    private static final Box UNBOUNDED = new Box(-16_384, -16_384, 32_768, 32_768);

    private PysotOverlap() {}

    /** It knows no masks, so those are taken as their boxes. */
    public static double of(Estimate estimate, Label label, Box image) {
        if (!estimate.box().isProper() || !label.box().isProper()) {
            return 0;
        }
        float[] one = corners(estimate.box(), estimate.outline());
        float[] other = corners(label.box(), label.outline());
        Box limit = image.isProper() ? image : UNBOUNDED;
        Box a = extent(one, limit);
        Box b = extent(other, limit);
        if (!a.isProper() || !b.isProper() || a.sharedArea(b) == 0) {
            return 0;
        }
        Box both = Box.around(a.x(), a.y(), a.right(), a.bottom(), b.x(), b.y(), b.right(), b.bottom());
        double sum = 0;
        double shared = 0;
        for (int row = 0; row <= both.height(); row++) {
            BitSet first = fill(one, both, row);
            BitSet second = fill(other, both, row);
            sum += first.cardinality() + second.cardinality();
            first.and(second);
            shared += first.cardinality();
        }
        return sum == 0 ? 0 : shared / (sum - shared);
    }

    private static float[] corners(Box box, @Nullable Outline outline) {
        double[] values = outline != null && !outline.isMask()
                ? outline.values()
                : new double[] {box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom()
                };
        float[] corners = new float[values.length];
        IntStream.range(0, values.length).forEach(i -> corners[i] = (float) values[i]);
        return corners;
    }

    /** From the first pixel to the last. */
    private static Box extent(float[] corners, Box limit) {
        Box box = Box.around(
                IntStream.range(0, corners.length).mapToDouble(i -> corners[i]).toArray());
        double x = Math.max(limit.x(), Math.floor(box.x()));
        double y = Math.max(limit.y(), Math.floor(box.y()));
        return new Box(
                x,
                y,
                Math.min(limit.right() - 1, Math.ceil(box.right())) - x,
                Math.min(limit.bottom() - 1, Math.ceil(box.bottom())) - y);
    }

    /** The columns between each two crossings of a row, counted from a region's corner. */
    private static BitSet fill(float[] corners, Box region, int row) {
        IntToDoubleFunction at = i ->
                VotOverlap.awayFromZero(corners[i % corners.length] - (float) (i % 2 == 0 ? region.x() : region.y()));
        int[] crossings = IntStream.iterate(0, i -> i < corners.length, i -> i + 2)
                .flatMap(i -> {
                    double x = at.applyAsDouble(i + 2);
                    double y = at.applyAsDouble(i + 3);
                    double down = at.applyAsDouble(i + 1) - y;
                    return down == 0 || row < Math.min(y, y + down) || row > Math.max(y, y + down)
                            ? IntStream.empty()
                            : IntStream.of((int) (x + (row - y) / down * (at.applyAsDouble(i) - x)));
                })
                .sorted()
                .toArray();
        BitSet columns = new BitSet();
        for (int i = 0; i + 1 < crossings.length; i += crossings[i] == crossings[i + 1] ? 1 : 2) {
            int from = Math.max(0, crossings[i]);
            int to = Math.min((int) region.width(), crossings[i + 1]);
            if (crossings[i] != crossings[i + 1] && from <= to) {
                columns.set(from, to + 1);
            }
        }
        return columns;
    }
}
