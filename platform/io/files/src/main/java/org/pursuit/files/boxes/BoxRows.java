package org.pursuit.files.boxes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Outline;
import org.pursuit.api.Pose;
import org.pursuit.files.NumberTable;

/** Reads the rows of benchmarks' files as boxes. */
final class BoxRows {
    static final List<String> SIDES = List.of("x", "y", "w", "h");

    private static final double FARTHEST = 1e15;

    private BoxRows() {}

    /**
     * Reads a row of {@link BoxTables}: x,y,w,h, perhaps followed by Princeton's frame number; or a polygon, as the box round it; or a VOT mask or
     * code. A row with NaN, and a code, give {@link Box#NONE}.
     */
    static Box box(NumberTable table, NumberTable.Row row, int origin) {
        double[] values = row.values();
        if (values.length == 1 || Double.isNaN(values[0])) {
            return Box.NONE;
        }
        if (values.length < 4) {
            throw table.error(row, "a box needs 4 numbers, and this row has " + values.length);
        }
        boolean named = namesSides(table);
        Box box = row.isMask()
                ? maskBox(table, row)
                : named || values.length < 6 ? new Box(values[0], values[1], values[2], values[3]) : around(table, row);
        if (Math.abs(box.x()) + Math.abs(box.y()) + Math.abs(box.width()) + Math.abs(box.height()) > FARTHEST) {
            throw table.error(row, "the box lies far beyond any image; give it in pixels");
        }
        return Double.isNaN(box.x() + box.y() + box.area()) ? Box.NONE : named ? box : box.shifted(-origin, -origin);
    }

    /** A row's polygon or mask, if it is one. */
    static @Nullable Outline outline(NumberTable table, NumberTable.Row row, int origin) {
        double[] values = row.values();
        boolean shaped = !namesSides(table)
                && (row.isMask() || values.length >= 6)
                && values.length > 4
                && Arrays.stream(values).allMatch(Double::isFinite);
        return !shaped
                ? null
                : Outline.of(
                        row.isMask(),
                        IntStream.range(0, values.length)
                                .mapToDouble(i -> values[i] - (row.isMask() && i > 1 ? 0 : origin))
                                .toArray());
    }

    /** A mask's own rectangle need not be tight. */
    private static Box maskBox(NumberTable table, NumberTable.Row row) {
        double[] values = row.values();
        if (!Arrays.stream(values).skip(2).allMatch(value -> value >= 0 && value < FARTHEST)
                || !Double.isFinite(values[0] + values[1])
                || Arrays.stream(values).skip(4).sum() > values[2] * values[3]) {
            throw table.error(
                    row, "this mask's runs do not fit its rectangle; write m, then x,y,w,h, then the run lengths");
        }
        return Outline.of(true, values).box();
    }

    static boolean namesSides(NumberTable table) {
        return table.header().containsAll(SIDES);
    }

    private static Box around(NumberTable table, NumberTable.Row polygon) {
        double[] values = polygon.values();
        if (values.length % 2 != 0 || table.rows().get(0).values().length == 4) {
            throw table.error(
                    polygon,
                    values.length
                            + " numbers are neither a box nor a polygon like the first row's; if commas mark decimals, separate with semicolons");
        }
        return Box.around(values);
    }

    /** The angles in a row's named columns, if it has any. Without a box of their own, they belong to the given one. */
    static Pose pose(NumberTable table, NumberTable.Row row, Box box) {
        if (!table.header().contains("roll") && !table.header().contains("yaw")) {
            return Pose.NONE;
        }
        double[] v = TrackFormat.POSE_COLUMNS.stream()
                .mapToDouble(name -> table.value(row, name))
                .toArray();
        Box own = new Box(v[3], v[4], v[5], v[6]);
        return Double.isNaN(v[0]) && Double.isNaN(v[2])
                ? Pose.NONE
                : new Pose(own.isProper() ? own : box, v[0], v[1], v[2]);
    }

    /** Whether a row's columns say that its target is hidden. */
    static boolean isFlaggedHidden(NumberTable table, NumberTable.Row row) {
        return table.value(row, "visible") == 0 || table.value(row, "hidden") == 1;
    }

    /** Frames count from 1, or from 0 if any row's does. */
    static int firstFrameNumber(NumberTable table) {
        return table.rows().stream().anyMatch(row -> table.value(row, "frame") == 0) ? 0 : 1;
    }

    /** Whether its rows are of several targets. An id that is new in every row only counts the rows. */
    static boolean hasSeveralTargets(NumberTable table) {
        long ids = table.rows().stream()
                .mapToDouble(row -> table.value(row, "id"))
                .distinct()
                .count();
        return table.header().contains("frame")
                && ids > 1
                && (ids < table.rows().size()
                        || table.rows().stream()
                                        .mapToDouble(row -> table.value(row, "frame"))
                                        .distinct()
                                        .count()
                                < ids);
    }
}
