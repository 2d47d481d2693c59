package org.pursuit.features.correlation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;

class CorrelationTest {
    private static final Box TARGET = new Box(100, 80, 32, 32);

    /** With no filter for size, nothing needs the backend's arithmetic. */
    private final Correlation feature = new Correlation(
            Settings.of(new CorrelationPlugin().parameters(), Map.of("scale-gain", 0, "windows", 2)), null);

    /** One chequered patch in each box, on faint noise. */
    private static Frame frame(Box... patches) {
        Random random = new Random(1);
        byte[] rgb = new byte[3 * 320 * 200];
        for (int pixel = 0; pixel < 320 * 200; pixel++) {
            int grey = 120 + random.nextInt(4);
            for (Box box : patches) {
                int x = pixel % 320 - (int) box.x();
                int y = pixel / 320 - (int) box.y();
                if (x >= 0 && y >= 0 && x < 32 && y < 32) {
                    grey = new SplittableRandom(x / 8 * 4 + y / 8).nextInt(256);
                }
            }
            Arrays.fill(rgb, 3 * pixel, 3 * pixel + 3, (byte) grey);
        }
        return new Frame(1, 320, 200, rgb);
    }

    @Test
    void itProposesTheTargetAndItsTwinToAPixel() {
        feature.start(frame(TARGET), TARGET);
        Box moved = TARGET.shifted(-15, 3);
        Box twin = TARGET.shifted(21, -4);
        List<Box> found = feature.propose(frame(moved, twin), TARGET);
        assertThat(found.get(0).centreDistance(moved)).isLessThan(1);
        assertThat(found.get(1).centreDistance(twin)).isLessThan(1);
    }

    @Test
    void itStopsWhenItHasSearchedEnoughInAFrame() {
        feature.start(frame(TARGET), TARGET);
        Frame next = frame(TARGET);
        assertThat(feature.propose(next, TARGET)).isNotEmpty();
        assertThat(feature.propose(next, TARGET.shifted(90, 0))).isNotEmpty();
        assertThat(feature.propose(next, TARGET.shifted(0, 60))).isEmpty();
        assertThat(feature.propose(frame(TARGET), TARGET)).isNotEmpty();
    }

    @Test
    void allItsEvidenceIsHigherOnTheTargetWhereverThatIs() {
        feature.start(frame(TARGET), TARGET);
        Box far = TARGET.shifted(130, 40);
        Frame next = frame(far);
        Map<String, Double> empty = feature.evidence(next, TARGET);
        assertThat(feature.evidence(next, far))
                .hasSize(3)
                .allSatisfy((name, value) -> assertThat(value).as(name).isGreaterThan(empty.get(name) + 1));
    }
}
