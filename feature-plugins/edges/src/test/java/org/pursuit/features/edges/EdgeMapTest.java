package org.pursuit.features.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;

class EdgeMapTest {
    @Test
    void distancesGrowByOneWithEachCellFromAnEdgeUpToTheCutOff() {
        byte[] rgb = new byte[3 * 30 * 30];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) (i / 3 % 30 < 15 ? 40 : 200);
        }
        EdgeMap edges = new EdgeMap();
        edges.filter(new Frame(1, 30, 30, rgb), new Grid(0, 0, 1, 1, 30, 30));
        assertThat(Arrays.copyOfRange(edges.distances(0.02f).values(), 15 * 30 + 12, 15 * 30 + 23))
                .containsExactly(2, 1, 0, 1, 2, 3, 4, 5, 6, 6, 6);
    }
}
