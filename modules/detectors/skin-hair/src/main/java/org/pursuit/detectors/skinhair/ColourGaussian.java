package org.pursuit.detectors.skinhair;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Gaussian over the log ratios of red and of blue to green, which the strength of the light leaves alone, and the log of brightness.
 *
 * @param precision the inverse covariance of the two ratios: red with red, red with blue, blue with blue
 */
record ColourGaussian(double[] mean, double[] precision, double brightnessSpread) {
    private static final double[] LOGS =
            IntStream.range(0, 256).mapToDouble(level -> Math.log(level + 8.0)).toArray();
    private static final double LEAST_VARIANCE = 1e-4;

    static double[] coordinates(int colour) {
        double green = LOGS[colour >> 8 & 255];
        return new double[] {LOGS[colour >> 16] - green, LOGS[colour & 255] - green, green};
    }

    static ColourGaussian fit(List<double[]> samples) {
        double[] mean = IntStream.range(0, 3)
                .mapToDouble(axis -> samples.stream()
                        .mapToDouble(sample -> sample[axis])
                        .average()
                        .orElse(0))
                .toArray();
        ToDoubleBiFunction<Integer, Integer> covariance = (a, b) -> samples.stream()
                        .mapToDouble(sample -> (sample[a] - mean[a]) * (sample[b] - mean[b]))
                        .average()
                        .orElse(0)
                + (a.equals(b) ? LEAST_VARIANCE : 0);
        double red = covariance.applyAsDouble(0, 0);
        double both = covariance.applyAsDouble(0, 1);
        double blue = covariance.applyAsDouble(1, 1);
        double determinant = red * blue - both * both;
        return new ColourGaussian(
                mean,
                new double[] {blue / determinant, -both / determinant, red / determinant},
                Math.sqrt(covariance.applyAsDouble(2, 2)));
    }

    static boolean isGrey(int colour) {
        return Math.abs((colour >> 16) - (colour & 255)) + Math.abs((colour >> 16) - (colour >> 8 & 255)) < 6;
    }

    /** Mahalanobis's. */
    double distance(int colour) {
        double green = LOGS[colour >> 8 & 255];
        double red = LOGS[colour >> 16] - green - mean[0];
        double blue = LOGS[colour & 255] - green - mean[1];
        double brightness = (green - mean[2]) / brightnessSpread;
        return Math.sqrt(precision[0] * red * red
                + 2 * precision[1] * red * blue
                + precision[2] * blue * blue
                + brightness * brightness);
    }

    void write(DataOutputStream out) throws IOException {
        for (double value : Stream.of(mean, precision, new double[] {brightnessSpread})
                .flatMapToDouble(Arrays::stream)
                .toArray()) {
            out.writeDouble(value);
        }
    }

    static ColourGaussian read(DataInputStream in) throws IOException {
        return new ColourGaussian(
                new double[] {in.readDouble(), in.readDouble(), in.readDouble()},
                new double[] {in.readDouble(), in.readDouble(), in.readDouble()},
                in.readDouble());
    }
}
