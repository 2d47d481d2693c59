package org.pursuit.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Settings;

class DepthMaskTest {
    private static final Box TARGET = new Box(20, 20, 60, 60);

    private final DepthMask mask =
            new DepthMask(Settings.of(OcclusionFlag.PARAMETERS, Map.of("occlusion", true, "occlusion.mask", 0.8)));

    /** All is at 2 m, but for the columns left of 50. */
    private static Frame withLeftAt(int millimetres) {
        short[] depth = new short[100 * 100];
        for (int i = 0; i < depth.length; i++) {
            depth[i] = (short) (i % 100 < 50 ? millimetres : 2000);
        }
        return new Frame(1, 100, 100, new byte[3 * depth.length]).withDepth(depth);
    }

    @ParameterizedTest
    @CsvSource({"1500, true", "1700, false", "0, false"})
    void onlyWhatIsWellInFrontIsLeftOutOfHistogramsAndPausesLearning(int millimetres, boolean occluder) {
        mask.observe(withLeftAt(2000), new Estimate(TARGET, true, 1));
        assertThat(mask.encroaches(mask.apply(withLeftAt(2000)), TARGET)).isFalse();
        Frame frame = mask.apply(withLeftAt(millimetres));
        assertThat(new BinMap(1)
                        .sample(frame, new Grid(0, 0, 50, 100, 2, 1), pixel -> 0)
                        .values())
                .startsWith(occluder ? BinMap.NO_READING : 0, (short) 0);
        assertThat(mask.encroaches(frame, TARGET)).isEqualTo(occluder);
    }
}
