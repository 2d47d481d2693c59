package org.pursuit.features.ycbcr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Frame;

class YcbcrFeatureTest {
    private static int bin(int colour) {
        return YcbcrFeature.bin(
                new Frame(1, 1, 1, new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour}), 0);
    }

    @Test
    void greysDifferInBrightnessAlone() {
        assertThat(IntStream.of(0, 0x505050, 0x909090, 0xffffff).map(YcbcrFeatureTest::bin))
                .containsExactly(27, 64 + 27, 128 + 27, 192 + 27);
    }
    /** Red is Y 76, Cb 85 and Cr 255. */
    @Test
    void vividColoursFallInTheOuterBins() {
        assertThat(bin(0xff0000)).isEqualTo(64 + 7);
    }
}
