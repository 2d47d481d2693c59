package org.pursuit.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;

/** A CSV with a header, whose cells may be text. The header's own separator is the file's: comma, semicolon or tab. */
public final class NamedRows {

    private NamedRows() {}

    /** One line's cells, by their columns' names in lower case. */
    public record Row(Path file, int line, Map<String, String> cells) {
        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public double number(String column, double otherwise) {
            String text = text(column).replace(',', '.').replace('\u2212', '-');
            double value = Fields.number(text.toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> error("'" + NumberTable.shortened(text(column))
                            + "' is not a number; correct or remove that line"));
            return Double.isNaN(value) ? otherwise : value;
        }

        public InputException error(String problem) {
            return new InputException(file + ", line " + line + ": " + problem);
        }
    }

    /** The rows below the first line that names all the needed columns. */
    public static List<Row> read(Path file, List<String> needed) {
        List<String> lines = TextFiles.readTable(file).lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                List<String> header = ColumnNames.of(cells(lines.get(at).toLowerCase(Locale.ROOT), separator));
                if (header.containsAll(needed)) {
                    return rows(file, lines, at + 1, header, separator);
                }
            }
        }
        throw new InputException(file + " has no header with " + String.join(",", needed) + "; add one");
    }

    private static List<Row> rows(Path file, List<String> lines, int first, List<String> header, char separator) {
        List<Row> rows = new ArrayList<>();
        for (int at = first; at < lines.size(); at++) {
            List<String> cells = cells(lines.get(at), separator);
            if (!cells.stream().allMatch(String::isEmpty)
                    && !lines.get(at).startsWith("#")
                    && !lines.get(at).equals(lines.get(first - 1))) {
                Row row = new Row(file, at + 1, new HashMap<>());
                if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                    throw row.error("there are more values than columns; put text with a comma in quotes");
                }
                IntStream.range(0, Math.min(header.size(), cells.size()))
                        .forEach(c -> row.cells.putIfAbsent(header.get(c), cells.get(c)));
                rows.add(row);
            }
        }
        return rows;
    }

    static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                cell.append(!quoted && i > 0 && line.charAt(i - 1) == '"' ? "\"" : "");
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(c == '\u00A0' ? ' ' : c);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
