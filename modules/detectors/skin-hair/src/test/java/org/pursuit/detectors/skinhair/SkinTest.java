package org.pursuit.detectors.skinhair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Pose;

class SkinTest {
    @Test
    void componentsDoNotWrapRoundARowsEnd() {
        boolean[] mask = {true, false, true, true, false, true, false, false, true};
        assertThat(Blob.in(mask, 3)).extracting(Blob::area).containsExactly(2, 3);
    }

    /** A bar of side s has the variance s^2 / 12, and an ellipse's axis is four deviations. */
    @Test
    void aBlobsEllipseHasItsMoments() {
        Pose ellipse = Blob.in(new boolean[] {true, true, true}, 1).get(0).ellipse(2);
        assertThat(new double[] {ellipse.box().width(), ellipse.box().height(), ellipse.roll()})
                .containsExactly(new double[] {8 / Math.sqrt(12), 24 / Math.sqrt(12), 0}, within(1e-6));
    }

    @Test
    void distanceCountsStandardDeviations() {
        double[] grey = ColourGaussian.coordinates(0x808080);
        assertThat(ColourGaussian.fit(List.of(new double[] {1, 0, grey[2]}, new double[] {3, 0, grey[2]}))
                        .distance(0x808080))
                .isCloseTo(2, within(1e-3));
    }
}
