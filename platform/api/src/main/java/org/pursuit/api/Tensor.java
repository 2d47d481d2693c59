package org.pursuit.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers for or from a {@link Network}, with the last dimension running fastest. Half precision is held as floats, and
 * true and false as 1 and 0.
 *
 * @param exact the same values, if they are integers, since a float rounds those beyond 2^24. {@link #longs} reads them.
 */
public record Tensor(float[] values, int[] shape, long @Nullable [] exact) {
    public Tensor {
        if (Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b) != values.length
                || (exact != null && exact.length != values.length)) {
            throw new IllegalArgumentException(
                    values.length + " values do not fill the shape " + Arrays.toString(shape));
        }
    }

    public Tensor(float[] values, int... shape) {
        this(values, shape, null);
    }

    public static Tensor ofLongs(long[] values, int... shape) {
        float[] nearest = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            nearest[i] = (float) values[i];
        }
        return new Tensor(nearest, shape, values);
    }

    public static Tensor ofBooleans(boolean[] values, int... shape) {
        long[] bits = new long[values.length];
        Arrays.setAll(bits, i -> values[i] ? 1 : 0);
        return ofLongs(bits, shape);
    }

    /**
     * The values as integers.
     *
     * @throws ArithmeticException if one is no whole number
     */
    public long[] longs() {
        if (exact != null) {
            return exact;
        }
        long[] whole = new long[values.length];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = (long) values[i];
            if ((float) whole[i] != values[i]) {
                throw new ArithmeticException(values[i] + " is no whole number");
            }
        }
        return whole;
    }

    /** Whether each value is other than 0. */
    public boolean[] booleans() {
        boolean[] flags = new boolean[values.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = values[i] != 0;
        }
        return flags;
    }

    /**
     * A region of a frame, turned by its roll and resampled, as 1 x 3 x height x width: red, green and blue in 0..255.
     *
     * @param outside the colour beyond the image, as 0xRRGGBB
     */
    public static Tensor crop(Frame frame, Pose region, int width, int height, int outside) {
        float[] values = new float[3 * width * height];
        float[] turn = region.rotation();
        Box box = region.box();
        double stepX = box.width() / width;
        double stepY = box.height() / height;
        for (int row = 0; row < height; row++) {
            double down = (row + 0.5 - height / 2.0) * stepY;
            for (int column = 0; column < width; column++) {
                double across = (column + 0.5 - width / 2.0) * stepX;
                sample(
                        frame,
                        box.centreX() + turn[0] * across + turn[1] * down,
                        box.centreY() + turn[3] * across + turn[4] * down,
                        outside,
                        values,
                        row * width + column);
            }
        }
        return new Tensor(values, 1, 3, height, width);
    }

    /** A {@link #crop} in blue, green and red. */
    public Tensor bgr() {
        int plane = values.length / 3;
        float[] swapped = values.clone();
        System.arraycopy(values, 0, swapped, 2 * plane, plane);
        System.arraycopy(values, 2 * plane, swapped, 0, plane);
        return new Tensor(swapped, shape);
    }

    public Tensor times(float factor) {
        float[] scaled = new float[values.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * values[i];
        }
        return new Tensor(scaled, shape);
    }

    /** Bilinear, as the crops that networks are trained on. */
    private static void sample(Frame frame, double x, double y, int outside, float[] values, int at) {
        int plane = values.length / 3;
        if (!(x >= 0 && y >= 0 && x < frame.width() && y < frame.height())) {
            for (int channel = 0; channel < 3; channel++) {
                values[channel * plane + at] = outside >> (16 - 8 * channel) & 255;
            }
            return;
        }
        int left = (int) (x - 0.5);
        int top = (int) (y - 0.5);
        float right = x < 0.5 ? 0 : (float) (x - 0.5 - left);
        float lower = y < 0.5 ? 0 : (float) (y - 0.5 - top);
        int beside = left + 1 < frame.width() ? 3 : 0;
        int below = top + 1 < frame.height() ? 3 * frame.width() : 0;
        byte[] rgb = frame.rgb();
        for (int channel = 0, pixel = 3 * (top * frame.width() + left); channel < 3; channel++, pixel++) {
            float above = (1 - right) * (rgb[pixel] & 255) + right * (rgb[pixel + beside] & 255);
            float under = (1 - right) * (rgb[pixel + below] & 255) + right * (rgb[pixel + below + beside] & 255);
            values[channel * plane + at] = above + lower * (under - above);
        }
    }

    /** A {@link #crop} less each channel's mean, and over its deviation. */
    public Tensor normalised(float[] means, float[] deviations) {
        float[] scaled = new float[values.length];
        int plane = values.length / means.length;
        for (int channel = 0; channel < means.length; channel++) {
            for (int i = channel * plane; i < (channel + 1) * plane; i++) {
                scaled[i] = (values[i] - means[channel]) / deviations[channel];
            }
        }
        return new Tensor(scaled, shape);
    }
}
