package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import org.pursuit.experiments.Results;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Published scores, and floors for the trackers' accuracy. Speed is left to the benchmarks. */
class RealFootageTest {
    @TempDir
    Path folder;

    private static Path data(String name) {
        return Samples.data(name);
    }

    private Results compare(List<Clip> clips, String... trackers) {
        return compare(List.of(1L, 2L, 3L), clips, trackers);
    }

    /** One seed keeps this quick. The floors lie further below the scores than seeds spread them. */
    private Results compareOnOtb(String... trackers) {
        return compare(List.of(1L), clips("otb"), trackers);
    }

    private Results compare(List<Long> seeds, List<Clip> clips, String... trackers) {
        return new Experiment(
                        Stream.of(trackers).map(Samples.environment()::tracker).toList(),
                        clips,
                        seeds,
                        "auto",
                        Map.of())
                .run(Samples.environment(), folder, new Execution.Local(2));
    }

    private static List<Clip> clips(String name) {
        return Samples.environment().clips(data(name).toString());
    }

    @ParameterizedTest
    @CsvSource({"David, 0.2492, 0.3291", "Girl, 0.7345, 1", "Coke, 0.6647, 0.9485"})
    void otbScoresMatchTheGot10kToolkit(String name, double auc, double precision) throws IOException {
        JsonNode scores = Outcome.of(
                        "score",
                        data("scores/otb/" + name + ".struck.txt"),
                        data("otb/" + name + "/groundtruth_rect.txt"),
                        "--json")
                .json();
        assertThat(values(scores, "auc", "precision")).containsExactly(new double[] {auc, precision}, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"TUD-Campus, 0.5265, 0.5577, 0.3914", "TUD-Stadtmitte, 0.5640, 0.6446, 0.3978"})
    void motScoresMatchTrackEval(String name, double mota, double idf1, double hota) throws IOException {
        JsonNode scores = Outcome.of(
                        "score",
                        data("scores/mot/results/" + name + ".txt"),
                        data("scores/mot/" + name),
                        "--protocol",
                        "mot",
                        "--json")
                .json();
        assertThat(values(scores, "mota", "idf1", "hota", "id_switches"))
                .containsExactly(new double[] {mota, idf1, hota, 7}, within(5e-5));
    }

    @Test
    void princetonScoresMatchEquation11() throws IOException {
        JsonNode scores = Outcome.of(
                        "score",
                        data("scores/ptb/new_ex_occ4.3dt.txt"),
                        data("scores/ptb/new_ex_occ4.truth.txt"),
                        "--protocol",
                        "ptb",
                        "--json")
                .json();
        assertThat(values(scores, "mean_overlap", "success_50"))
                .containsExactly(new double[] {0.7063, 50 / 51.0}, within(5e-5));
    }

    @Test
    void bothLayoutsOfTheBagGiveTheSameDepth() {
        assertThat(Samples.all(clips("rgbd/ptb-layout").get(0)))
                .extracting(frame -> Arrays.hashCode(frame.depth()))
                .isEqualTo(Samples.all(clips("rgbd/bag").get(0)).stream()
                        .limit(11)
                        .map(frame -> Arrays.hashCode(frame.depth()))
                        .toList());
    }

    @Test
    void theTrackersReachTheirFloorsOnOtb() {
        Results results = compareOnOtb("rbpf", "oapft", "acpf", "struck", "kcf");
        assertThat(results.sequences()).hasSize(13);
        assertThat(results.failures()).isEmpty();
        Map.of("oapft", 0.54, "rbpf", 0.46, "acpf", 0.36, "struck", 0.45)
                .forEach((tracker, floor) -> assertThat(Protocol.OTB.headlineScore(results.trials(tracker)))
                        .as(tracker)
                        .isGreaterThan(floor));
        assertThat(Protocol.OTB.headlineScore(results.trials("kcf"))).isCloseTo(0.238, within(0.005));
    }

