package org.pursuit.files;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** These hold text, even where it looks like a number. */
    private static final Set<String> TEXT_COLUMNS = Set.of("name", "class", "outline");

    /** VOT starts a mask's row with "m", then its box, then run lengths. */
    public record Row(int line, double[] values, boolean isMask, Map<Integer, String> words) {

        public Row(int line, double[] values, boolean isMask) {
            this(line, values, isMask, Map.of());
        }

        /** NaN for a word, and for a column that it lacks. */
        public double value(int column) {
            return column >= 0 && column < values.length ? values[column] : Double.NaN;
        }

        /** A cell's word or number. It is empty if the cell is. */
        public String text(int column) {
            double value = value(column);
            return words.getOrDefault(
                    column,
                    !Double.isFinite(value)
                            ? ""
                            : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        }
    }

    public static NumberTable read(Path file) {
        return parse(file, TextFiles.readTable(file));
    }

    /** A table with no header may then have words too, in the columns in which its first row has them. */
    public static NumberTable readWithWords(Path file) {
        return parse(file, TextFiles.readTable(file), true);
    }

    public static NumberTable parse(Path file, String text) {
        return parse(file, text, false);
    }

    private static NumberTable parse(Path file, String text, boolean withWords) {
        Set<Integer> wordy = Set.of();
        List<String> header = List.of();
        char separator = ' ';
        List<Row> rows = new ArrayList<>();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            lineNumber++;
            boolean comment = COMMENT.matcher(line).lookingAt();
            List<String> fields = comment ? List.of() : fields(line, header, separator);
            wordy = withWords && rows.isEmpty() ? wordColumns(fields, header) : wordy;
            Optional<String> word = firstWord(fields, header, wordy);
            if (!fields.isEmpty() && word.isEmpty()) {
                rows.add(row(lineNumber, line, fields, header, separator));
            } else if (rows.isEmpty() && (comment || isMostlyText(fields))) {
                // NumPy writes its header as a comment, and a row of units may follow the names.
                List<String> names = names(line);
                if (!ColumnNames.namesBox(header) && (comment ? isAllColumns(names) : !fields.isEmpty())) {
                    header = names;
                    separator = separatorOf(line);
                }
            } else if (word.isPresent() && !names(line).equals(header)) {
                throw notANumber(file, lineNumber, word.get());
            }
        }
        return new NumberTable(file, header, rows);
    }

    public InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line + ": " + problem);
    }

    public static InputException notANumber(Path file, int line, String word) {
        return new InputException(
                file + ", line " + line + ": '" + shortened(word) + "' is not a number; correct or remove that line");
    }

    static String shortened(String word) {
        return word.length() > 40 ? word.substring(0, 40) + "..." : word;
    }

    /** The value in a named column, or NaN. */
    public double value(Row row, String name) {
        return row.value(header.indexOf(name));
    }

    private static Row row(int number, String line, List<String> fields, List<String> header, char separator) {
        double[] values = fields.stream()
                .mapToDouble(field -> Fields.number(field).orElse(Double.NaN))
                .toArray();
        Map<Integer, String> words = new HashMap<>();
        List<String> cells = List.of();
        for (int i = 0; i < values.length; i++) {
            if ((Double.isNaN(values[i]) && Fields.number(fields.get(i)).isEmpty())
                    || (i < header.size() && TEXT_COLUMNS.contains(header.get(i)))) {
                // The fields have lost their capitals and their quotes.
                cells = cells.isEmpty()
                        ? cells(line, ColumnNames.namesBox(header) ? separator : separatorOf(line))
                        : cells;
                words.put(i, Quoting.fromCsv(cells.size() >= values.length ? cells.get(i) : fields.get(i)));
            }
        }
        return new Row(number, values, line.startsWith("m") && !ColumnNames.namesBox(header), Map.copyOf(words));
    }

    private static List<String> cells(String line, char separator) {
        return separator == ' ' ? List.of(line.strip().split("\\s+", -1)) : NamedRows.cells(line, separator);
    }

    /** Those of a row that starts with a frame, and has enough numbers for a box too. */
    private static Set<Integer> wordColumns(List<String> fields, List<String> header) {
        Set<Integer> words = IntStream.range(0, fields.size())
                .filter(i -> Fields.number(fields.get(i)).isEmpty())
                .boxed()
                .collect(Collectors.toSet());
        return ColumnNames.namesBox(header)
                        || words.contains(0)
                        || isMostlyText(fields)
                        || fields.size() - words.size() < 5
                ? Set.of()
                : words;
    }

    /** Under a header, a cell may be empty, or hold text with spaces or quoted commas. Only the header's separator then tells the columns. */
    private static List<String> fields(String line, List<String> header, char separator) {
        List<String> fields = Fields.of(line);
        boolean fits = fields.size() == header.size()
                && !header.contains("outline")
                && !(header.contains("name") && line.matches(".*[\"; ].*") && separator == ',');
        if (fields.isEmpty() || fits || separator == ' ' || !ColumnNames.namesBox(header)) {
            return fields;
        }
        List<String> cells = NamedRows.cells(line.toLowerCase(Locale.ROOT), separator);
        return cells.size() == header.size()
                ? cells.stream().map(cell -> cell.replace(',', '.')).toList()
                : fields;
    }

    /** The first field that should be a number, and is none. A column that a user has added may hold anything. */
    private static Optional<String> firstWord(List<String> fields, List<String> header, Set<Integer> wordy) {
        boolean named = ColumnNames.namesBox(header);
        return IntStream.range(0, fields.size())
                .filter(i -> named ? i >= header.size() || ColumnNames.holdsNumbers(header.get(i)) : !wordy.contains(i))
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
        long known = names.stream()
                .filter(name -> name.equals("id") || ColumnNames.holdsNumbers(name))
                .count();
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
