package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LumaPlaneTest {
    private static Frame noise(int width, int height) {
        byte[] rgb = new byte[3 * width * height];
        new Random(1).nextBytes(rgb);
        return new Frame(1, width, height, rgb);
    }

    /** BT.601 gives 76.2, 149.7 and 29.1, and the weights in 256ths round these. */
    @Test
    void primariesHaveTheStandardsBrightness() {
        Frame frame = new Frame(1, 4, 1, new byte[] {-1, 0, 0, 0, -1, 0, 0, 0, -1, -1, -1, -1});
        assertThat(IntStream.range(0, 4).map(frame::luma)).containsExactly(76, 149, 28, 255);
    }

    @Test
    void stretchesAskedForInAnyOrderAndFromAnyThreadHoldEachPixelsValue() {
        Frame frame = noise(300, 40);
        assertThat(IntStream.range(0, 4000).parallel().filter(seed -> {
                    Random random = new Chance(seed);
                    int y = random.nextInt(40);
                    int first = random.nextInt(280);
                    int last = first + random.nextInt(20);
                    LumaPlane.Stretch row = frame.lumaPlane().row(y, first, last);
                    return IntStream.rangeClosed(first, last).anyMatch(x -> {
                        int colour = frame.colourAt(x, y);
                        return row.values()[x - row.first()]
                                != 77 * (colour >> 16) + 150 * (colour >> 8 & 255) + 29 * (colour & 255);
                    });
                }))
                .isEmpty();
    }

    @Test
    void onlyWhatIsReadIsMadeAndCopiesOfTheFrameShareIt() {
        Frame frame = noise(1920, 4);
        LumaPlane.Stretch made = frame.lumaPlane().row(2, 100, 149);
        Frame copy = frame.playedAs(7).withDepth(new short[1920 * 4]).withOthers(List.of());
        assertThat(made.values()).hasSize(50);
        assertThat(copy.lumaPlane().row(2, 110, 149)).isSameAs(made);
    }

    @Test
    void newPixelsGetANewPlane() {
        Frame frame = noise(8, 8);
        Grid grid = new Grid(0, 0, 1, 1, 8, 8);
        assertThat(new Plane().sampleGrey(frame, grid).sortedReadings()).isNotEmpty();
        assertThat(new Plane().sampleGrey(frame.withRgb(new byte[3 * 64]), grid).sortedReadings())
                .isEmpty();
    }
}
