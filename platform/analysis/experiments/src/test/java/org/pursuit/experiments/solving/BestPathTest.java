package org.pursuit.experiments.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;

class BestPathTest {
    private static final Box BOX = new Box(0, 0, 10, 10);

    private static Option option(String source, Box box) {
        return new Option(new Estimate(box, true, 1), source, 0);
    }

    @Test
    void oneFramesBetterLookDoesNotPullThePathAway() {
        List<Option> both = List.of(option("near", BOX), option("far", BOX.shifted(80, 0)));
        double[][] odds = {{2, -2}, {2, -2}, {0, 4}, {2, -2}, {2, -2}};
        Option key = option("near", BOX);
        assertThat(new BestPath(key, Collections.nCopies(5, both), odds, key, 0.05).taken)
                .containsOnly(0);
    }

    @Test
    void twoWaysThatAreAlikeShareTheProbability() {
        List<Option> both = List.of(option("left", BOX.shifted(-2, 0)), option("right", BOX.shifted(2, 0)));
        double[][] odds = new double[30][];
        Arrays.fill(odds, new double[] {4, 4});
        BestPath path = new BestPath(option("key", BOX), Collections.nCopies(30, both), odds, null, 0.05);
        assertThat(path.marginals[15]).containsExactly(new double[] {0.5, 0.5}, within(0.02));
    }
}
