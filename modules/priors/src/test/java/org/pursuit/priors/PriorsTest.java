package org.pursuit.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;
import org.pursuit.priors.memory.MemoryPrior;

class PriorsTest {
    private static final Frame FRAME = new Frame(1, 1, 1, new byte[3]);

    private static Box at(double x) {
        return Box.centred(x, 0, 20, 20);
    }

    private static Prior seeing(PriorPlugin plugin, Map<String, ?> changes, double... path) {
        Prior prior = plugin.create(Settings.of(plugin.parameters(), changes), new Context(null, null, 1));
        prior.start(FRAME, at(path[0]));
        for (int t = 1; t < path.length; t++) {
            prior.prepare(FRAME, List.of());
            prior.observe(
                    Double.isNaN(path[t]) ? new Estimate(at(-500), false, 0) : new Estimate(at(path[t]), true, 1));
        }
        return prior;
    }

    private static double[] draws(Prior prior, double from, Detection... detections) {
        prior.prepare(FRAME, List.of(detections));
        return IntStream.range(0, 4000)
                .mapToDouble(i -> {
                    Particles particle = Particles.of(at(from));
                    prior.move(particle, 0);
                    return particle.centreX()[0];
                })
                .toArray();
    }

    private static double shareNear(double[] draws, double x) {
        return Arrays.stream(draws).filter(draw -> Math.abs(draw - x) < 10).count() / (double) draws.length;
    }

    @Test
    void equation5IsUniformRoundTheVelocityShiftedState() {
        // v = 0.5 * (0.5 * 8) + 0.5 * 4 = 4, and b = 0.5 * 20.
        DoubleSummaryStatistics x = Arrays.stream(
                        draws(seeing(new UniformWalk(), Map.of("velocity-rate", 0.5, "reach", 0.5), 0, 8, 12), 12))
                .summaryStatistics();
        assertThat(new double[] {x.getMin(), x.getAverage(), x.getMax()})
                .containsExactly(new double[] {6, 16, 26}, within(0.3));
    }

    @Test
    void memoryPredictsWhatFollowedTheSameTrajectoryBefore() {
        double[] draws = draws(
                seeing(
                        new MemoryPrior(),
                        Map.of(),
                        0,
                        100,
                        200,
                        300,
                        700,
                        800,
                        900,
                        1000,
                        1100,
                        1200,
                        1300,
                        0,
                        100,
                        200,
                        300),
                300);
        assertThat(shareNear(draws, 700)).isGreaterThan(0.4);
    }

    @Test
    void memorySpreadsEvenlyAfterALongLossAndStoresNoHiddenState() {
        double[] path = DoubleStream.concat(
                        DoubleStream.of(0, 100, 200, 300),
                        DoubleStream.generate(() -> Double.NaN).limit(100))
                .toArray();
        Prior prior = seeing(new MemoryPrior(), Map.of("recency", 0.5), path);
        double[] draws = draws(prior, 300);
        assertThat(DoubleStream.of(0, 100, 200, 300).map(x -> shareNear(draws, x)))
                .allMatch(share -> Math.abs(share - 0.25) < 0.03);
        assertThat(prior.memory()).hasSize(4);
    }

    @Test
    void memoryForgetsTheOldestStatesFirst() {
        assertThat(seeing(new MemoryPrior(), Map.of("capacity", 2, "forget", "oldest"), 0, 100, 200)
                        .memory())
                .extracting(stored -> stored.state().box())
                .containsExactly(at(100), at(200));
    }

    @Test
    void detectionsShareTheParticlesEquallyAndNoneHandsThemOn() {
        Prior prior = seeing(new DetectionPrior(), Map.of(), 0);
        assertThat(shareNear(draws(prior, 0, new Detection(at(200), 9), new Detection(at(400), 1)), 400))
                .isCloseTo(0.5, within(0.03));
        assertThat(prior.prepare(FRAME, List.of())).isFalse();
    }

    @Test
    void aFullMemoryKeepsPlacesThatItSawOnlyOnce() {
        double[] path = DoubleStream.concat(
                        DoubleStream.of(0, 100, 200),
                        DoubleStream.generate(() -> 300).limit(500))
                .toArray();
        assertThat(seeing(new MemoryPrior(), Map.of("capacity", 10), path).memory())
                .hasSize(10)
                .extracting(stored -> stored.state().box())
                .contains(at(0), at(100), at(200));
    }

    @Test
    void aDoubtfulEstimateIsNotStoredAndHalfTheParticlesWalkOnFromIt() {
        Prior prior = seeing(new MemoryPrior(), Map.of("store-above", 0.5), 0);
        prior.observe(new Estimate(at(200), true, 0.4));
        assertThat(shareNear(draws(prior, 200), 200)).isCloseTo(0.5, within(0.03));
        assertThat(prior.memory()).hasSize(1);
    }
}
