package org.pursuit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChanceTest {
    @Test
    void gaussiansHaveTheNormalDistributionsShares() {
        double[] draws = DoubleStream.generate(new Chance(1)::nextGaussian)
                .limit(1_000_000)
                .toArray();
        Map.of(-3.6, 0.000159, -2.0, 0.02275, 0.0, 0.5, 0.3, 0.617911, 1.0, 0.841345, 3.0, 0.99865)
                .forEach((bound, share) -> assertThat(Arrays.stream(draws)
                                        .filter(draw -> draw < bound)
                                        .count()
                                / 1e6)
                        .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / 1e6))));
    }

    @Test
    void sinesAreExactToAFloat() {
        IntStream.rangeClosed(-2000, 2000)
                .mapToDouble(i -> 0.37 * i)
                .forEach(degrees -> assertThat((double) Angles.sin(degrees))
                        .isCloseTo(Math.sin(Math.toRadians(degrees)), within(1e-7)));
    }

    @Test
    void seedingAgainStartsTheSameNumbers() {
        Chance chance = new Chance(7);
        double first = chance.nextGaussian();
        chance.setSeed(7);
        assertThat(chance.nextGaussian()).isEqualTo(first).isNotEqualTo(new Chance(8).nextGaussian());
    }
}
