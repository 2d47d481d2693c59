package org.pursuit.trackers.rbpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

/** The paper's equations in two dimensions, against hand calculations. */
class MixtureFilterTest {
    private static final org.assertj.core.data.Offset<Float> CLOSE = within(1e-5f);

    private final Mixtures store = new Mixtures(1, 3, 2);
    private final MixtureFilter filter = new MixtureFilter(
            Settings.of(
                    new HogMixturePlugin().parameters(),
                    Map.of(
                            "components",
                            3,
                            "learning-rate",
                            0.5,
                            "new-weight",
                            0.1,
                            "gate",
                            2,
                            "initial-variance",
                            1,
                            "least-variance",
                            0.8,
                            "process-variance",
                            1,
                            "observation-variance",
                            0.5)),
            2,
            Plugins.installed()
                    .get(BackendPlugin.class, "cpu")
                    .create(1, Plugins.installed())
                    .vectors());

    private void update(float... z) {
        filter.update(store, 0, z, 0);
        filter.write(store, 0, z, 0);
    }

    /** The updated mixture's mode, from its shares of the means. */
    private double modeAfter(float... z) {
        update(z);
        float[] shares = filter.mode().shares;
        return IntStream.range(0, 3)
                .mapToDouble(g -> shares[g] * store.means[2 * g])
                .sum();
    }

    private void gaussian(int index, float weight, float x, float variance) {
        store.set(index, weight, new float[] {x, 0}, 0, variance);
    }

    @Test
    void equation11PullsTheMatchingGaussianAndRenormalises() {
        gaussian(0, 0.5f, 0, 1);
        gaussian(1, 0.5f, 10, 4);
        update(12, 0);
        float rho = (float) (0.5 * Math.exp(-0.25));
        float residual = 2 - 2 * rho;
        assertThat(store.weights).containsExactly(new float[] {0.4f, 0.6f, 0}, CLOSE);
        assertThat(store.means[2]).isCloseTo(10 + 2 * rho, CLOSE);
        assertThat(store.variances[1]).isCloseTo((1 - rho) * 4 + rho * residual * residual / 2, CLOSE);
    }

    @Test
    void aVarianceNeverFallsBelowTheFloor() {
        gaussian(0, 0.5f, 0, 1);
        gaussian(1, 0.5f, 10, 1);
        update(10, 0);
        assertThat(store.variances[1]).isEqualTo(0.8f);
    }

    @Test
    void theFirstGaussianGainsWeightButNeverMoves() {
        gaussian(0, 0.5f, 0, 1);
        gaussian(1, 0.5f, 10, 1);
        update(1, 0);
        assertThat(new float[] {store.weights[0], store.means[0], store.variances[0]})
                .containsExactly(new float[] {0.6f, 0, 1}, CLOSE);
    }

    @Test
    void equation10ReplacesTheLeastProbableGaussianButNotTheFirst() {
        gaussian(0, 0.5f, -100, 1);
        gaussian(1, 0.2f, 10, 1);
        gaussian(2, 0.3f, 5, 3);
        update(40, 0);
        assertThat(store.means).containsExactly(-100, 0, 40, 0, 5, 0);
        assertThat(store.weights).containsExactly(new float[] {5 / 9f, 1 / 9f, 3 / 9f}, CLOSE);
    }

    @Test
    void equation13ClimbsToTheModeThatASearchFinds() {
        gaussian(0, 0.3f, 0, 1);
        gaussian(1, 0.7f, 1, 3);
        double mode = modeAfter(0, 0);
        double best = IntStream.range(0, 1000)
                .mapToObj(i -> i / 1000.0)
                .max(Comparator.comparingDouble(x -> 0.65 * density(x, 1) + 0.7 * density(x - 1, 3)))
                .orElseThrow();
        assertThat(mode).isCloseTo(best, within(0.01));
    }

    @Test
    void equation12TakesTheHigherOfTwoFarModes() {
        gaussian(0, 0.4f, 0, 1);
        gaussian(1, 0.6f, 50, 1);
        assertThat(modeAfter(50, 0)).isCloseTo(50, within(1e-4));
    }

    @Test
    void equation15IsTheLikelihoodTimesTheWidenedPrediction() {
        gaussian(0, 0.3f, 0, 1);
        gaussian(1, 0.7f, 2, 3);
        float[] z = {3, 2};
        filter.update(store, 0, z, 0);
        Blend mode = filter.mode();
        double logWeight = filter.logWeight(store, 0, mode);
        filter.write(store, 0, z, 0);
        assertThat(mode.shares[1]).isBetween(0.1f, 0.9f);
        double x = mode.shares[1] * store.means[2];
        double y = mode.shares[1] * store.means[3];
        assertThat(logWeight)
                .isCloseTo(
                        -Math.pow(Math.hypot(3 - x, 2 - y), 2) / (2 * 0.5)
                                + Math.log(0.3 * density(Math.hypot(x, y), 2) + 0.7 * density(Math.hypot(x - 2, y), 4)),
                        within(1e-4));
        assertThat(store.apart[1]).isCloseTo(store.means[2] * store.means[2] + store.means[3] * store.means[3], CLOSE);
    }

    /** A two-dimensional Gaussian, without its 2 pi. */
    private static double density(double offset, double variance) {
        return Math.exp(-offset * offset / (2 * variance)) / variance;
    }
}
