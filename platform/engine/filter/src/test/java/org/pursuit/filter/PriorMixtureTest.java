package org.pursuit.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Plugins;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;

class PriorMixtureTest {
    private static final Frame FRAME = new Frame(1, 1, 1, new byte[3]);
    private static final Box BOX = new Box(0, 0, 9, 9);

    /** A prior that is ready always, or only when something was found. */
    private record Still(String id, boolean needsFinds) implements PriorPlugin, Prior {
        @Override
        public String help() {
            return "";
        }

        @Override
        public Prior create(Settings settings, Context context) {
            return this;
        }

        @Override
        public boolean prepare(Frame frame, List<Detection> detections) {
            return !needsFinds || !detections.isEmpty();
        }

        @Override
        public void move(Particles particles, int index) {}
    }

    private static double detectionShare(double takeover, boolean lost, Detection... finds) {
        Plugins plugins = Plugins.installed().with(List.of(new Still("memory", false), new Still("detection", true)));
        Recipe recipe = Recipe.EMPTY
                .prior("memory")
                .prior("detection")
                .set("detection.share", 0.15)
                .set("detection.takeover", takeover);
        PriorMixture mixture = new PriorMixture(
                recipe,
                plugins,
                Settings.of(Recipes.parameters(recipe, plugins), Map.of()),
                new Context(plugins, null, 1));
        IntStream.range(0, 20).forEach(frame -> mixture.observe(new Estimate(BOX, !lost, 1)));
        mixture.prepare(FRAME.withDetections(List.of(finds)));
        return IntStream.range(0, 100_000)
                .map(i -> mixture.move(Particles.of(BOX), 0))
                .average()
                .orElseThrow();
    }

    @Test
    void equation3GivesDetectionsAlphaAndNothingIfThereAreNone() {
        assertThat(detectionShare(0, true, new Detection(BOX, 1))).isCloseTo(0.15, within(0.015));
        assertThat(detectionShare(0, true)).isZero();
    }

    @Test
    void theShareGrowsOnlyWhileTheTrackerIsUnstable() {
        assertThat(detectionShare(0.4, false, new Detection(BOX, 1))).isCloseTo(0.15, within(0.015));
        assertThat(detectionShare(0.4, true, new Detection(BOX, 1))).isCloseTo(0.15 + 0.4 * 0.85, within(0.015));
    }

    @Test
    void aLeapAndARegainNeedMoreConfidenceThanHoldingOn() {
        Stability stability =
                new Stability(Settings.of(Stability.PARAMETERS, Map.of("stable-above", 0.3, "regain-above", 0.5)));
        Estimate held = new Estimate(BOX, true, 1);
        Estimate weak = new Estimate(BOX, true, 0.35);
        assertThat(stability.judge(held, weak).visible()).isTrue();
        assertThat(stability.judge(held.hidden(), weak).visible()).isFalse();
        assertThat(stability.judge(held, new Estimate(BOX.shifted(50, 0), true, 0.45)))
                .isEqualTo(new Estimate(BOX, false, 0.45));
    }
}
