package org.pursuit.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TuningTest {
    @Test
    void theHeldOutSequenceHasNoSayInTheChoice() {
        double[][] scores = {{0.9, 0.4, 0.4}, {0.1, 0.5, 0.5}};
        assertThat(IntStream.of(0, 1, 2, -1).map(held -> Tuning.bestWithout(scores, held)))
                .containsExactly(1, 0, 0, 0);
    }
}
