package org.pursuit.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Particles;

class WeightsTest {
    @Test
    void logWeightsFarBelowZeroStillNormalise() {
        double[] weights = {-5000, -5000 + Math.log(3)};
        Weights.normalise(weights);
        assertThat(weights).containsExactly(new double[] {0.25, 0.75}, within(1e-9));
    }

    @Property(seed = "1")
    void offspringAreWithinOneOfTheirExpectedNumber(@ForAll Random random) {
        double[] weights = random.doubles(50, -6, 0).toArray();
        Weights.normalise(weights);
        int[] ancestors = new int[50];
        Weights.resample(weights, random.nextDouble(), ancestors);
        IntStream.range(0, 50)
                .forEach(i -> assertThat((double)
                                Arrays.stream(ancestors).filter(a -> a == i).count())
                        .isCloseTo(50 * weights[i], within(1.0)));
    }

    @Test
    void equation6AveragesOverTheUnflaggedParticlesAlone() {
        Particles particles = Particles.of(new Box(0, 0, 10, 10), new Box(40, 0, 30, 10), new Box(900, 900, 10, 10));
        particles.hidden()[2] = true;
        double[] weights = {0.3, 0.1, 0.6};
        assertThat(Weights.best(particles, weights)).isZero();
        assertThat(Weights.mean(particles, weights, 0, Double.POSITIVE_INFINITY)
                        .box()
                        .overlap(new Box(10, 0, 15, 10)))
                .isCloseTo(1, within(1e-9));
        assertThat(Weights.mean(particles, weights, 0, 20).box()).isEqualTo(new Box(0, 0, 10, 10));
        assertThat(Weights.flagged(particles, weights)).isEqualTo(0.6);
    }
}
