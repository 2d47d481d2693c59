package org.pursuit.files.boxes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Outline;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Tags;
import org.pursuit.files.Fields;
import org.pursuit.files.NumberTable;

/** Makes the rows of a {@link BoxTable} from numbers whose meaning is known. */
final class BoxRows {

    static final List<String> SIDES = List.of("x", "y", "w", "h");
    private static final double FARTHEST = 1e15;

    private BoxRows() {}

    /** Rows of x,y,w,h, perhaps followed by Princeton's frame number; or polygons; or VOT's masks and codes. */
    static BoxTable bare(NumberTable table, int origin) {
        List<BoxRow> rows = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            Box box = checked(table, row, bareBox(table, row)).shifted(-origin, -origin);
            rows.add(new BoxRow(
                    row.line(),
                    rows.size() + 1,
                    1,
                    new Estimate(box, true, Double.NaN).outlined(outline(row, origin))));
        }
        return new BoxTable(table.file(), BoxTable.Layout.BARE, rows);
    }

    /**
     * Rows under a header.
     *
     * @param sparse whether they may be far fewer than the frames
     */
    static BoxTable named(NumberTable table, int origin, BoxContext context, boolean sparse) {
        List<Box> boxes = NamedBoxes.inPixels(table, origin, context);
        IdColumn ids = new IdColumn(table, sparse, context.notes());
        List<String> header = table.header();
        boolean numbered = header.contains("frame");
        int shift = table.rows().stream().anyMatch(row -> table.value(row, "frame") == 0) ? 1 : 0;
        if (shift == 1 && sparse) {
            context.notes().accept(table.file() + " counts its frames from 0, so its frame 0 is taken as frame 1");
        }
        int kind = header.indexOf(header.contains("class") ? "class" : "label");
        Map<Tags, Tags> known = new HashMap<>();
        List<BoxRow> rows = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            requireValues(table, row);
            Box box = checked(table, row, boxes.get(rows.size()));
            boolean visible = table.value(row, "visible") != 0 && table.value(row, "hidden") != 1;
            rows.add(new BoxRow(
                    row.line(),
                    numbered ? frame(table, row, table.value(row, "frame") + shift) : rows.size() + 1,
                    numbered ? ids.id(row) : 1,
                    new Estimate(
                            box,
                            visible,
                            table.value(row, "confidence"),
                            pose(table, row, box),
                            null,
                            outline(table, row),
                            known.computeIfAbsent(new Tags(ids.name(row), row.text(kind), Map.of()), tags -> tags)),
                    table.value(row, "time"),
                    Sighting.PEDESTRIAN,
                    true));
        }
        Box stated = table.rows().isEmpty()
                ? Box.NONE
                : new Box(
                        0,
                        0,
                        table.value(table.rows().get(0), "image_w"),
                        table.value(table.rows().get(0), "image_h"));
        return ImageSizes.scaled(
                new BoxTable(table.file(), numbered ? BoxTable.Layout.NUMBERED : BoxTable.Layout.LISTED, rows),
                stated,
                context);
    }

    /** A row of a track CSV that ends early was cut off. */
    private static void requireValues(NumberTable table, NumberTable.Row row) {
        for (String name :
                table.header().contains("frame") ? List.of("frame", "visible", "confidence") : List.<String>of()) {
            int column = table.header().indexOf(name);
            if (column >= row.values().length
                    || (column >= 0 && !name.equals("confidence") && Double.isNaN(row.value(column)))) {
                throw table.error(row, "the column '" + name + "' has no value; complete or remove that line");
            }
        }
    }

    private static int frame(NumberTable table, NumberTable.Row row, double value) {
        if (!(value >= 1 && value <= BoxTable.MOST_FRAMES) || value != Math.rint(value)) {
            throw table.error(row, value + " is no frame number; frames count from 1 to " + BoxTable.MOST_FRAMES);
        }
        return (int) value;
    }

    private static Box checked(NumberTable table, NumberTable.Row row, Box box) {
        if (Math.abs(box.x()) + Math.abs(box.y()) + Math.abs(box.width()) + Math.abs(box.height()) > FARTHEST) {
            throw table.error(row, "the box lies far beyond any image; give it in pixels");
        }
        return Double.isNaN(box.x() + box.y() + box.area()) ? Box.NONE : box;
    }

    private static Box bareBox(NumberTable table, NumberTable.Row row) {
        double[] values = row.values();
        if (values.length == 1 || Double.isNaN(values[0])) {
            return Box.NONE;
        }
        if (values.length < 4) {
            throw table.error(row, "a box needs 4 numbers, and this row has " + values.length);
        }
        if (row.isMask()) {
            return mask(table, row, values).box();
        }
        if (values.length >= 6 && (values.length % 2 != 0 || table.rows().get(0).values().length == 4)) {
            throw table.error(
                    row,
                    values.length
                            + " numbers are neither a box nor a polygon like the first row's; if commas mark decimals, separate with semicolons");
        }
        return values.length < 6 ? new Box(values[0], values[1], values[2], values[3]) : Box.around(values);
    }

    private static @Nullable Outline outline(NumberTable.Row row, int origin) {
        double[] values = row.values();
        boolean shaped = (row.isMask() || values.length >= 6)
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

    /** A track CSV holds VOT's text with spaces for its commas. */
    private static @Nullable Outline outline(NumberTable table, NumberTable.Row row) {
        String text = row.text(table.header().indexOf("outline"));
        if (!text.matches("m?[-\\d.]++(?:[ ,][-\\d.]++){4}[-\\d. ,]*+")) {
            return null;
        }
        double[] values = Stream.of(text.replace("m", "").split("[ ,]", 0))
                .mapToDouble(field -> Fields.number(field).orElse(Double.NaN))
                .toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite) || (!text.startsWith("m") && values.length % 2 != 0)) {
            throw table.error(row, "the outline is no polygon or mask; correct it, or empty its cell");
        }
        return text.startsWith("m") ? mask(table, row, values) : Outline.of(false, values);
    }

    private static Outline mask(NumberTable table, NumberTable.Row row, double[] values) {
        if (!Arrays.stream(values).skip(2).allMatch(value -> value >= 0 && value < FARTHEST)
                || !Double.isFinite(values[0] + values[1])
                || Arrays.stream(values).skip(4).sum() > values[2] * values[3]) {
            throw table.error(
                    row, "this mask's runs do not fit its rectangle; write m, then x,y,w,h, then the run lengths");
        }
        return Outline.of(true, values);
    }

    /** The angles in a row's named columns, if it has any. Without a box of their own, they belong to the given one. */
    private static Pose pose(NumberTable table, NumberTable.Row row, Box box) {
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
}
