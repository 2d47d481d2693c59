package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;
import org.pursuit.files.cvat.CvatFiles;
import org.pursuit.files.cvat.CvatXml;

/** The one reader of labels, keys, results and detections. It tells a file's layout, and gives it in one form. */
final class BoxTables {

    /** What a file is wanted for. That settles only what its rows leave open, such as whether six bare numbers are a polygon. */
    enum Use {
        LABELS,
        TRACK,
        TARGETS,
        KEYS,
        DETECTIONS;

        boolean expectsOne() {
            return this == LABELS || this == TRACK;
        }
    }

    private static final List<String> YOLO = List.of("class", "centre_x", "centre_y", "w", "h", "confidence");
    private static final String SPELLINGS = "x,y,w,h; x1,y1,x2,y2; or cx,cy,w,h";

    private BoxTables() {}

    static BoxTable read(Path file, BoxContext context, Use use) {
        if (Files.isDirectory(file)) {
            return YoloFolder.read(file, context, use != Use.DETECTIONS).uncrowded();
        }
        if (CvatFiles.recognises(file)) {
            return CvatXml.read(file, context).uncrowded();
        }
        if (TextFiles.start(file).matches("(?s)(\\[\\s*)?\\{.*")) {
            return LabelStudioJson.read(file, context).uncrowded();
        }
        return ImageSizes.scaled(
                        of(
                                VotResults.isBinary(file) ? VotResults.binary(file) : NumberTable.readWithWords(file),
                                context,
                                use),
                        context.stated(),
                        context)
                .uncrowded();
    }

    private static BoxTable of(NumberTable table, BoxContext context, Use use) {
        if (isMotHeader(table) && context.columns().isEmpty()) {
            return BenchmarkRows.mot(table, context);
        }
        List<String> names = context.columns().isEmpty() ? table.header() : ColumnNames.of(context.columns());
        if (!ColumnNames.namesBox(names) && context.columns().isEmpty()) {
            return byShape(table, context, use);
        }
        // A plain header above a benchmark's rows changes nothing, nor do frame numbers beside one target's labels. Any
        // other table counts from 0, unless its name is OTB's.
        boolean plain = (!names.contains("frame") || (use == Use.LABELS && !names.contains("id")))
                && (names.containsAll(BoxRows.SIDES) || !context.columns().isEmpty());
        return BoxRows.named(
                new NumberTable(table.file(), names, table.rows()),
                plain ? context.origin() : TruthFiles.originOf(table.file()).orElse(0),
                context,
                use == Use.KEYS);
    }

    /** Whether a header only restates MOTChallenge's columns, whose pixels count from 1. */
    private static boolean isMotHeader(NumberTable table) {
        String names = String.join(",", table.header());
        return (names.startsWith("frame,id,left,top,w,h")
                        && TextFiles.start(table.file())
                                .toLowerCase(Locale.ROOT)
                                .contains("bb_left"))
                || (names.matches("frame,id,(x,y|left,top),w,h(?!.*(visible|image_w)).*")
                        && Folders.name(table.file()).matches("(?i)(gt|det)\\.txt"));
    }

    private static BoxTable byShape(NumberTable table, BoxContext context, Use use) {
        List<NumberTable.Row> rows = table.rows();
        if (BenchmarkRows.areKitti(table)) {
            return BenchmarkRows.kitti(table, context);
        }
        if (RowShapes.isYolo(rows)
                && (use.expectsOne()
                        || rows.get(0).values().length == 5
                        || rows.stream().anyMatch(row -> row.value(1) % 1 > 0))) {
            return yolo(table, context);
        }
        boolean hasWords = rows.stream().anyMatch(row -> !row.words().isEmpty());
        boolean several = !use.expectsOne()
                && !rows.stream().allMatch(row -> row.isMask() || row.values().length == 4 || row.values().length == 1);
        if (hasWords || several || RowShapes.isMot(rows)) {
            return BenchmarkRows.mot(table, context);
        }
        checkBare(table, context);
        return BoxRows.bare(
                table,
                TruthFiles.originOf(table.file()).stream()
                        .filter(own -> !use.expectsOne())
                        .findFirst()
                        .orElse(context.origin()));
    }

    private static BoxTable yolo(NumberTable table, BoxContext context) {
        List<NumberTable.Row> rows = table.rows();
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
        context.bounds(table.file(), "YOLO's normalised rows");
        return BoxRows.named(
                new NumberTable(table.file(), YOLO.subList(0, rows.get(0).values().length), rows), 0, context, false);
    }

    private static void checkBare(NumberTable table, BoxContext context) {
        Path file = table.file();
        List<NumberTable.Row> rows = table.rows();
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
    }
}
