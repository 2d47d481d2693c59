package org.pursuit.features.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Frame;

class AdaptiveBinsTest {
    @Test
    void closeColoursThatFillTheFrameGetBinsOfTheirOwn() {
        byte[] rgb = new byte[3 * 40 * 40];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) (98 + i / 3 % 40 / 10 * 8);
        }
        AdaptiveBins bins = new AdaptiveBins(40);
        Frame frame = new Frame(1, 40, 40, rgb);
        bins.fit(frame, frame.bounds(), new Random(1));
        assertThat(IntStream.of(98, 106, 114, 122).map(grey -> bins.of(grey * 0x010101)))
                .doesNotHaveDuplicates();
    }
}
