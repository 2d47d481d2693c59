package org.pursuit.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Averages in which sequences weigh equally, however many runs each has. NaN stands for "does not apply". */
public final class Means {
    private Means() {}

    public static double of(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    /** The mean over each sequence's runs, then over sequences. */
    public static double overSequences(List<List<Trial>> sequences, ToDoubleFunction<Trial> score) {
        return of(sequences.stream().mapToDouble(runs -> of(runs.stream().mapToDouble(score))));
    }

    public static double[] curve(List<List<Trial>> sequences, Function<Trial, double[]> curve) {
        return pointwise(sequences.stream()
                .map(runs -> pointwise(runs.stream().map(curve).toList()))
                .toList());
    }

    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double share(double[] values, DoublePredicate test) {
        return (double) Arrays.stream(values).filter(test).count() / values.length;
    }

    private static double[] pointwise(List<double[]> curves) {
        return IntStream.range(0, curves.isEmpty() ? 0 : curves.get(0).length)
                .mapToDouble(i -> of(curves.stream().mapToDouble(curve -> curve[i])))
                .toArray();
    }
}
