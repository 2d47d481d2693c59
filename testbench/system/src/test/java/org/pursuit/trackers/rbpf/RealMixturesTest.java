package org.pursuit.trackers.rbpf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.system.support.Samples;

/** It lies beside the system tests, because it needs their footage. */
class RealMixturesTest {
    @Test
    void theMixturesOfAFaceThatTurnsHaveSeveralModes() {
        Clip girl =
                Samples.environment().clips(Samples.data("otb/Girl").toString()).get(0);
        Plugins plugins = Plugins.installed();
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins)) {
            HogMixtures feature = new HogMixtures(plugins.settings(new HogMixturePlugin(), Map.of()), backend);
            List<Frame> frames = Samples.all(girl);
            feature.start(frames.get(0), girl.firstBox());
            int several = 0;
            for (Frame frame : frames) {
                feature.score(
                        frame,
                        Particles.of(
                                girl.truth().orElseThrow().at(frame.number()).box()),
                        new float[1]);
                feature.resampled(new int[] {0});
                several += (int) IntStream.range(0, 4)
                        .filter(subregion -> hasTwoModes(feature.mixtures(), subregion))
                        .count();
            }
            assertThat(several / (4.0 * frames.size())).isGreaterThan(0.6);
        }
    }

    /** Two Gaussians that both have weight, and lie over three standard deviations apart. */
    private static boolean hasTwoModes(Mixtures store, int mixture) {
        int first = mixture * store.components;
        int[] heavy = IntStream.range(first, first + store.components)
                .filter(g -> store.weights[g] > 0.15)
                .toArray();
        return IntStream.of(heavy)
                .anyMatch(a -> IntStream.of(heavy)
                        .anyMatch(b -> store.apart[a * store.components + b - first]
                                > 9 * Math.max(store.variances[a], store.variances[b])));
    }
}
