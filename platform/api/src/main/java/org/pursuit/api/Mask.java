package org.pursuit.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A target's pixels. It keeps only the stretches of its rows, so its size grows with its height, and not with its area. */
public final class Mask {

    public static final Mask EMPTY = new Mask(new int[0]);

    /** Three numbers for each stretch: its row, its first column, and the column after its last. They rise, and never touch. */
    private final int[] spans;

    /** Says of a pixel whether it belongs. */
    @FunctionalInterface
    public interface PixelTest {
        boolean holds(int x, int y);
    }

    /** Takes the pixels of a row from one column up to, but without, another. */
    @FunctionalInterface
    public interface SpanConsumer {
        void accept(int y, int from, int to);
    }

    private Mask(int[] spans) {
        this.spans = spans;
    }

    /** The pixels that pass a test, of those whose centres lie in a region. */
    public static Mask of(Box region, PixelTest test) {
        IntStream.Builder spans = IntStream.builder();
        int left = edge(region.x());
        int right = edge(region.right());
        for (int y = edge(region.y()); y < edge(region.bottom()); y++) {
            for (int x = left; x < right; x++) {
                int from = x;
                while (x < right && test.holds(x, y)) {
                    x++;
                }
                if (x > from) {
                    spans.add(y).add(from).add(x);
                }
            }
        }
        return new Mask(spans.build().toArray());
    }

    /** A filled box. */
    public static Mask of(Box box) {
        return of(box, (x, y) -> true);
    }

    /** A mask's own pixels, or those whose centres lie in a polygon. */
    public static Mask of(Outline outline) {
        double[] values = outline.values();
        if (!outline.isMask()) {
            return of(outline.box(), (x, y) -> encloses(values, x + 0.5, y + 0.5));
        }
        IntStream.Builder spans = IntStream.builder();
        long width = Math.max(1, (long) values[2]);
        long at = 0;
        for (int run = 4; run < values.length; run++) {
            long end = at + (long) values[run];
            // A run of no length joins its neighbours.
            while (run % 2 == 1 && run + 2 < values.length && values[run + 1] == 0) {
                run += 2;
                end += (long) values[run];
            }
            for (; run % 2 == 1 && at < end; at = (at / width + 1) * width) {
                long row = at / width;
                spans.add((int) values[1] + (int) row)
                        .add((int) values[0] + (int) (at % width))
                        .add((int) values[0] + (int) Math.min(width, end - row * width));
            }
            at = end;
        }
        return new Mask(spans.build().toArray());
    }

    /** In VOT's form, which estimates and labels carry. */
    public Outline outline() {
        Box box = isEmpty() ? new Box(0, 0, 0, 0) : box();
        int width = (int) box.width();
        StringBuilder text =
                new StringBuilder("m" + (int) box.x() + "," + (int) box.y() + "," + width + "," + (int) box.height());
        long written = 0;
        for (int i = 0; i < spans.length; i += 3) {
            long from = place(i, 1, box);
            while (i + 3 < spans.length && place(i + 3, 1, box) == place(i, 2, box)) {
                i += 3;
            }
            text.append(',').append(from - written).append(',').append(place(i, 2, box) - from);
            written = place(i, 2, box);
        }
        return new Outline(
                written == (long) box.area() && written > 0
                        ? text.toString()
                        : text + "," + ((long) box.area() - written));
    }

    public boolean isEmpty() {
        return spans.length == 0;
    }

    public void forEachSpan(SpanConsumer consumer) {
        for (int i = 0; i < spans.length; i += 3) {
            consumer.accept(spans[i], spans[i + 1], spans[i + 2]);
        }
    }

