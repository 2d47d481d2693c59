package org.pursuit.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Quoting;

/** Rows of text and numbers. A NaN is an empty cell. */
public record Table(String caption, List<String> columns, List<List<Object>> rows) {
    /** People took this share of resamples for a test, so only files have it. */
    private static final String FOR_PROGRAMS = "beats_next";

    /** A table whose columns are the keys of its rows, in the order in which they first appear. */
    public static Table of(String caption, List<? extends Map<String, ?>> records) {
        List<String> columns = records.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        return new Table(
                caption,
                columns,
                records.stream()
                        .map(row -> columns.stream()
                                .map(column -> Objects.<Object>requireNonNullElse(row.get(column), Double.NaN))
                                .toList())
                        .toList());
    }

    /** For people to read: headings in words, but for some names, and no column that has nothing in it. */
    public Table inWords(Collection<String> names) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(this::isShown)
                .filter(column -> names.contains(columns.get(column))
                        || rows.stream().anyMatch(row -> !shown(row.get(column)).isEmpty()))
                .toArray();
        return new Table(
                caption,
                IntStream.of(kept)
                        .mapToObj(columns::get)
                        .map(name -> names.contains(name) ? name : Headings.among(name, columns))
                        .toList(),
                rows.stream()
                        .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** Writes CSV, LaTeX, HTML or plain text, by the file's extension. */
    public void save(String file) {
        save(Path.of(file));
    }

    void save(Path file) {
        String name = Folders.name(file).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(pdf|png|svg|jpe?g|xlsx?|docx?|json)")) {
            throw new InputException(
                    file + ": a table cannot be written in that form; end the name with .csv, .tex, .html or .txt");
        }
        AtomicFiles.writeText(
                file,
                name.endsWith(".csv")
                        ? csv()
                        : name.endsWith(".tex")
                                ? latex()
                                : name.endsWith(".html") ? "<meta charset=\"utf-8\">\n" + html() : this + "\n");
    }

    public String csv() {
        return lines(cell -> cell instanceof Number number ? exact(number) : Quoting.csv(cell.toString()))
                .map(cells -> String.join(",", cells) + "\n")
                .collect(Collectors.joining());
    }

    /** It needs the booktabs package. */
    public String latex() {
        List<String> lines = lines(cell -> Escapes.latex(shown(cell)))
                .map(cells -> String.join(" & ", cells) + " \\\\\n")
                .toList();
        String alignment = IntStream.range(0, columns.size())
                .mapToObj(column -> isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining());
        return "% " + caption.replaceAll("\\R", " ") + "\n\\begin{tabular}{" + alignment + "}\n\\toprule\n"
                + lines.get(0) + "\\midrule\n" + String.join("", lines.subList(1, lines.size()))
                + "\\bottomrule\n\\end{tabular}\n";
    }

    String html() {
        return html((row, column) -> "");
    }

    /** The style gives each body cell's inline CSS. */
    String html(BiFunction<Integer, Integer, String> style) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n");
        List<List<String>> lines = lines(cell -> Escapes.html(shown(cell))).toList();
        for (int row = 0; row < lines.size(); row++) {
            html.append("<tr>");
            for (int column = 0; column < columns.size(); column++) {
                String css = row == 0 ? "" : style.apply(row - 1, column);
                String tag = row == 0 ? "th" : "td";
                html.append("<" + tag + (isNumeric(column) ? " class=\"n\"" : "")
                        + (css.isEmpty() ? "" : " style=\"" + css + "\"") + ">"
                        + lines.get(row).get(column) + "</" + tag + ">");
            }
            html.append("</tr>\n");
        }
        return html + "</table></div>\n"
                + (caption.isEmpty() ? "" : "<p class=\"note\">" + Escapes.html(caption) + "</p>\n");
    }

    /** Only some of its columns, in that order. */
    public Table only(List<String> names) {
        names.stream().filter(name -> !columns.contains(name)).findFirst().ifPresent(name -> {
            throw InputException.unknown("column", name, columns);
        });
        return new Table(
                caption,
                names,
                rows.stream()
                        .map(row -> names.stream()
                                .map(name -> row.get(columns.indexOf(name)))
                                .toList())
                        .toList());
    }

    private boolean isShown(int column) {
        return !columns.get(column).equals(FOR_PROGRAMS);
    }

    /** Aligned for a terminal, with the caption below. */
    @Override
    public String toString() {
        if (columns.contains(FOR_PROGRAMS)) {
            return only(IntStream.range(0, columns.size())
                            .filter(this::isShown)
                            .mapToObj(columns::get)
                            .toList())
                    .toString();
        }
        List<List<String>> lines = lines(Table::shown).toList();
        List<String> formats = IntStream.range(0, columns.size())
                .mapToObj(column -> "%" + (isNumeric(column) ? "" : "-")
                        + Math.max(
                                1,
                                lines.stream()
                                        .mapToInt(cells -> cells.get(column).length())
                                        .max()
                                        .orElse(1)) + "s")
                .toList();
        String body = lines.stream()
                .map(cells -> String.format(String.join("  ", formats), cells.toArray())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
        return caption.isEmpty()
                ? body
                : body + "\n" + caption.replaceAll("(.{1,110})(?: |$)", "$1\n").strip();
    }

    private Stream<List<String>> lines(Function<Object, String> text) {
        return Stream.<List<?>>concat(Stream.of(columns), rows.stream())
                .map(cells -> cells.stream().map(text).toList());
    }

    public boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> row.get(column) instanceof Number);
    }

    /** A cell as people read it. */
    public static String shown(Object cell) {
        if (!(cell instanceof Double || cell instanceof Float)) {
            return cell.toString();
        }
        double value = ((Number) cell).doubleValue();
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "never";
        }
        return String.format(
                Locale.ROOT, Math.abs(value) >= 100 ? "%.0f" : Math.abs(value) > 1 ? "%.2f" : "%.3f", value);
    }

    private static String exact(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "inf";
        }
        return new BigDecimal(number.toString())
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
