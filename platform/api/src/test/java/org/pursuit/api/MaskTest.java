package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MaskTest {
    private static final Box REGION = new Box(-3, -2, 12, 9);

    private static Mask speckled(long seed) {
        Random random = new Random(seed);
        double share = random.nextDouble();
        return Mask.of(REGION, (x, y) -> random.nextDouble() < share);
    }

    @Test
    void masksCombineAsTheirPixelsDoAndSurviveTheirText() {
        for (long seed = 0; seed < 200; seed++) {
            Mask one = speckled(seed * 7919);
            Mask other = speckled(seed * 104_729 + 1);
            assertThat(one.plus(other))
                    .isEqualTo(Mask.of(REGION, (x, y) -> one.contains(x, y) || other.contains(x, y)));
            assertThat(one.minus(other))
                    .isEqualTo(Mask.of(REGION, (x, y) -> one.contains(x, y) && !other.contains(x, y)));
            assertThat(one.within(other)).isEqualTo(one.minus(one.minus(other)));
            assertThat(Mask.of(one.outline())).isEqualTo(one);
            assertThat(one.outline().box()).isEqualTo(one.box());
        }
    }

    @Test
    void aMaskHasACentroidAnAreaAndAnOrientation() {
        Mask box = Mask.of(new Box(10, 20, 6, 2));
        assertThat(List.of(box.centroidX(), box.centroidY(), box.orientation(), (double) box.area()))
                .containsExactly(13.0, 21.0, 0.0, 12.0);
        assertThat(Mask.of(new Box(0, 0, 9, 9), (x, y) -> x == y).orientation()).isCloseTo(45, within(1e-9));
        assertThat(box.carried(box.box(), new Box(0, 0, 12, 4))).isEqualTo(Mask.of(new Box(0, 0, 12, 4)));
    }
}
