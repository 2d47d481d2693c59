package org.pursuit.filter.weighing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pursuit.api.InputException;

/** The fitted model: a table with a row for each term. A sum over its rows gives log odds. */
public record Weighing(Map<String, Row> rows) {
    /**
     * One term.
     *
     * @param centre the value at which the term says nothing, so that a part can be left out
     * @param target its coefficient in the odds that a candidate is the target, against "hidden"
     * @param right its coefficient in the odds that the reported box overlaps the target by more than a half
     */
    public record Row(double centre, double target, double right) {}

    /** The term that is always 1. */
    public static final String CONSTANT = "constant";

    /** The evidence of a feature that offers none of its own. */
    public static final String LIKENESS = "likeness";

    /** For such a feature, if the table was fitted without it. */
    private static final Row UNFITTED = new Row(0.7, 2, 0);

    private static final String FORMAT = "Pursuit weighing format 1";
    private static final String HEADER = "term,centre,target,right";

    public Weighing {
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    }

    /** One that lies beside a class. */
    public static Weighing beside(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return parse(in.readAllBytes(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Weighing read(String file) {
        try {
            return parse(Files.readAllBytes(Path.of(file)), file);
        } catch (IOException | InvalidPathException e) {
            throw new InputException("cannot read the weighing " + file + "; check the path", e);
        }
    }

    /** It takes a file as a spreadsheet saves it again, too. */
    private static Weighing parse(byte[] bytes, String source) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        List<String> lines = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll("[\"\\uFEFF]", "")
                        .replaceAll("[,;\\s]+$", "")
                        .strip())
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.size() < 3
                || !lines.get(0).equals(FORMAT)
                || !String.join(",", fields(lines.get(1))).equalsIgnoreCase(HEADER)) {
            throw new InputException(source + " does not start with the lines '" + FORMAT + "' and '" + HEADER
                    + "' and a row; give a file that a script's fit() has saved");
        }
        Map<String, Row> rows = new LinkedHashMap<>();
        for (String line : lines.subList(2, lines.size())) {
            List<String> fields = fields(line);
            double[] numbers = fields.stream()
                    .skip(1)
                    .map(field -> field.replace(',', '.'))
                    .mapToDouble(field -> field.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d)?")
                            ? Double.parseDouble(field)
                            : Double.NaN)
                    .toArray();
            if (numbers.length != 3
                    || !Arrays.stream(numbers).allMatch(Double::isFinite)
                    || rows.put(fields.get(0), new Row(numbers[0], numbers[1], numbers[2])) != null) {
                throw new InputException(
                        source + " has the row '" + line + "'; give each term once, with three numbers");
            }
        }
        return new Weighing(rows);
    }

    private static List<String> fields(String line) {
        return List.of(line.split(line.matches(".*[;\t].*") ? "\\s*[;\t]\\s*" : "\\s*,\\s*", -1));
    }

    public String text() {
        return rows.entrySet().stream()
                .map(row -> String.format(
                        Locale.ROOT,
                        "%s,%.3f,%.3f,%.3f\n",
                        row.getKey(),
                        row.getValue().centre,
                        row.getValue().target,
                        row.getValue().right))
                .collect(Collectors.joining("", FORMAT + "\n" + HEADER + "\n", ""));
    }

    /** Refuses a row for a term that nothing gives, unless it is of a part that is left out. */
    public void requireTerms(Set<String> given, Predicate<String> isLeftOut) {
        for (String term : rows.keySet()) {
            if (!given.contains(term)
                    && !(term.contains(".") && isLeftOut.test(term.substring(0, term.indexOf('.'))))) {
                throw InputException.unknown("term of the weighing", term, given);
            }
        }
    }

    /** With a feature's say multiplied by a weight. */
    public Weighing weighted(String feature, double weight) {
        Map<String, Row> changed = new LinkedHashMap<>(rows);
        changed.putIfAbsent(feature + "." + LIKENESS, UNFITTED);
        changed.replaceAll((term, row) ->
                term.startsWith(feature + ".") ? new Row(row.centre, weight * row.target, weight * row.right) : row);
        return new Weighing(changed);
    }

    public double targetOdds(Map<String, Double> terms) {
        return sum(terms, Row::target);
    }

    public double rightOdds(Map<String, Double> terms) {
        return sum(terms, Row::right);
    }

    private double sum(Map<String, Double> terms, ToDoubleFunction<Row> column) {
        double sum = 0;
        for (Map.Entry<String, Double> term : terms.entrySet()) {
            Row row = rows.get(term.getKey());
            sum += row == null ? 0 : column.applyAsDouble(row) * (term.getValue() - row.centre);
        }
        return sum;
    }

    /** Bounded, so that a certainty is a number too. */
    public static double logOdds(double probability) {
        return StrictMath.log((probability + 1e-3) / (1 - probability + 1e-3));
    }

    public static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }
}