    @Test
    void theDefaultTrackerBeatsCsrtsScoreAndSeldomCallsTheTargetHidden() {
        List<List<Trial>> trials = compareOnOtb("pursuit").trials("pursuit");
        assertThat(Protocol.OTB.headlineScore(trials)).isGreaterThan(0.65);
        assertThat(Protocol.PTB.score(trials).get("mi_rate")).isLessThan(0.05);
    }

    /** A turning cart, a man who bends, a tumbling bag, a car in grey, and a gull that it loses. */
    @Test
    void theDefaultTrackerKeepsItsFloorsAndKnowsWhenItIsLost() {
        Map<String, Double> floors = Map.of(
                "davis-soapbox", 0.55, "uav-person11", 0.6, "vot15-bag", 0.72, "otb-Car4", 0.6, "dtb70-Gull2", 0.1);
        Results results = compare(
                List.of(1L, 2L),
                floors.keySet().stream()
                        .flatMap(name -> clips("wide/tune/" + name + ".mp4").stream())
                        .toList(),
                "pursuit");
        assertThat(results.sequences())
                .allSatisfy(clip -> assertThat(results.trials("pursuit", clip))
                        .hasSize(2)
                        .allSatisfy(trial ->
                                assertThat(Otb.auc(trial)).as(clip.name()).isGreaterThan(floors.get(clip.name()))));
        Map<String, Double> confidence = Confidence.score(results.trials("pursuit"));
        assertThat(confidence.get("sure_when_lost")).isLessThan(0.3);
        assertThat(confidence.get("hidden_when_on")).isLessThan(0.03);
        assertThat(confidence.get("sure_when_on")).isGreaterThan(0.7);
    }

    @Test
    void oapftFollowsTheBagWithoutCallingItHidden() {
        Map<String, Double> scores =
                Protocol.PTB.score(compare(clips("rgbd/bag"), "oapft").trials("oapft"));
        assertThat(scores.get("auc")).isGreaterThan(0.7);
        assertThat(scores.get("mi_rate")).isLessThanOrEqualTo(0.02);
    }

    @Test
    void oapftCallsTheBagHiddenAndRegainsIt() {
        Clip bag = clips("rgbd/bag").get(0);
        Results results = compare(
                List.of(1L),
                Map.of("right", 20, "up", 45, "left", 70, "down", 95).entrySet().stream()
                        .map(each -> bag.stress(
                                        Map.of("direction", each.getKey(), "from", each.getValue(), "frames", 30),
                                        "occluder")
                                .named(each.getKey()))
                        .toList(),
                "oapft",
                "oi-svm");
        Map<String, Double> scores = Protocol.PTB.score(results.trials("oapft"));
        assertThat(scores.get("auc"))
                .isGreaterThan(0.7)
                .isGreaterThan(Protocol.PTB.headlineScore(results.trials("oi-svm")));
        assertThat(scores.get("hidden_recall")).isGreaterThanOrEqualTo(0.9);
        assertThat(scores.get("recovery_frames")).isLessThanOrEqualTo(3);
    }

    @Test
    void oapftRegainsBothRunnersAfterThePoleWithNoDepth() {
        assertThat(compare(clips("otb/Jogging"), "oapft").trials("oapft").stream()
                        .flatMap(List::stream))
                .hasSize(6)
                .allSatisfy(trial -> assertThat(IntStream.rangeClosed(100, 307)
                                .filter(frame -> trial.track().at(frame).visible() && trial.overlap(frame) > 0.5)
                                .count())
                        .isGreaterThan(180));
    }

    @Test
    void theGirlKeepsHerIdThroughHerTurnsAndBehindTheMan() {
        assertThat(compare(clips("otb/Girl"), "multihead").trials("multihead").stream()
                        .flatMap(List::stream))
                .hasSize(3)
                .allSatisfy(trial -> assertThat(IntStream.rangeClosed(1, 500)
                                .filter(frame -> trial.overlap(frame) > 0.3)
                                .count())
                        .isGreaterThan(450));
    }

    private static double[] values(JsonNode scores, String... names) {
        return Stream.of(names).mapToDouble(name -> scores.get(name).asDouble()).toArray();
    }
}
