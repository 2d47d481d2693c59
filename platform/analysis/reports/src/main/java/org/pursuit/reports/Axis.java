package org.pursuit.reports;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Maps values onto a stretch of the page, with ticks at round numbers. */
record Axis(double least, double most, BigDecimal step, int from, int to, boolean logarithmic) {
    private static final int MOST_TICKS = 6;

    /** A rounded axis starts and ends on ticks. */
    static Axis over(DoubleStream values, int from, int to, boolean rounded) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getMax() > least ? range.getMax() : least + Math.max(1, Math.abs(least));
        int exponent = (int) Math.floor(Math.log10((most - least) / MOST_TICKS));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(each -> (most - least) / each.doubleValue() <= MOST_TICKS + 1e-9)
                .findFirst()
                .orElseThrow();
        double size = step.doubleValue();
        return rounded
                ? new Axis(
                        size * Math.floor(least / size + 1e-9),
                        size * Math.ceil(most / size - 1e-9),
                        step,
                        from,
                        to,
                        false)
                : new Axis(least, most, step, from, to, false);
    }

    /** A logarithmic axis, whose ends and ticks are powers of ten. */
    static Axis decades(DoubleStream values, int from, int to) {
        DoubleSummaryStatistics powers =
                values.map(Math::log10).filter(Double::isFinite).summaryStatistics();
        return powers.getCount() == 0
                ? new Axis(0, 1, BigDecimal.ONE, from, to, true)
                : new Axis(
                        Math.floor(powers.getMin()), Math.floor(powers.getMax()) + 1, BigDecimal.ONE, from, to, true);
    }

    double at(double value) {
        return from
                + (to - from)
                        * Math.max(
                                0, Math.min(1, ((logarithmic ? Math.log10(value) : value) - least) / (most - least)));
    }

    List<BigDecimal> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(least / step.doubleValue() - 1e-9), (long)
                        Math.floor(most / step.doubleValue() + 1e-9))
                .mapToObj(i -> logarithmic
                        ? BigDecimal.ONE.scaleByPowerOfTen((int) i)
                        : step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros())
                .toList();
    }
}
