package org.pursuit.experiments.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.evaluation.Otb;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

class FittingTest {
    private static final Box TARGET = new Box(100, 100, 40, 40);
    private static final Weighing NOTHING = new Weighing(Map.of());

    @TempDir
    Path folder;

    /** A twin stands beside the target. One kind of evidence tells them apart, and the other is noise. */
    private static Recording recording(int seed) {
        Random random = new Random(seed);
        Box twin = TARGET.shifted(45, 0);
        BiFunction<Box, Double, Observation.Proposal> proposal = (box, mean) -> new Observation.Proposal(
                box,
                new TreeMap<>(Map.of("a.telling", mean + random.nextGaussian(), "a.noise", random.nextGaussian())));
        return new Recording(
                "run " + seed,
                "footage " + seed,
                new Box(0, 0, 400, 300),
                TARGET,
                IntStream.range(0, 100)
                        .mapToObj(t -> new Recording.Step(
                                new Observation(
                                        List.of(proposal.apply(twin, -1.0), proposal.apply(TARGET, 1.0)),
                                        0,
                                        0,
                                        List.of(),
                                        false),
                                Label.visible(TARGET),
                                TARGET,
                                TARGET))
                        .toList());
    }

    @Test
    void logisticRegressionOnAConstantGivesTheLogOfTheOdds() {
        double[][] one = {{1}};
        assertThat(ConditionalLogit.fit(
                        List.of(new ConditionalLogit.Choice(one, 0, 30), new ConditionalLogit.Choice(one, -1, 10)),
                        new double[] {1e-9},
                        new double[1]))
                .containsExactly(new double[] {Math.log(3)}, within(1e-3));
    }

    /** Between two normal distributions of variance 1, the log odds rise by the distance of their means. */
    @Test
    void theFitFindsTheEvidenceThatTells() {
        Fitting fitting = new Fitting(
                IntStream.range(0, 160).mapToObj(FittingTest::recording).toList(),
                NOTHING,
                List.of("constant", "a.telling", "a.noise")::contains);
        assertThat(fitting.weighing().rows().get("a.telling").target()).isCloseTo(2, within(0.2));
        assertThat(fitting.weighing().rows().get("a.noise").target()).isCloseTo(0, within(0.15));
        assertThat(fitting.heldOut()).hasSize(160).allMatch(trial -> Otb.auc(trial) > 0.7);
    }

    @Test
    void aRecordingComesBackWholeOrNotAtAll() throws IOException {
        Path file = folder.resolve("run");
        recording(1).write(file);
        assertThat(Recording.read(file)).contains(recording(1));
        byte[] bytes = Files.readAllBytes(file);
        assertThat(Recording.read(Files.write(file, Arrays.copyOf(bytes, bytes.length - 3))))
                .isEmpty();
    }
}
