package org.pursuit.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;

/**
 * A file of rows of numbers. Commas, semicolons, tabs, bars or spaces separate them; beside any but the first, a comma
 * is a decimal mark. Blank lines, comments and text above the first row are passed over.
 *
 * @param header the columns' names, as {@link ColumnNames} spells them
 */
public record NumberTable(Path file, List<String> header, List<Row> rows) {
    private static final Pattern COMMENT = Pattern.compile("\\s*(%|#(?![A-Z/0]+[!?]|N/A))");

    /** VOT starts a mask's row with "m", then its box, then run lengths. */
    public record Row(int line, double[] values, boolean isMask) {}

    public static NumberTable read(Path file) {
        return parse(file, TextFiles.readTable(file));
    }

    public static NumberTable parse(Path file, String text) {
        List<String> header = List.of();
        char separator = ' ';
        List<Row> rows = new ArrayList<>();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            lineNumber++;
            boolean comment = COMMENT.matcher(line).lookingAt();
            List<String> fields = comment ? List.of() : fields(line, header, separator);
            Optional<String> word = firstWord(fields, header);
            if (!fields.isEmpty() && word.isEmpty()) {
                rows.add(new Row(
                        lineNumber,
                        fields.stream()
                                .mapToDouble(field -> Fields.number(field).orElse(Double.NaN))
                                .toArray(),
                        line.startsWith("m") && !ColumnNames.namesBox(header)));
            } else if (rows.isEmpty() && (comment || isMostlyText(fields))) {
                // NumPy writes its header as a comment, and a row of units may follow the names.
                List<String> names = names(line);
                if (!ColumnNames.namesBox(header) && (comment ? isAllColumns(names) : !fields.isEmpty())) {
                    header = names;
                    separator = separatorOf(line);
                }
            } else if (word.isPresent() && !names(line).equals(header)) {
                throw new InputException(file + ", line " + lineNumber + ": '" + shortened(word.get())
                        + "' is not a number; correct or remove that line");
            }
        }
        return new NumberTable(file, header, rows);
    }

    public InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line + ": " + problem);
    }

    static String shortened(String word) {
        return word.length() > 40 ? word.substring(0, 40) + "..." : word;
    }

    /** The value in a named column, or NaN. */
    public double value(Row row, String name) {
        int column = header.indexOf(name);
        return column >= 0 && column < row.values.length ? row.values[column] : Double.NaN;
    }

    /** Under a header, a cell may be empty, or hold text with spaces or quoted commas. Only the header's separator then tells the columns. */
    private static List<String> fields(String line, List<String> header, char separator) {
        List<String> fields = Fields.of(line);
        if (fields.isEmpty() || fields.size() == header.size() || separator == ' ' || !ColumnNames.namesBox(header)) {
            return fields;
        }
        List<String> cells = NamedRows.cells(line.toLowerCase(Locale.ROOT), separator);
        return cells.size() == header.size()
                ? cells.stream().map(cell -> cell.replace(',', '.')).toList()
                : fields;
    }

    /** The first field that should be a number, and is none. A column that a user has added may hold anything. */
    private static Optional<String> firstWord(List<String> fields, List<String> header) {
        boolean named = ColumnNames.namesBox(header);
        return IntStream.range(0, fields.size())
                .filter(i -> !named || i >= header.size() || ColumnNames.holdsNumbers(header.get(i)))
                .mapToObj(fields::get)
                .filter(field -> Fields.number(field).isEmpty())
                .findFirst();
    }

    private static boolean isMostlyText(List<String> fields) {
        return 2
                        * fields.stream()
                                .filter(field -> Fields.NUMBER.matcher(field).matches())
                                .count()
                <= fields.size();
    }

    /** A comment that only speaks of x and y is no header. */
    private static boolean isAllColumns(List<String> names) {
        long known = names.stream().filter(ColumnNames::holdsNumbers).count();
        return ColumnNames.namesBox(names) && known >= 4 && 2 * known > names.size();
    }

    private static List<String> names(String line) {
        // As in "# columns: x y w h".
        String text = line.replaceFirst("(?i)^\\s*[#%]+\\s*((format|columns|fields)\\s*:\\s*)?", "");
        char separator = separatorOf(text);
        List<String> cells = new ArrayList<>(
                separator == ' '
                        ? List.of(text.replaceAll("\\s[(\\[]\\w+[)\\]]", "")
                                .strip()
                                .split("\\s+", -1))
                        : NamedRows.cells(text, separator));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return ColumnNames.of(cells);
    }

    private static char separatorOf(String header) {
        return (char) ";|,\t"
                .chars()
                .filter(mark -> header.replaceFirst("[;|]+\\s*$", "").indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
    }
}
