package org.pursuit.files.boxes;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pursuit.api.Box;
import org.pursuit.files.NumberTable;

/** Brings named corners, centres, sizes and polygons to x, y, w and h in pixels from 0. */
final class NamedBoxes {
    private NamedBoxes() {}

    /** One axis of a box. */
    private record Extent(double start, double length) {}

    private record Axis(String start, String edge, String end, String centre, String length) {
        static final Axis ACROSS = new Axis("x", "left", "right", "centre_x", "w");
        static final Axis DOWN = new Axis("y", "top", "bottom", "centre_y", "h");

        Extent of(NumberTable table, NumberTable.Row row) {
            List<String> header = table.header();
            ToDoubleFunction<String> value = name -> required(table, row, name);
            List<String> corners = header.stream()
                    .filter(name -> name.matches(start + "\\d"))
                    .sorted()
                    .toList();
            if (corners.size() > 2) {
                DoubleSummaryStatistics all =
                        corners.stream().mapToDouble(value).summaryStatistics();
                return new Extent(all.getMin(), all.getMax() - all.getMin());
            }

            // A named edge is surer than a plain x, which MOTChallenge uses for a place in the world.
            String near = header.contains(edge)
                    ? edge
                    : header.contains(start) ? start : corners.isEmpty() ? "" : corners.get(0);
            String far = header.contains(end)
                    ? end
                    : corners.isEmpty() || corners.get(corners.size() - 1).equals(near)
                            ? ""
                            : corners.get(corners.size() - 1);
            if (near.isEmpty()) {
                double side = value.applyAsDouble(length);
                return new Extent(
                        header.contains(centre) ? value.applyAsDouble(centre) - side / 2 : value.applyAsDouble(start),
                        side);
            }
            double from = value.applyAsDouble(near);
            if (far.isEmpty() || header.contains(length)) {
                return new Extent(from, value.applyAsDouble(length));
            }
            double to = value.applyAsDouble(far);
            return new Extent(Math.min(from, to), Math.abs(to - from));
        }
    }

    /** A box for each row. */
    static List<Box> inPixels(NumberTable table, int origin, BoxContext context) {
        List<String> header = table.header();
        for (String name : List.of("x", "y", "left", "top", "w", "h", "frame")) {
            if (Collections.frequency(header, name) > 1 && !table.rows().isEmpty()) {
                throw table.error(table.rows().get(0), "two columns mean '" + name + "'; remove or rename one");
            }
        }
        List<Box> boxes = table.rows().stream().map(row -> box(table, row)).toList();
        List<Box> known = boxes.stream().filter(Box::isProper).toList();
        boolean shares = known.stream().anyMatch(box -> box.width() < 1)
                && known.stream().allMatch(box -> Math.max(box.right(), box.bottom()) <= RowShapes.MOST_SHARE);
        Box unit = shares ? context.bounds(table.file(), "normalised boxes") : new Box(-origin, -origin, 1, 1);
        return boxes.stream()
                .map(box -> new Box(
                        box.x() * unit.width() + unit.x(),
                        box.y() * unit.height() + unit.y(),
                        box.width() * unit.width(),
                        box.height() * unit.height()))
                .toList();
    }

    /** A lone number is a VOT code, and stands for no box. */
    private static Box box(NumberTable table, NumberTable.Row row) {
        if (row.values().length == 1) {
            return Box.NONE;
        }
        if (row.values().length > table.header().size()
                && (table.header().contains("frame")
                        || row.values().length > table.header().size() + 1)) {
            throw table.error(
                    row, "there are more values than columns; if commas mark decimals, separate with semicolons");
        }
        Extent across = Axis.ACROSS.of(table, row);
        Extent down = Axis.DOWN.of(table, row);
        return new Box(across.start, down.start, across.length, down.length);
    }

    private static double required(NumberTable table, NumberTable.Row row, String name) {
        int column = table.header().indexOf(name);
        if (column < 0 || column >= row.values().length) {
            throw table.error(
                    row, "the column '" + name + "' has no value; a box needs x,y,w,h; x1,y1,x2,y2; or cx,cy,w,h");
        }
        return row.values()[column];
    }
}
