package org.pursuit.files.boxes;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Pose;
import org.pursuit.files.NumberTable;

/** Reads the rows of benchmarks' files as boxes. */
final class BoxRows {
    private static final List<String> SIDES = List.of("x", "y", "w", "h");

    private static final double FARTHEST = 1e15;

    private BoxRows() {}

    /**
     * Reads x,y,w,h, perhaps followed by Princeton's frame number; or a polygon, as the box round it; or a VOT mask or
     * code. A row with NaN, and a code, give {@link Box#NONE}.
     */
    static Box box(NumberTable table, NumberTable.Row row, int origin) {
        double[] values = row.values();
        List<String> header = table.header();
        if (header.contains("y") && Collections.frequency(header, "x") == 1 && values.length > 1) {
            values = SIDES.stream().mapToDouble(side -> named(table, row, side)).toArray();
        }
        if (values.length == 1 || Double.isNaN(values[0])) {
            return Box.NONE;
        }
        if (values.length < 4) {
            throw table.error(row, "a box needs 4 numbers, and this row has " + values.length);
        }
        Box box = values.length < 6 || row.isMask()
                ? new Box(values[0], values[1], values[2], values[3])
                : around(table, row);
        if (Math.abs(box.x()) + Math.abs(box.y()) + Math.abs(box.width()) + Math.abs(box.height()) > FARTHEST) {
            throw table.error(row, "the box lies far beyond any image; give it in pixels");
        }
        return Double.isNaN(box.x() + box.y() + box.area()) ? Box.NONE : box.shifted(-origin, -origin);
    }

    /** Five columns with no header are Princeton's box and frame number. The other order would be misread without a sign. */
    static void refuseLeadingFrameNumbers(NumberTable table) {
        List<NumberTable.Row> rows = table.rows();
        if (!namesSides(table)
                && rows.size() > 2
                && rows.stream().allMatch(row -> row.values().length == 5)
                && rows.get(0).values()[0] <= 1
                && countsUp(rows, 0)
                && !countsUp(rows, 4)) {
            throw table.error(
                    rows.get(0),
                    "the first column seems to be the frame number; put the header frame,x,y,w,h above it");
        }
    }

    private static boolean countsUp(List<NumberTable.Row> rows, int column) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).values()[column] == rows.get(0).values()[column] + i);
    }

    private static double named(NumberTable table, NumberTable.Row row, String side) {
        int column = table.header().indexOf(side);
        if (column < 0 || column >= row.values().length) {
            throw table.error(row, "the column '" + side + "' has no value; a box needs x,y,w,h");
        }
        return row.values()[column];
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
                .mapToInt(table.header()::indexOf)
                .mapToDouble(column -> column >= 0 && column < row.values().length ? row.values()[column] : Double.NaN)
                .toArray();
        Box own = new Box(v[3], v[4], v[5], v[6]);
        return Double.isNaN(v[0]) && Double.isNaN(v[2])
                ? Pose.NONE
                : new Pose(own.isProper() ? own : box, v[0], v[1], v[2]);
    }
}
