package org.pursuit.media;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** The stored values that become black and white, for pictures that are not in 8 bits. One range serves a whole sequence. */
public record ValueRange(double low, double high) {
    /** The frames, spread over a sequence, from which its range is measured. */
    public static final int SAMPLED_FRAMES = 12;

    /** The share of values at either end that may be dead or hot pixels. */
    private static final double OUTLIERS = 0.0005;

    private static final int MOST_VALUES_A_FRAME = 200_000;

    public ValueRange {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new InputException("the range " + low + "," + high
                    + " is empty; give the value of black, then a higher one for white");
        }
    }

    /** Reads "LOW,HIGH". */
    public static ValueRange parse(String text) {
        String[] ends = text.split(",", -1);
        try {
            if (ends.length == 2) {
                return new ValueRange(
                        new BigDecimal(ends[0].strip()).doubleValue(), new BigDecimal(ends[1].strip()).doubleValue());
            }
        } catch (NumberFormatException e) {
            throw new InputException(
                    "the range '" + text + "' has something that is no number; write it as in 7600,8100", e);
        }
        throw new InputException("the range '" + text + "' is not two numbers; write it as in 7600,8100");
    }

    /** The range that some pictures use. Ordinary pictures, which fill most of their type's range, keep all of that. */
    public static ValueRange usedBy(Stream<DeepImage> pictures) {
        DoubleStream.Builder sample = DoubleStream.builder();
        DoubleSummaryStatistics white = new DoubleSummaryStatistics();
        pictures.forEach(picture -> {
            white.accept(picture.white());
            // An odd step that is no multiple of 3 visits every channel.
            int step = 1 + 6 * (picture.values().length / MOST_VALUES_A_FRAME / 6);
            for (int i = 0; i < picture.values().length; i += step) {
                sample.add(picture.values()[i]);
            }
        });
        double[] values = sample.build().filter(Double::isFinite).sorted().toArray();
        double full = Math.max(1, white.getMax());
        if (values.length == 0 || values[0] == values[values.length - 1]) {
            return new ValueRange(0, full);
        }
        int spared = (int) (OUTLIERS * values.length);
        double low = values[spared];
        double high = values[values.length - 1 - spared];
        if (low >= 0 && high <= full && high - low > full / 2) {
            return new ValueRange(0, full);
        }
        // A small, hot target belongs to the picture. A value far from all others does not.
        double reach = high > low ? 2 * (high - low) : Double.POSITIVE_INFINITY;
        DoubleSummaryStatistics near = Arrays.stream(values)
                .filter(value -> value >= low - reach && value <= high + reach)
                .summaryStatistics();
        return new ValueRange(near.getMin(), near.getMax());
    }

    /** Whether it is all that its type can hold, so that nothing is stretched. */
    public boolean isFull() {
        return low == 0 && high == Math.rint(high) && Long.bitCount((long) high + 1) == 1;
    }

    @Override
    public String toString() {
        return plain(low) + "," + plain(high);
    }

    private static String plain(double value) {
        return new BigDecimal(value)
                .round(new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }
}
