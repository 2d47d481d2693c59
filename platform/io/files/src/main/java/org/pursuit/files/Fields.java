package org.pursuit.files;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a line into fields. Beside any other separator a comma is a decimal mark, unless that leaves too few for a box. */
public final class Fields {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern PLAIN = Pattern.compile("[-\\d][-\\d.,]*+");
    private static final Pattern QUOTED_DECIMAL = Pattern.compile("\"([-+]?\\d++),(\\d++)\"");
    private static final Pattern MARK = Pattern.compile("[;|]|(?<!,)\t");
    private static final Pattern LAST_MARKS = Pattern.compile("(?<![;|])[;|]++$");
    private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("\\d ++[-+]?\\d");
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none");
    private static final int BOX = 4;

    private Fields() {}

    static List<String> of(String line) {
        // Experiments read millions of rows like this.
        if (PLAIN.matcher(line).matches()) {
            return List.of(line.split(",", 0));
        }
        String text = QUOTED_DECIMAL
                .matcher(line.replaceAll("[\u00A0\u202F]", " ")
                        .replace('\u2212', '-')
                        .replace("\u200B", ""))
                .replaceAll("$1.$2")
                .replaceAll("[\"'\\[\\]()]", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^m(?=\\d)", "");
        List<String> fields = byOneSeparator(text);
        if (fields.stream().allMatch(String::isEmpty)) {
            return List.of();
        }
        return isNumbers(fields)
                ? fields
                : Stream.of(split(text.replace(',', '.'), "\\s*+[;|]\\s*+|\\s++"), split(text, "\\s*+[,;|]\\s*+|\\s++"))
                        .filter(mixed -> isNumbers(mixed) && !mixed.contains(""))
                        .findFirst()
                        .orElse(fields);
    }

    public static OptionalDouble number(String field) {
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

    private static List<String> byOneSeparator(String text) {
        String unterminated = LAST_MARKS.matcher(text).replaceFirst("");
        if (MARK.matcher(unterminated).find()) {
            return split(text.replace(',', '.'), text.contains(";") || text.contains("|") ? "[;|]" : "\\s++");
        }
        return text.contains(",") && !SPACE_BETWEEN_NUMBERS.matcher(text).find()
                ? split(unterminated, ",")
                : split(text.replace(',', '.'), "\\s++");
    }

    private static boolean isNumbers(List<String> fields) {
        return fields.size() >= BOX
                && fields.stream().allMatch(field -> number(field).isPresent());
    }

    private static List<String> split(String text, String separator) {
        return Stream.of(text.split(separator, 0)).map(String::strip).toList();
    }
}
