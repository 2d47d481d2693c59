package org.pursuit.experiments.fitting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.filter.weighing.Weighing;

/** Fits one column of a weighing to examples. */
final class Regression {
    /** For terms at a mean square of 1, in frames. */
    private static final double RIDGE = 10;

    private static final Weighing.Row ZERO = new Weighing.Row(0, 0, 0);

    private Regression() {}

    /** A weighing of the wanted terms, with their odds of being the target. Each part's evidence is centred between its means on the target and elsewhere. */
    static Weighing targets(List<Example> examples, Weighing start, Predicate<String> wanted) {
        Map<String, Weighing.Row> rows = centred(examples, wanted);
        Map<String, Double> fitted = regress(examples, rows, start, Weighing.Row::target);
        rows.replaceAll((term, row) -> new Weighing.Row(row.centre(), fitted.getOrDefault(term, 0.0), 0));
        return new Weighing(rows);
    }

    /** A weighing with the odds of being right added, and with rows for the wanted terms that only those have. */
    static Weighing rights(List<Example> examples, Weighing targets, Predicate<String> wanted) {
        Map<String, Weighing.Row> rows = new LinkedHashMap<>(targets.rows());
        centred(examples, wanted).forEach(rows::putIfAbsent);
        Map<String, Double> fitted = regress(examples, rows, targets, Weighing.Row::right);
        rows.replaceAll((term, row) -> new Weighing.Row(row.centre(), row.target(), fitted.getOrDefault(term, 0.0)));
        return new Weighing(rows);
    }

    private static Map<String, Weighing.Row> centred(List<Example> examples, Predicate<String> wanted) {
        Map<String, double[]> sums = new LinkedHashMap<>();
        for (Example example : examples) {
            for (int o = 0; o < example.options().size(); o++) {
                int side = o == example.taken() ? 0 : 2;
                example.options().get(o).forEach((term, value) -> {
                    double[] sum = sums.computeIfAbsent(term, unused -> new double[] {0, 1e-9, 0, 1e-9});
                    sum[side] += example.weight() * value;
                    sum[side + 1] += example.weight();
                });
            }
        }
        Map<String, Weighing.Row> rows = new LinkedHashMap<>();
        sums.forEach((term, sum) -> rows.put(
                term, term.contains(".") ? new Weighing.Row((sum[0] / sum[1] + sum[2] / sum[3]) / 2, 0, 0) : ZERO));
        rows.keySet().removeIf(wanted.negate());
        return rows;
    }

    private static Map<String, Double> regress(
            List<Example> examples,
            Map<String, Weighing.Row> rows,
            Weighing start,
            ToDoubleFunction<Weighing.Row> column) {
        List<String> terms = List.copyOf(rows.keySet());
        double[] centres =
                rows.values().stream().mapToDouble(Weighing.Row::centre).toArray();
        List<ConditionalLogit.Choice> choices = examples.stream()
                .map(example -> new ConditionalLogit.Choice(
                        example.options().stream()
                                .map(option -> {
                                    double[] values = new double[centres.length];
                                    Arrays.setAll(
                                            values, i -> option.getOrDefault(terms.get(i), centres[i]) - centres[i]);
                                    return values;
                                })
                                .toArray(double[][]::new),
                        example.taken(),
                        example.weight()))
                .toList();
        List<double[]> options = choices.stream()
                .flatMap(choice -> Arrays.stream(choice.options()))
                .toList();
        double[] ridge = new double[centres.length];
        Arrays.fill(ridge, 1e-6);
        for (double[] option : options) {
            for (int i = 0; i < ridge.length; i++) {
                ridge[i] += RIDGE * option[i] * option[i] / options.size();
            }
        }
        double[] fitted = ConditionalLogit.fit(
                choices,
                ridge,
                terms.stream()
                        .map(term -> start.rows().getOrDefault(term, ZERO))
                        .mapToDouble(column)
                        .toArray());
        return IntStream.range(0, fitted.length).boxed().collect(Collectors.toMap(terms::get, i -> fitted[i]));
    }
}
