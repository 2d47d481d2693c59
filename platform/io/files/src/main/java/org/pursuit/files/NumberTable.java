package org.pursuit.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.files.boxes.TrackFormat;

/**
 * A file of rows of numbers. Commas, semicolons, tabs, bars or spaces separate them; beside any but the first, a comma
 * is a decimal mark. Blank lines, comments and text above the first row are passed over.
 *
 * @param header the columns' names in lower case, with w and h for width and height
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
        List<Row> rows = new ArrayList<>();
        int lineNumber = 0;
        for (String line : text.lines().toList()) {
            lineNumber++;
            List<String> fields = Fields.of(line);
            if (fields.isEmpty() || COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            List<String> columns = header;
            Optional<String> word = IntStream.range(0, fields.size())
                    .filter(i -> !isRemark(columns, i))
                    .mapToObj(fields::get)
                    .filter(field -> Fields.number(field).isEmpty())
                    .findFirst();
            if (word.isEmpty()) {
                rows.add(new Row(
                        lineNumber,
                        fields.stream()
                                .mapToDouble(field -> Fields.number(field).orElse(Double.NaN))
                                .toArray(),
                        line.startsWith("m")));
            } else if (rows.isEmpty()
                    && fields.stream()
                                            .filter(field ->
                                                    Fields.NUMBER.matcher(field).matches())
                                            .count()
                                    * 2
                            <= fields.size()) {
                // A row of units may follow the names.
                header = namesColumns(header) ? header : names(fields);
            } else if (!names(fields).equals(header)) {
                throw new InputException(file + ", line " + lineNumber + ": '" + shortened(word.get())
                        + "' is not a number; correct or remove that line");
            }
        }
        return new NumberTable(file, header, rows);
    }

    public InputException error(Row row, String problem) {
        return new InputException(file + ", line " + row.line + ": " + problem);
    }

    static List<String> names(List<String> fields) {
        return fields.stream()
                .map(name -> name.replace("width", "w").replace("height", "h"))
                .toList();
    }

    static String shortened(String word) {
        return word.length() > 40 ? word.substring(0, 40) + "..." : word;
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
}
