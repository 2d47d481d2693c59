package org.pursuit.media;

import java.util.Optional;
import org.pursuit.api.Frame;

/**
 * A picture as it is stored, in more than 8 bits or in floating point.
 *
 * @param values grey, or red, green and blue, row by row
 * @param white the value that its type means by white
 */
public record DeepImage(int width, int height, float[] values, double white) {
    /** A value that is not a number becomes black. */
    Frame toFrame(int number, Optional<ValueRange> given) {
        ValueRange range = given.orElseGet(() -> new ValueRange(0, white));
        float low = (float) range.low();
        float gain = (float) (255 / (range.high() - range.low()));
        byte[] rgb = new byte[3 * width * height];
        boolean grey = values.length < rgb.length;
        for (int i = 0; i < values.length; i++) {
            byte level = (byte) Math.max(0, Math.min(255, (int) ((values[i] - low) * gain + 0.5f)));
            if (grey) {
                rgb[3 * i] = level;
                rgb[3 * i + 1] = level;
                rgb[3 * i + 2] = level;
            } else {
                rgb[i] = level;
            }
        }
        return new Frame(number, width, height, rgb);
    }
}
