package org.pursuit.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Mask;

/** The closed lines round a mask's parts and holes, along the edges of its pixels. */
public final class Contours {

    /** In pixels: a corner nearer than this to the line between its neighbours is a step of the pixel grid. */
    private static final double STEP = 0.75;

    private static final int[] RIGHT = {0, 1, 0, -1};
    private static final int[] DOWN = {-1, 0, 1, 0};

    private Contours() {}

    /** Each is x, y, x, y and so on, and ends where it began. Parts run clockwise, and holes the other way. */
    public static List<double[]> of(Mask mask) {
        Set<Long> passed = new HashSet<>();
        List<double[]> contours = new ArrayList<>();
        mask.forEachSpan((y, from, to) -> {
            if (!passed.contains(key(from, y + 1))) {
                contours.add(simplified(traced(mask, from, y + 1, passed)));
            }
        });
        return contours;
    }

    /** All parts as one line, which goes out to each and back. It has no holes. */
    static double[] joined(Mask mask) {
        List<double[]> parts = of(mask).stream().filter(line -> area(line) > 0).toList();
        return parts.stream()
                .flatMapToDouble(part -> DoubleStream.concat(
                        Arrays.stream(part), Arrays.stream(parts.get(0), 0, parts.size() > 1 ? 2 : 0)))
                .toArray();
    }

    /** Walks up a stretch's left edge and on, with the mask to its right. */
    private static List<int[]> traced(Mask mask, int startX, int startY, Set<Long> passed) {
        List<int[]> corners = new ArrayList<>(List.of(new int[] {startX, startY}));
        int x = startX;
        int y = startY;
        int way = 0;
        do {
            if (way == 0) {
                passed.add(key(x, y));
            }
            x += RIGHT[way];
            y += DOWN[way];
            int next = !ahead(mask, x, y, way) ? (way + 1) % 4 : ahead(mask, x, y, (way + 3) % 4) ? (way + 3) % 4 : way;
            if (next != way || (x == startX && y == startY)) {
                corners.add(new int[] {x, y});
            }
            way = next;
        } while (x != startX || y != startY || way != 0);
        return corners;
    }

    /** Whether the pixel ahead and to the right is the mask's. */
    private static boolean ahead(Mask mask, int x, int y, int way) {
        return mask.contains(way < 2 ? x : x - 1, way == 0 || way == 3 ? y - 1 : y);
    }

    /** By Douglas and Peucker's method. */
    private static double[] simplified(List<int[]> corners) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(corners.size() - 1);
        for (int from = 0; from < corners.size() - 1; ) {
            int to = kept.nextSetBit(from + 1);
            int[] a = corners.get(from);
            int[] b = corners.get(to);
            int farthest = IntStream.range(from + 1, to)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> distance(corners.get(i), a, b)))
                    .orElse(-1);
            if (farthest >= 0 && (distance(corners.get(farthest), a, b) > STEP || corners.size() < 10)) {
                kept.set(farthest);
            } else {
                from = to;
            }
        }
        return kept.stream()
                .mapToObj(corners::get)
                .flatMapToDouble(corner -> DoubleStream.of(corner[0], corner[1]))
                .toArray();
    }

    private static double distance(int[] point, int[] a, int[] b) {
        double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
        return length == 0
                ? Math.hypot(point[0] - a[0], point[1] - a[1])
                : Math.abs((double) (b[0] - a[0]) * (point[1] - a[1]) - (double) (b[1] - a[1]) * (point[0] - a[0]))
                        / length;
    }

    private static double area(double[] line) {
        return IntStream.iterate(2, i -> i < line.length, i -> i + 2)
                        .mapToDouble(i -> line[i - 2] * line[i + 1] - line[i] * line[i - 1])
                        .sum()
                / 2;
    }

    private static long key(int x, int y) {
        return ((long) y << 32) + x;
    }
}
