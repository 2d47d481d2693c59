package org.pursuit.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;

class BlockMotionTest {
    private static final Box HEAD = new Box(70, 60, 48, 60);

    private static Frame scene(Box head) {
        byte[] rgb = new byte[3 * 240 * 200];
        for (int i = 0; i < rgb.length; i++) {
            double x = i / 3 % 240 - head.centreX();
            double y = i / 3 / 240 - head.centreY();
            boolean inside = Math.hypot(x / head.width(), y / head.height()) < 0.5;
            rgb[i] = (byte)
                    (inside
                            ? 170 + 40 * Math.sin(x / 4) + 40 * Math.sin(y * y / 90 + y / 5)
                            : 50 + 30 * Math.sin(i / 3 % 240 / 7.0));
        }
        return new Frame(1, 240, 200, rgb);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, -2", "-37, 22"})
    void blocksFindAnEllipsesMoveOverAStillBackground(int dx, int dy) {
        try (Backend backend =
                Plugins.installed().get(BackendPlugin.class, "cpu").create(1, Plugins.installed())) {
            BlockMatching matching = new BlockMatching(backend.vectors());
            matching.match(scene(HEAD), scene(HEAD.shifted(dx, dy)), HEAD, HEAD, 1);
            assertThat(new double[] {matching.moveX(), matching.moveY()})
                    .containsExactly(new double[] {dx, dy}, within(1.0));
        }
    }

    /** N(3; 0, 2) / N(3; 3, 1) in two dimensions is exp(-9 / 8) / 4. */
    @Test
    void theImportanceRatioIsTransitionOverProposal() {
        ImportanceRatio ratio = new ImportanceRatio();
        ratio.note(0, 1, 0, 0, 3, 0);
        assertThat(ratio.logAt(3, 0, 2, 1)).isCloseTo(-9 / 8.0 - Math.log(4), within(1e-9));
    }
}
