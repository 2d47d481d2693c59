package org.pursuit.evaluation.overlaps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;

/** Overlap in whole pixels, as the VOT toolkit counts it. Polygons and masks are compared as shapes. */
public final class VotOverlap {
    private VotOverlap() {}

    /** A region's extent, both ends included, and the columns that it owns in a row. */
    private record Region(int left, int top, int right, int bottom, RowFill fill) {
        /** A code owns nothing, and stands at the origin. */
        static final Region CODE = new Region(0, 0, 0, 0, (row, span) -> {});
    }

    private interface Span {
        void add(long first, long last);
    }

    private interface RowFill {
        void spans(int row, Span span);
    }

    /** The image may be {@link Box#NONE}; nothing is then cut off. */
    public static double of(Estimate estimate, Label label, Box image) {
        Region a = region(estimate.box(), estimate.outline());
        Region b = label.isVisible() ? region(label.box(), label.outline()) : Region.CODE;
        int left = Math.min(a.left, b.left);
        int top = Math.min(a.top, b.top);
        int right = Math.max(a.right, b.right);
        int bottom = Math.max(a.bottom, b.bottom);
        if (right <= left || bottom <= top) {
            return 1;
        }
        Box limit = image.isProper() ? image : new Box(-16_384, -16_384, 32_768, 32_768);
        left = Math.max(left, (int) limit.x());
        top = Math.max(top, (int) limit.y());
        right = Math.min(right, (int) limit.right() - 1);
        bottom = Math.min(bottom, (int) limit.bottom() - 1);
        if (right <= left || bottom <= top) {
            return 0;
        }
        BitSet first = new BitSet();
        BitSet second = new BitSet();
        long sum = 0;
        long both = 0;
        for (int row = top; row <= bottom; row++) {
            sum += fill(a, row, left, right, first) + fill(b, row, left, right, second);
            first.and(second);
            both += first.cardinality();
        }
        return sum == 0 ? 0 : (double) both / (sum - both);
    }

    public static double awayFromZero(double value) {
        return Math.signum(value) * Math.floor(Math.abs(value) + 0.5);
    }

    private static long fill(Region region, int row, int left, int right, BitSet columns) {
        columns.clear();
        if (row >= region.top && row <= region.bottom) {
            region.fill.spans(row, (first, last) -> {
                if (Math.max(first, left) <= Math.min(last, right)) {
                    columns.set((int) (Math.max(first, left) - left), (int) (Math.min(last, right) - left + 1));
                }
            });
        }
        return columns.cardinality();
    }

    private static Region region(Box box, @Nullable Outline outline) {
        if (!box.isProper() || (outline != null && !outline.box().isProper())) {
            return Region.CODE;
        }
        if (outline != null) {
            return outline.isMask()
                    ? mask(outline.values(), outline.box())
                    : polygon(Arrays.stream(outline.values())
                            .mapToInt(VotOverlap::whole)
                            .toArray());
        }
        int left = whole(box.x());
        int right = left + whole(box.width()) - 1;
        return new Region(
                left,
                whole(box.y()),
                right,
                whole(box.y()) + whole(box.height()) - 1,
                (row, span) -> span.add(left, right));
    }

    private static Region mask(double[] values, Box extent) {
        long x = (long) values[0];
        long width = (long) values[2];
        long[] ends = Arrays.stream(values, 4, values.length)
                .mapToLong(run -> (long) run)
                .toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        return new Region(
                (int) extent.x(),
                (int) extent.y(),
                (int) extent.right() - 1,
                (int) extent.bottom() - 1,
                (row, span) -> {
                    long start = (row - (long) values[1]) * width;
                    int near = Arrays.binarySearch(ends, start);
                    for (int run = (near < 0 ? -near - 1 : near) | 1;
                            run < ends.length && ends[run - 1] < start + width;
                            run += 2) {
                        span.add(x + Math.max(0, ends[run - 1] - start), x + Math.min(width, ends[run] - start) - 1);
                    }
                });
    }

    private static Region polygon(int[] corners) {
        Box extent = Box.around(Arrays.stream(corners).asDoubleStream().toArray());
        return new Region(
                (int) extent.x(), (int) extent.y(), (int) extent.right(), (int) extent.bottom(), (row, span) -> {
                    int[] crossings = IntStream.range(0, corners.length / 2)
                            .flatMap(i -> crossing(corners, i, row, (int) extent.x()))
                            .sorted()
                            .toArray();
                    for (int i = 0; i + 1 < crossings.length; ) {
                        // A corner is met by both of its edges.
                        boolean corner = crossings[i] == crossings[i + 1] && i + 2 < crossings.length;
                        if (!corner) {
                            span.add(crossings[i], crossings[i + 1]);
                        }
                        i += corner ? 1 : 2;
                    }
                });
    }

    private static IntStream crossing(int[] corners, int corner, int row, int left) {
        int before = 2 * (corner == 0 ? corners.length / 2 - 1 : corner - 1);
        int x = corners[2 * corner];
        int y = corners[2 * corner + 1];
        int down = corners[before + 1] - y;
        return row < Math.min(y, y + down) || row > Math.max(y, y + down)
                ? IntStream.empty()
                : IntStream.of(
                        down == 0 ? x : left + (int) (x - left + (double) (row - y) / down * (corners[before] - x)));
    }

    private static int whole(double value) {
        return (int) Math.rint(Math.max(-1e8, Math.min(1e8, (float) value)));
    }
}
