package org.pursuit.files.boxes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pursuit.api.Sighting;
import org.pursuit.files.NumberTable;

/** The multi-target benchmarks' rows, which have no header: MOTChallenge's, VisDrone's and KITTI's. */
final class BenchmarkRows {

    private static final List<String> MOT = List.of("frame", "id", "x", "y", "w", "h", "confidence", "class");
    private static final List<String> KITTI =
            List.of("frame", "id", "left", "top", "right", "bottom", "confidence", "class");
    private static final int KITTI_COLUMNS = 17;
    private static final int SCORE = 6;
    private static final int CLASS = 7;

    /** Its first and last are regions to ignore. */
    private static final List<String> VISDRONE = List.of(
            "",
            "pedestrian",
            "people",
            "bicycle",
            "car",
            "van",
            "truck",
            "tricycle",
            "awning-tricycle",
            "bus",
            "motor",
            "");

    private BenchmarkRows() {}

    static boolean areKitti(NumberTable table) {
        return !table.rows().isEmpty()
                && table.rows().stream()
                        .allMatch(row -> row.values().length >= KITTI_COLUMNS
                                && row.words().keySet().equals(Set.of(2)));
    }

    /** Frames and pixels count from 0, the class stands third, and a result has its score last. */
    static BoxTable kitti(NumberTable table, BoxContext context) {
        BoxTable read = BoxRows.named(
                renamed(
                        table,
                        KITTI,
                        row -> new NumberTable.Row(
                                row.line(),
                                new double[] {
                                    row.value(0) + 1,
                                    row.value(1),
                                    row.value(6),
                                    row.value(7),
                                    row.value(8),
                                    row.value(9),
                                    row.value(KITTI_COLUMNS),
                                    Double.NaN
                                },
                                false,
                                Map.of(CLASS, row.text(2)))),
                0,
                context,
                true);
        return new BoxTable(
                table.file(),
                BoxTable.Layout.MOT,
                read.rows().stream()
                        .map(row -> row.estimate().tags().className().equalsIgnoreCase("DontCare")
                                ? row.ofCategory(Sighting.IGNORED_REGION)
                                : row)
                        .toList());
    }

    static BoxTable mot(NumberTable table, BoxContext context) {
        table.rows().forEach(row -> check(table, row));
        boolean visDrone = areVisDrone(table);
        int origin = visDrone ? 0 : TruthFiles.originOf(table.file()).orElse(1);
        // Programs number their classes in several ways, so a number that is the same in all rows says nothing.
        boolean numbered = table.rows().stream()
                        .allMatch(row -> row.value(CLASS) >= 0 && row.value(8) == -1 && row.value(9) == -1)
                && table.rows().stream()
                        .anyMatch(row -> row.value(CLASS) != table.rows().get(0).value(CLASS));
        BoxTable read =
                BoxRows.named(renamed(table, MOT, row -> usual(row, visDrone, numbered)), origin, context, true);
        List<BoxRow> rows = IntStream.range(0, read.rows().size())
                .mapToObj(
                        i -> read.rows().get(i).ofCategory(category(table.rows().get(i), visDrone)))
                .toList();
        if (RowShapes.mayBeCorners(
                rows.stream().map(row -> row.box().shifted(origin, origin)).toList(), context.image())) {
            context.notes()
                    .accept(
                            table.file()
                                    + " is read as frame,id,x,y,w,h, but its sizes behave like corners; if they are, put the header frame,id,x1,y1,x2,y2 above them, with names for the further columns");
        }
        return new BoxTable(table.file(), BoxTable.Layout.MOT, rows);
    }

    private static void check(NumberTable table, NumberTable.Row row) {
        row.words().forEach((column, word) -> {
            if (column != 1
                    && (column < SCORE
                            || table.rows().stream()
                                    .limit(10)
                                    .anyMatch(other -> Double.isFinite(other.value(column))))) {
                throw NumberTable.notANumber(table.file(), row.line(), word);
            }
        });
        if (!Double.isFinite(row.value(2) + row.value(3) + row.value(4) + row.value(5))
                || row.text(1).isEmpty()) {
            throw table.error(row, "a MOTChallenge row needs frame,id,x,y,w,h");
        }
    }

    /** Its labels end in a flag, a class, and two grades of 0 to 2. MOTChallenge has -1 there, or a place in the world. */
    private static boolean areVisDrone(NumberTable table) {
        return table.rows().stream().anyMatch(row -> row.value(CLASS) > 0)
                && table.rows().stream()
                        .allMatch(row -> row.values().length == 10
                                && isAmong(row.value(SCORE), 2)
                                && isAmong(row.value(CLASS), VISDRONE.size())
                                && isAmong(row.value(8), 3)
                                && isAmong(row.value(9), 3));
    }

    private static NumberTable.Row usual(NumberTable.Row row, boolean visDrone, boolean numbered) {
        Map<Integer, String> words = new HashMap<>();
        if (row.words().containsKey(1)) {
            words.put(1, row.text(1));
        }

        words.put(
                CLASS,
                visDrone
                        ? VISDRONE.get((int) row.value(CLASS))
                        : row.words().keySet().stream()
                                .filter(column -> column >= SCORE)
                                .sorted()
                                .findFirst()
                                .map(row::text)
                                .orElse(numbered ? row.text(CLASS) : ""));
        return new NumberTable.Row(
                row.line(),
                IntStream.range(0, MOT.size()).mapToDouble(row::value).toArray(),
                false,
                words);
    }

    /** Only the nine-column truth of 2016 and later has MOTChallenge's classes. */
    private static int category(NumberTable.Row row, boolean visDrone) {
        if (visDrone) {
            return VISDRONE.get((int) row.value(CLASS)).isEmpty() || row.value(SCORE) == 0
                    ? Sighting.IGNORED_REGION
                    : Sighting.PEDESTRIAN;
        }
        return row.values().length == 9 && row.value(CLASS) >= 1 ? (int) row.value(CLASS) : Sighting.PEDESTRIAN;
    }

    private static NumberTable renamed(NumberTable table, List<String> header, UnaryOperator<NumberTable.Row> change) {
        return new NumberTable(
                table.file(), header, table.rows().stream().map(change).toList());
    }

    private static boolean isAmong(double value, int count) {
        return value >= 0 && value < count && value == Math.rint(value);
    }
}
