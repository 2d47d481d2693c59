package org.pursuit.features.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;

class ShapeMapsTest {
    private static float[] parameters(IntUnaryOperator depthOfColumn) {
        short[] depth = new short[100];
        for (int i = 0; i < 100; i++) {
            depth[i] = (short) depthOfColumn.applyAsInt(i % 10);
        }
        ShapeMaps maps = new ShapeMaps();
        maps.measure(
                new Frame(1, 10, 10, new byte[300]).withDepth(depth).withFocalLength(500),
                new Grid(0, 0, 10, 10, 1, 1));
        return new float[] {
            maps.planes().get(0).values()[0],
            maps.planes().get(1).values()[0],
            maps.planes().get(2).values()[0]
        };
    }

    @Test
    void aFacingWallIsFlat() {
        assertThat(parameters(x -> 2000)).containsExactly(new float[] {0, 0, 1}, within(1e-3f));
    }

    @Test
    void aStepInDepthIsLinear() {
        assertThat(parameters(x -> x < 5 ? 2000 : 3000)).containsExactly(new float[] {0, 1, 0}, within(1e-2f));
    }

    @Test
    void holesAreNoPoints() {
        assertThat(parameters(x -> x < 2 ? 0 : 2000)).containsExactly(new float[] {0, 0.375f, 0.625f}, within(1e-3f));
        assertThat(parameters(x -> 0)).containsOnly(0);
    }
}
