package org.pursuit.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.assignment.Assignment;

class MotTest {
    private static Sighting at(int frame, int id, double x, int category) {
        return new Sighting(frame, id, new Box(x, 0, 10, 10), true, category);
    }

    @Test
    void aSwitchIsJudgedAgainstTheLastMatchHoweverLongAgo() {
        List<Sighting> truth = IntStream.rangeClosed(1, 4)
                .mapToObj(frame -> at(frame, 1, 0, 1))
                .toList();
        Map<String, Double> scores = Mot.score(List.of(at(1, 7, 0, 1), at(2, 7, 0, 1), at(4, 8, 0, 1)), truth);
        assertThat(scores)
                .containsEntry("id_switches", 1.0)
                .containsEntry("mota", 0.5)
                .containsEntry("idf1", 4 / 7.0);
        assertThat(scores.get("hota")).isCloseTo(Math.sqrt(0.75 * (2 * 0.5 + 0.25) / 3), within(1e-12));
    }

    @Test
    void aFindOnADistractorIsNeitherRightNorWrong() {
        assertThat(Mot.score(List.of(at(1, 1, 0, 1), at(1, 2, 50, 1)), List.of(at(1, 1, 0, 1), at(1, 2, 50, 8))))
                .containsEntry("mota", 1.0);
    }

    @Property(seed = "1")
    void theAssignmentMatchesTryingEveryPairing(@ForAll Random random) {
        int columns = 1 + random.nextInt(5);
        double[][] scores = Stream.generate(
                        () -> random.ints(columns, 0, 6).asDoubleStream().toArray())
                .limit(1 + random.nextInt(5))
                .toArray(double[][]::new);
        int[] best = Assignment.best(scores);
        assertThat(Arrays.stream(best).filter(column -> column >= 0)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, best.length)
                        .mapToDouble(row -> best[row] < 0 ? 0 : scores[row][best[row]])
                        .sum())
                .isEqualTo(exhaustive(scores, 0, 0));
    }

    private static double exhaustive(double[][] scores, int row, int taken) {
        return row == scores.length
                ? 0
                : IntStream.range(0, scores[0].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToDouble(column -> scores[row][column] + exhaustive(scores, row + 1, taken | 1 << column))
                        .reduce(exhaustive(scores, row + 1, taken), Math::max);
    }
}