    public boolean contains(int x, int y) {
        int low = 0;
        int high = spans.length / 3;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (spans[3 * middle] < y || (spans[3 * middle] == y && spans[3 * middle + 2] <= x)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 3 * low < spans.length && spans[3 * low] == y && spans[3 * low + 1] <= x;
    }

    /** The smallest box round it, or {@link Box#NONE}. */
    public Box box() {
        int left = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        for (int i = 0; i < spans.length; i += 3) {
            left = Math.min(left, spans[i + 1]);
            right = Math.max(right, spans[i + 2]);
        }
        return isEmpty() ? Box.NONE : new Box(left, spans[0], right - left, spans[spans.length - 3] + 1 - spans[0]);
    }

    /** In pixels. */
    public long area() {
        return (long) moment(0, 0);
    }

    /** The mean place of its pixels, measured as a box's centre is. */
    public double centroidX() {
        return moment(1, 0) / moment(0, 0);
    }

    public double centroidY() {
        return moment(0, 1) / moment(0, 0);
    }

    /** The degrees by which its long axis is turned clockwise from level, from -90 to 90. */
    public double orientation() {
        double x = centroidX();
        double y = centroidY();
        double area = moment(0, 0);
        return Math.toDegrees(
                Math.atan2(2 * (moment(1, 1) - area * x * y), moment(2, 0) - area * x * x - moment(0, 2) + area * y * y)
                        / 2);
    }

    /** The shared pixels over those of either, which is DAVIS's J. Two empty masks give 1. */
    public double overlap(Mask other) {
        long shared = within(other).area();
        return isEmpty() && other.isEmpty() ? 1 : (double) shared / (area() + other.area() - shared);
    }

    public Mask plus(Mask other) {
        return combined(other, 0b1110);
    }

    public Mask minus(Mask other) {
        return combined(other, 0b0010);
    }

    public Mask within(Mask other) {
        return combined(other, 0b1000);
    }

    /** This mask, moved and stretched as one box is onto another. */
    public Mask carried(Box from, Box to) {
        double across = to.width() / from.width();
        double down = to.height() / from.height();
        Box own = box();
        return of(
                new Box(
                        to.x() + across * (own.x() - from.x()),
                        to.y() + down * (own.y() - from.y()),
                        across * own.width(),
                        down * own.height()),
                (x, y) -> contains((int) Math.floor(from.x() + (x + 0.5 - to.x()) / across), (int)
                        Math.floor(from.y() + (y + 0.5 - to.y()) / down)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mask mask && Arrays.equals(spans, mask.spans);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(spans);
    }

    @Override
    public String toString() {
        return "a mask of " + area() + " pixels in " + box();
    }

    /** Walks along both masks' edges. The table has a bit for each state, in which 1 stands for this mask and 2 for the other. */
    private Mask combined(Mask other, int table) {
        IntStream.Builder result = IntStream.builder();
        int i = 0;
        int j = 0;
        boolean inside = false;
        for (long at = Math.min(edge(i), other.edge(j)); at < Long.MAX_VALUE; at = Math.min(edge(i), other.edge(j))) {
            i += edge(i) == at ? 1 : 0;
            j += other.edge(j) == at ? 1 : 0;
            if (inside != ((table >> (i % 2 + 2 * (j % 2)) & 1) == 1)) {
                inside = !inside;
                if (inside) {
                    result.add((int) (at >> 32));
                }
                result.add((int) at + Integer.MIN_VALUE);
            }
        }
        return new Mask(result.build().toArray());
    }

    /** The place of an edge in reading order. */
    private long edge(int index) {
        int span = index / 2 * 3;
        return span < spans.length
                ? ((long) spans[span] << 32) + spans[span + 1 + index % 2] - Integer.MIN_VALUE
                : Long.MAX_VALUE;
    }

    private static int edge(double place) {
        return (int) Math.ceil(place - 0.5);
    }

    private long place(int span, int end, Box box) {
        return (spans[span] - (long) box.y()) * (long) box.width() + spans[span + end] - (long) box.x();
    }

    private double moment(int ofX, int ofY) {
        double sum = 0;
        for (int i = 0; i < spans.length; i += 3) {
            double length = spans[i + 2] - spans[i + 1];
            double middle = spans[i + 1] + length / 2;
            double mean = ofX == 0 ? 1 : ofX == 1 ? middle : middle * middle + (length * length - 1) / 12;
            sum += length * mean * Math.pow(spans[i] + 0.5, ofY);
        }
        return sum;
    }

    private static boolean encloses(double[] corners, double x, double y) {
        boolean inside = false;
        for (int i = 0; i < corners.length; i += 2) {
            int j = (i + 2) % corners.length;
            inside ^= (corners[i + 1] > y) != (corners[j + 1] > y)
                    && x
                            < corners[i]
                                    + (y - corners[i + 1])
                                            / (corners[j + 1] - corners[i + 1])
                                            * (corners[j] - corners[i]);
        }
        return inside;
    }
}
