package org.pursuit.files.boxes;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.NumberTable;

/** Finds the column that tells a table's targets apart, under whatever name, and numbers those that it names in words. */
final class IdColumn {

    private static final Pattern USUAL = Pattern.compile(
            "target|object|obj|name|label|individual|animal|subject|instance|particle|person|player|vehicle|cell|marker|.*[^a-z]id|.*(id|no|number)");

    /** Columns that are known to mean something else. */
    private static final Pattern OTHER = Pattern.compile(
            "(unnamed.*|index|idx|row|line|n|no|nr|#|)|(file|image|img|path|video|clip|seq|time|date|sec|note|comment|remark|source|occlu|trunc|visib|key"
                    + "|generated|interpol|area|speed|world|centroid|orientation|outline|flag|mark|consider|ignore).*");

    private final NumberTable table;
    private final int column;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Where the rows are few, as keys are, an id that is new in each of them may still be one. */
    IdColumn(NumberTable table, boolean sparse, Consumer<String> notes) {
        this.table = table;
        List<String> header = table.header();
        boolean trusted = header.containsAll(TrackFormat.COLUMNS);
        List<Integer> possible = IntStream.range(0, trusted || !header.contains("frame") ? 0 : header.size())
                .filter(c -> !ColumnNames.holdsNumbers(header.get(c))
                        && !OTHER.matcher(header.get(c)).matches())
                .filter(c -> header.get(c).equals("id") || tellsApart(c))
                .filter(c -> !countsRows(c, sparse))
                .boxed()
                .toList();
        column = trusted ? header.indexOf("id") : chosen(possible);
        if (column >= 0 && !header.get(column).equals("id")) {
            notes.accept(table.file() + ": the column '" + header.get(column) + "' is taken for the targets' ids");
        }
        possible.stream()
                .filter(c -> c != column && tellsApart(c) && (column < 0 || distinct(c) > distinct(column)))
                .forEach(c -> notes.accept(table.file() + ": the column '" + header.get(c)
                        + "' could be the targets' ids, and is not used; if it is, make it the one column called id"));
        numberWords();
    }

    /** The one called id; or else one with a usual name, one that stands before the box, or the one that tells a frame's rows apart. */
    private int chosen(List<Integer> possible) {
        List<String> header = table.header();
        boolean crowded = !possible.isEmpty()
                && distinct(header.indexOf("frame")) < table.rows().size();
        int firstSide = IntStream.range(0, header.size())
                .filter(c -> ColumnNames.isSide(header.get(c)))
                .findFirst()
                .orElse(0);
        return Stream.<IntPredicate>of(
                        c -> header.get(c).equals("id") && (!crowded || tellsApart(c)),
                        c -> header.get(c).equals("id") && distinct(c) > 1,
                        c -> !header.contains("id")
                                && USUAL.matcher(header.get(c)).matches(),
                        c -> !header.contains("id")
                                && (crowded || (c < firstSide && !header.get(c).equals("class"))),
                        c -> header.get(c).equals("id"))
                .flatMap(test -> possible.stream().filter(test::test))
                .findFirst()
                .orElse(-1);
    }

    int id(NumberTable.Row row) {
        if (column < 0) {
            return 1;
        }
        double value = row.value(column);
        if (!numbers.isEmpty() || Double.isNaN(value)) {
            return numbers.getOrDefault(row.text(column), BoxRow.NO_ID);
        }
        if (value != (int) value) {
            throw table.error(row, "the id is no whole number; correct it");
        }
        return (int) value;
    }

    /** The id's word, or else what the column "name" holds. */
    String name(NumberTable.Row row) {
        return row.text(
                numbers.isEmpty() || table.header().contains("name")
                        ? table.header().indexOf("name")
                        : column);
    }

    /** A word among numbers is a slip. */
    private void numberWords() {
        List<NumberTable.Row> words = table.rows().stream()
                .filter(row -> column >= 0
                        && Double.isNaN(row.value(column))
                        && !row.text(column).isEmpty())
                .toList();
        if (!words.isEmpty()
                && table.header().get(column).equals("id")
                && 2 * words.size() <= table.rows().size()) {
            throw NumberTable.notANumber(
                    table.file(), words.get(0).line(), words.get(0).text(column));
        }
        table.rows().stream()
                .map(row -> words.isEmpty() ? "" : row.text(column))
                .filter(word -> !word.isEmpty())
                .forEach(word -> numbers.putIfAbsent(word, numbers.size() + 1));
    }

    /** Whether it has several words or whole numbers, and none of them twice in a frame. */
    private boolean tellsApart(int c) {
        Set<String> pairs = new HashSet<>();
        return table.rows().stream()
                        .allMatch(row -> !row.text(c).isEmpty()
                                && (Double.isNaN(row.value(c)) || row.value(c) == Math.rint(row.value(c)))
                                && pairs.add(table.value(row, "frame") + " " + row.text(c)))
                && distinct(c) > 1;
    }

    private boolean countsRows(int c, boolean sparse) {
        int rows = table.rows().size();
        DoubleSummaryStatistics frames = table.rows().stream()
                .mapToDouble(row -> table.value(row, "frame"))
                .summaryStatistics();
        if (rows < 2 || distinct(c) < rows) {
            return false;
        }
        return distinct(table.header().indexOf("frame")) == rows
                ? !sparse || (rows > 3 && frames.getMax() - frames.getMin() < rows)
                : table.header().indexOf("id") != table.header().lastIndexOf("id")
                        && c == table.header().indexOf("id");
    }

    private long distinct(int c) {
        return table.rows().stream()
                .map(row -> row.words().containsKey(c) ? (Object) row.text(c) : (Object) row.value(c))
                .distinct()
                .count();
    }
}
