package org.pursuit.features.ycbcr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;

class ColourLayoutTest {
    /** The upper half in one colour, and the lower in another. */
    private static float[] described(int upper, int lower) {
        byte[] rgb = new byte[3 * 20 * 48];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) ((i < rgb.length / 2 ? upper : lower) >> 16 - 8 * (i % 3));
        }
        return ColourLayout.histograms(new Frame(1, 20, 48, rgb), new Box(0, 0, 20, 48));
    }

    private static double dot(float[] one, float[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    @Test
    void theSameColoursInOtherPlacesAreAnotherPerson() {
        float[] redCoat = described(0xe09050, 0x102060);
        assertThat(dot(redCoat, redCoat)).isCloseTo(1, within(1e-5));
        assertThat(dot(redCoat, described(0xe49454, 0x142464))).isGreaterThan(0.98);
        assertThat(dot(redCoat, described(0x102060, 0xe09050))).isLessThan(0.01);
    }
}
