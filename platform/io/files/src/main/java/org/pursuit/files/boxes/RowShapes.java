package org.pursuit.files.boxes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.files.NumberTable;

/** Tells what rows with no header are from their numbers. */
final class RowShapes {
    private static final int MOT_COLUMNS = 6;

    /** A box in shares of the image may reach a little outside it. */
    static final double MOST_SHARE = 1.5;

    private RowShapes() {}

    /** A class, a centre and a size in shares of the image, and perhaps a confidence. */
    static boolean isYolo(List<NumberTable.Row> rows) {
        List<double[]> boxes = boxes(rows);
        return !boxes.isEmpty()
                && rows.get(0).values().length >= 5
                && rows.get(0).values().length <= 6
                && boxes.stream()
                        .allMatch(v -> (v.length == 5 || v.length == 6)
                                && isWhole(v[0])
                                && v[0] >= 0
                                && Arrays.stream(v, 1, 5).allMatch(value -> Math.abs(value) <= MOST_SHARE))
                && boxes.stream().anyMatch(v -> v[3] > 0 && v[3] < 1);
    }

    /** Four numbers that are too small for pixels. */
    static boolean areShares(List<NumberTable.Row> rows) {
        List<double[]> boxes = boxes(rows);
        return boxes.stream().allMatch(v -> Arrays.stream(v).allMatch(value -> Math.abs(value) <= MOST_SHARE))
                && boxes.stream().anyMatch(v -> v[2] > 0 && v[2] < 1);
    }

    /** A frame and an id before the box. A polygon has as many numbers, but its corners move together. */
    static boolean isMot(List<NumberTable.Row> rows) {
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> !row.isMask()
                                && row.values().length >= MOT_COLUMNS
                                && isWhole(row.values()[0])
                                && isWhole(row.values()[1])
                                && row.values()[0] >= 0)) {
            return false;
        }
        double[] first = rows.get(0).values();
        if (first.length > 8 && (first.length == 9 || (first[first.length - 1] <= 2 && first[6] <= 1))) {
            return true;
        }
        Map<Double, double[]> latest = new HashMap<>();
        int steps = 0;
        int rigid = 0;
        for (NumberTable.Row row : rows) {
            double[] v = row.values();
            double[] before = latest.put(v[1], v);
            if (before != null) {
                if (v[0] <= before[0]) {
                    return false;
                }
                steps++;
                rigid += Math.abs(v[4] - before[4] - (v[0] - before[0])) < 0.5 ? 1 : 0;
            }
        }
        return 2 * steps >= rows.size() && 2 * rigid < steps;
    }

    /** Five columns with no header are Princeton's box and frame number. The other order would be misread without a sign. */
    static boolean hasLeadingFrameNumbers(List<NumberTable.Row> rows) {
        return rows.size() > 2
                && rows.stream().allMatch(row -> row.values().length == 5)
                && countsUp(rows, 0)
                && !countsUp(rows, 4);
    }

    /** Whether sizes follow the position as a second corner would. */
    static boolean mayBeCorners(List<Box> boxes, Supplier<Optional<Box>> image) {
        if (boxes.size() < 3 || !boxes.stream().allMatch(box -> box.width() > box.x() && box.height() > box.y())) {
            return false;
        }
        double asSizes = spread(boxes, Box::width) + spread(boxes, Box::height);
        double asCorners = spread(boxes, box -> box.width() - box.x()) + spread(boxes, box -> box.height() - box.y());
        return asCorners < asSizes / 2
                || image.get()
                        .filter(bounds -> boxes.stream()
                                        .allMatch(box -> box.width() <= bounds.width() + 1
                                                && box.height() <= bounds.height() + 1)
                                && 2
                                                * boxes.stream()
                                                        .filter(box -> box.sharedArea(bounds) < 0.7 * box.area())
                                                        .count()
                                        > boxes.size())
                        .isPresent();
    }

    private static double spread(List<Box> boxes, ToDoubleFunction<Box> measure) {
        double mean = boxes.stream().mapToDouble(measure).average().orElse(0);
        return boxes.stream()
                .mapToDouble(box -> Math.abs(measure.applyAsDouble(box) - mean))
                .sum();
    }

    private static List<double[]> boxes(List<NumberTable.Row> rows) {
        return rows.stream()
                .map(NumberTable.Row::values)
                .filter(v -> v.length >= 4 && !Double.isNaN(v[2]))
                .toList();
    }

    private static boolean countsUp(List<NumberTable.Row> rows, int column) {
        return IntStream.range(1, rows.size())
                .allMatch(i -> isWhole(rows.get(i).values()[column])
                        && rows.get(i).values()[column] > rows.get(i - 1).values()[column]);
    }

    private static boolean isWhole(double value) {
        return Double.isFinite(value) && value == Math.rint(value);
    }
}
