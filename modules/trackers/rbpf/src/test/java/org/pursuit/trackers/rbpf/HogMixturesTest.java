package org.pursuit.trackers.rbpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

class HogMixturesTest {
    private static final Box LEFT = new Box(20, 20, 40, 40);
    private static final Box RIGHT = new Box(130, 20, 40, 40);

    private static final double VARIANCE = 0.012;
    private static final double DRIFT = 0.01;
    private static final double NOISE = 0.045;

    /** Upright stripes on the left, level ones on the right. */
    private static Frame stripes() {
        byte[] rgb = new byte[3 * 200 * 80];
        for (int i = 0; i < rgb.length; i++) {
            int x = i / 3 % 200;
            rgb[i] = (byte) ((x < 100 ? x : i / 600) / 5 % 2 * 200);
        }
        return new Frame(1, 200, 80, rgb);
    }

    /** Particle 1 watches the other stripes for a while. Then both particles, with these parents, look at them. */
    private static float[] afterWatching(boolean shared, int... parents) {
        try (Backend backend =
                Plugins.installed().get(BackendPlugin.class, "cpu").create(1, Plugins.installed())) {
            Feature feature = new HogMixtures(
                    Settings.of(
                            new HogMixturePlugin().parameters(),
                            Map.of(
                                    "shared",
                                    shared,
                                    "learning-rate",
                                    0.5,
                                    "new-weight",
                                    0.05,
                                    "gate",
                                    1,
                                    "initial-variance",
                                    VARIANCE,
                                    "least-variance",
                                    VARIANCE,
                                    "process-variance",
                                    DRIFT,
                                    "observation-variance",
                                    NOISE)),
                    backend);
            Frame frame = stripes();
            float[] distances = new float[2];
            feature.start(frame, LEFT);
            for (int t = 0; t < 6; t++) {
                feature.score(frame, Particles.of(LEFT, RIGHT), distances);
                feature.resampled(t < 5 ? new int[] {0, 1} : parents);
            }
            feature.score(frame, Particles.of(RIGHT, RIGHT), distances);
            return distances;
        }
    }

    /** Scores are log likelihoods, whose scale follows the variances. So the test sets those, and works both scores out by (14). */
    @Test
    void eachParticleLearnsItsOwnModelAndPassesItOn() {
        float[] own = afterWatching(false, 0, 1);
        double atAMean = 128 / 2.0 * Math.log(VARIANCE + DRIFT);
        // In each of the four sub-regions, the two stripes' descriptors are orthogonal unit vectors.
        assertThat((double) own[0]).isCloseTo(atAMean + 4 * 2 / (2 * NOISE), within(0.1));
        // The new Gaussian's weight starts at 0.05 / 1.05, and five steps of (11) bring it to 0.718.
        assertThat((double) own[1]).isCloseTo(atAMean - 4 * Math.log(0.718), within(0.1));
        assertThat(afterWatching(false, 1, 0)).containsExactly(own[1], own[0]);
    }

    @Test
    void aSharedModelLearnsFromTheBestParticleAlone() {
        float unlearned = afterWatching(false, 0, 1)[0];
        assertThat(afterWatching(true, 0, 1)).containsExactly(unlearned, unlearned);
    }
}
