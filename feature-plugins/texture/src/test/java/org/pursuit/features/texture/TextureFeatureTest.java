package org.pursuit.features.texture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pursuit.api.BinMap;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

class TextureFeatureTest {
    @Test
    void aBitIsSetForEachNeighbourThatIsClearlyBrighter() {
        Plane plane = new Plane();
        float[] values = {0.9f, 0.9f, 0.505f, 0.1f, 0.5f, 0.9f, 0.9f, 0.9f, 0.1f};
        System.arraycopy(values, 0, plane.reset(new Grid(0, 0, 1, 1, 3, 3)), 0, 9);
        BinMap map = new BinMap(64);
        TextureFeature.encode(plane, 0.01f, map);
        assertThat(map.values()[4]).as("right, lower left and upper left").isEqualTo((short) 0b010101);
    }
}
