package org.pursuit.features.segmentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;

class SegmentationTest {
    private static final Box TARGET = new Box(100, 80, 40, 40);

    /** Only the scoring of particles needs a real backend. */
    private final Segmentation feature = new Segmentation(
            Settings.of(new SegmentationPlugin().parameters(), Map.of()), (Backend) Proxy.newProxyInstance(
                    Backend.class.getClassLoader(),
                    new Class<?>[] {Backend.class},
                    (proxy, method, arguments) -> null));

    /** A red box on a striped green ground. */
    private static Frame frame(Box red) {
        byte[] rgb = new byte[3 * 320 * 200];
        for (int pixel = 0; pixel < 320 * 200; pixel++) {
            boolean inside = new Box(pixel % 320, pixel / 320, 1, 1).sharedArea(red) > 0;
            rgb[3 * pixel] = (byte) (inside ? 200 : 40);
            rgb[3 * pixel + 1] =
                    (byte) (inside ? 30 : 150 + 40 * Math.sin(pixel % 320 / 9.0) * Math.sin(pixel / 320 / 7.0));
        }
        return new Frame(1, 320, 200, rgb);
    }

    @Test
    void aBoxOnTheTargetStandsOutAndOneBesideItDoesNot() {
        feature.start(frame(TARGET), TARGET);
        Frame next = frame(TARGET);
        assertThat(feature.evidence(next, TARGET).get("contrast")).isGreaterThan(0.9);
        assertThat(feature.evidence(next, TARGET.shifted(100, 0)).get("contrast"))
                .isCloseTo(0, within(0.05));
    }

    @Test
    void onlyWhatMovesHasEvidenceOfMotion() {
        feature.start(frame(TARGET), TARGET);
        Frame next = frame(TARGET.shifted(20, 0));
        assertThat(feature.evidence(next, TARGET.shifted(20, 0)).get("motion")).isGreaterThan(1);
        assertThat(feature.evidence(next, TARGET.shifted(100, 0)).get("motion")).isCloseTo(0, within(0.1));
    }

    @Test
    void theReportedBoxGrowsToTheOutlineOnlyWhileTheTargetShows() {
        feature.start(frame(TARGET), TARGET);
        Box wide = new Box(100, 80, 56, 40);
        assertThat(feature.review(frame(wide), new Estimate(TARGET, false, 0)).box())
                .isEqualTo(TARGET);
        Box fitted = TARGET;
        for (int t = 0; t < 30; t++) {
            fitted = feature.review(frame(wide), new Estimate(TARGET, true, 1)).box();
        }
        assertThat(fitted.overlap(wide)).isGreaterThan(0.85);
    }
}
