package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/**
 * Reads any box file as a table of one of two kinds. Either it has the columns x, y, w and h, in pixels from 0; or it has
 * no header, and its rows are a benchmark's own.
 */
final class BoxTables {
    private static final List<String> MOT = List.of("frame", "id", "x", "y", "w", "h", "confidence");
    private static final List<String> YOLO = List.of("class", "centre_x", "centre_y", "w", "h", "confidence");
    private static final String SPELLINGS = "x,y,w,h; x1,y1,x2,y2; or cx,cy,w,h";

    private BoxTables() {}

    /** A result that names its frames is a track CSV. */
    static NumberTable read(Path file, BoxContext context, boolean isResult) {
        if (isExport(file)) {
            return TextFiles.start(file).startsWith("<") ? CvatXml.read(file) : LabelStudioJson.read(file, context);
        }
        if (VotResults.isBinary(file)) {
            return VotResults.binary(file);
        }
        NumberTable table = NumberTable.read(file);
        if (isMotHeader(file, table) && context.columns().isEmpty()) {
            return motRows(table, context);
        }
        List<String> names = context.columns().isEmpty() ? table.header() : ColumnNames.of(context.columns());
        if (ColumnNames.namesBox(names) || !context.columns().isEmpty()) {
            // A plain header changes nothing. Track CSVs and other tools count from 0, unless the file's name is OTB's.
            boolean trackCsv = isResult ? names.contains("frame") : names.containsAll(TrackFormat.COLUMNS);
            boolean plain =
                    names.containsAll(BoxRows.SIDES) || !context.columns().isEmpty();
            int origin = plain && !trackCsv
                    ? context.origin()
                    : TruthFiles.originOf(file).orElse(0);
            return NamedBoxes.inPixels(new NumberTable(file, names, table.rows()), origin, context);
        }
        return byShape(table, context);
    }

    /** Whether it is an annotation tool's XML or JSON. */
    static boolean isExport(Path file) {
        return TextFiles.start(file).matches("(?s)(<[?!]|<annotation|(\\[\\s*)?\\{).*");
    }

    /** Whether a header only restates MOTChallenge's columns, whose pixels count from 1. */
    static boolean isMotHeader(Path file, NumberTable table) {
        String names = String.join(",", table.header());
        return (names.startsWith("frame,id,left,top,w,h")
                        && TextFiles.start(file).toLowerCase(Locale.ROOT).contains("bb_left"))
                || (names.matches("frame,id,(x,y|left,top),w,h(?!.*visible).*")
                        && Folders.name(file).matches("(?i)(gt|det)\\.txt"));
    }

    static NumberTable motRows(NumberTable table, BoxContext context) {
        int columns = Math.min(
                MOT.size(),
                table.rows().stream().mapToInt(row -> row.values().length).min().orElse(0));
        List<NumberTable.Row> cut = table.rows().stream()
                .map(row -> new NumberTable.Row(row.line(), Arrays.copyOf(row.values(), columns), false))
                .toList();
        return NamedBoxes.inPixels(
                new NumberTable(table.file(), MOT.subList(0, columns), cut),
                TruthFiles.originOf(table.file()).orElse(1),
                context);
    }

    private static NumberTable byShape(NumberTable table, BoxContext context) {
        Path file = table.file();
        List<NumberTable.Row> rows = table.rows();
        if (RowShapes.isYolo(rows)) {
            if (rows.stream()
                            .mapToDouble(row -> row.values()[0])
                            .filter(Double::isFinite)
                            .distinct()
                            .count()
                    > 1) {
                throw table.error(
                        rows.get(0),
                        "these are YOLO's rows of several classes, or follow a frame number; keep one row for each frame, or put a header such as frame,cx,cy,w,h above them");
            }
            context.bounds(file, "YOLO's normalised rows");
            return NamedBoxes.inPixels(
                    new NumberTable(file, YOLO.subList(0, rows.get(0).values().length), rows), 0, context);
        }
        if (RowShapes.isMot(rows)) {
            return motRows(table, context);
        }
        if (RowShapes.hasLeadingFrameNumbers(rows)) {
            throw table.error(
                    rows.get(0),
                    "the first column seems to be the frame number; put the header frame,x,y,w,h above it");
        }
        if (RowShapes.areShares(rows)) {
            throw table.error(
                    rows.get(0),
                    "all values lie between 0 and 1, so they are no pixels; put a header above them that says what they are: "
                            + SPELLINGS);
        }
        if (!rows.isEmpty()
                && table.header().size() >= BoxRows.SIDES.size()
                && table.header().size() == rows.get(0).values().length) {
            context.notes()
                    .accept(file + ": the line " + String.join(",", table.header())
                            + " names no columns that are known, so they are taken in their usual order; known are "
                            + SPELLINGS);
        }
        return new NumberTable(file, List.of(), rows);
    }
}
