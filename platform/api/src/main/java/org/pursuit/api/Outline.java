package org.pursuit.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A target's polygon or mask, where more is known of it than a box.
 *
 * @param text as VOT writes it: a polygon's x,y pairs; or "m", then x,y,w,h and the run lengths, background first
 */
public record Outline(String text) {
    public static Outline of(boolean isMask, double... values) {
        return new Outline(Arrays.stream(values)
                .mapToObj(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(",", isMask ? "m" : "", "")));
    }

    public boolean isMask() {
        return text.startsWith("m");
    }

    public double[] values() {
        return Stream.of(text.substring(isMask() ? 1 : 0).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The smallest box round it, or {@link Box#NONE} for a mask with no pixel. */
    public Box box() {
        double[] values = values();
        if (!isMask()) {
            return Box.around(values);
        }
        long width = Math.max(1, (long) values[2]);
        DoubleStream.Builder corners = DoubleStream.builder();
        long first = 0;
        for (int run = 4; run < values.length; first += (long) values[run++]) {
            long last = first + (long) values[run] - 1;
            if (run % 2 == 1 && last >= first) {
                long top = first / width;
                long bottom = last / width;
                corners.add(top == bottom ? (double) (first % width) : 0)
                        .add((double) top)
                        .add((double) (top == bottom ? last % width + 1 : width))
                        .add((double) (bottom + 1));
            }
        }
        double[] all = corners.build().toArray();
        return all.length == 0 ? Box.NONE : Box.around(all).shifted(values[0], values[1]);
    }
}
