package org.pursuit.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** Keeps users' text as text in commands and scripts. */
public final class Quoting {
    private Quoting() {}

    public static String shell(String word) {
        return word.matches("[\\w./:,=+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Cuts a command into words as a shell would, with no expansion. */
    public static List<String> words(String command) {
        List<String> words = new ArrayList<>();
        Matcher piece = Pattern.compile(
                        "(?s)\\G(?:(\\s+)|'([^']*)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)|([^\\s'\"\\\\]+))")
                .matcher(command);
        boolean inWord = false;
        int end = 0;
        for (; piece.find(); end = piece.end()) {
            String text = piece.group(3) != null
                    ? piece.group(3).replaceAll("\\\\([\"\\\\])", "$1")
                    : Stream.of(2, 4, 5)
                            .map(piece::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
            if (text != null) {
                words.add((inWord ? words.remove(words.size() - 1) : "") + text);
            }
            inWord = text != null;
        }
        if (end < command.length()) {
            throw new InputException("the command " + command + " has a quote that is not closed; close it");
        }
        return words;
    }

    public static String groovy(String text) {
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "'";
    }

    /** A CSV's cell. A spreadsheet would take some first characters for the start of a formula. */
    public static String csv(String text) {
        String cell = text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
        return cell.matches("(?s).*[,;\"\\n\\r].*") ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell;
    }

    /** The text of a cell that has lost its quotes. */
    static String fromCsv(String cell) {
        return cell.replaceFirst("^'(?=[=+\\-@])", "");
    }

    public static String xml(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
