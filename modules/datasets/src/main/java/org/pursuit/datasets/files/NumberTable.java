package org.pursuit.datasets.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/**
 * A file of rows of numbers. Commas, semicolons, tabs, bars or spaces separate them; beside any but the first, a comma
 * is a decimal mark. Blank lines, comments and text above the first row are passed over.
 *
 * @param header the columns' names in lower case, with w and h for width and height
 */
record NumberTable(Path file, List<String> header, List<Row> rows) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("[-\\d][-\\d.,]*+");
    private static final Pattern COMMENT = Pattern.compile("\\s*(%|#(?![A-Z/0]+[!?]|N/A))");
    private static final Pattern QUOTED_DECIMAL = Pattern.compile("\"([-+]?\\d+),(\\d+)\"");
    private static final Pattern MARK = Pattern.compile("[;|]|(?<!,)\t");
    private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d +[-+]?\\d");
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");

    /** VOT starts a mask's row with "m", then its box, then run lengths. */
    record Row(int line, double[] values, boolean isMask) {}

    static NumberTable read(Path file) {
        return parse(file, TextFiles.read(file));
    }

    static NumberTable parse(Path file, String text) {
        List<String> header = List.of();
        List<Row> rows = new ArrayList<>();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            lineNumber++;
            List<String> fields = fields(line);
            if (fields.isEmpty() || COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            List<String> columns = header;
            Optional<String> word = IntStream.range(0, fields.size())
                    .filter(i -> !isRemark(columns, i))
                    .mapToObj(fields::get)
                    .filter(field -> number(field).isEmpty())
                    .findFirst();
            if (word.isEmpty()) {
                rows.add(new Row(
                        lineNumber,
                        fields.stream()
                                .mapToDouble(field -> number(field).orElse(Double.NaN))
                                .toArray(),
                        line.startsWith("m")));
            } else if (rows.isEmpty()
                    && fields.stream()
                                            .filter(field ->
                                                    NUMBER.matcher(field).matches())
                                            .count()
                                    * 2
                            <= fields.size()) {
                // A row of units may follow the names.
                header = namesColumns(header) ? header : names(fields);
            } else if (!names(fields).equals(header)) {
                throw new InputException(file + ", line " + lineNumber + ": '" + word.get()
                        + "' is not a number; correct or remove that line");
            }
        }
        return new NumberTable(file, header, rows);
    }

    InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line + ": " + problem);
    }

    static List<String> names(List<String> fields) {
        return fields.stream()
                .map(name -> name.replace("width", "w").replace("height", "h"))
                .toList();
    }

    private static boolean namesColumns(List<String> header) {
        return header.containsAll(List.of("x", "y"));
    }

    /** A column that a user has added may hold anything. */
    private static boolean isRemark(List<String> header, int column) {
        return namesColumns(header)
                && column < header.size()
                && !TrackFormat.COLUMNS.contains(header.get(column))
                && !TrackFormat.POSE_COLUMNS.contains(header.get(column));
    }

    private static List<String> fields(String line) {
        // Experiments read millions of rows like this.
        if (PLAIN.matcher(line).matches()) {
            return List.of(line.split(",", 0));
        }
        String text = QUOTED_DECIMAL
                .matcher(line.replaceAll("[\u00A0\u202F]", " ")
                        .replace('\u2212', '-')
                        .replace("\u200B", ""))
                .replaceAll("$1.$2");
        text = text.replaceAll("[\"'\\[\\]()]", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^m(?=\\d)", "");
        String[] parts;
        if (MARK.matcher(text.replaceFirst("[;|]+$", "")).find()) {
            parts = text.replace(',', '.').split(text.contains(";") || text.contains("|") ? "[;|]" : "\\s+", 0);
        } else if (text.contains(",") && !SPACE_BETWEEN_NUMBERS.matcher(text).find()) {
            parts = text.replaceFirst("[;|]+$", "").split(",", 0);
        } else {
            parts = text.replace(',', '.').split("\\s+", 0);
        }
        List<String> fields = Stream.of(parts).map(String::strip).toList();
        return fields.stream().allMatch(String::isEmpty) ? List.of() : fields;
    }

    private static OptionalDouble number(String field) {
        if (NUMBER.matcher(field).matches()) {
            return OptionalDouble.of(Double.parseDouble(field));
        }
        if (MISSING.contains(field)) {
            return OptionalDouble.of(Double.NaN);
        }
        return field.equals("true")
                ? OptionalDouble.of(1)
                : field.equals("false") ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
}
