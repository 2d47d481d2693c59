package org.pursuit.system.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.Plane;
import org.pursuit.api.Plugins;
import org.pursuit.evaluation.Confidence;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.Run;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TestHome;

/** Floors for the trackers and detectors that need the real models, on real footage. */
class PublishedModelsTest {
    @TempDir
    Path folder;

    private static String data(String name) {
        TestHome.assumeModels();
        return Samples.data(name).toString();
    }

    private Results compare(String tracker, Object... more) {
        Outcome.of(Stream.concat(Stream.of("compare", "--trackers", tracker, "--out", folder), Stream.of(more))
                        .toArray())
                .succeeded();
        return Results.open(Samples.environment(), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nanotrack", "pursuit-net", "lightfc", "pursuit-net:network=lightfc"})
    void theNetworkFollowsAJumpingHorse(String tracker) {
        assertThat(Protocol.OTB.headlineScore(compare(tracker, data("wide/tune/davis-horsejump-high.mp4"))
                        .trials(tracker)))
                .isGreaterThan(0.72);
    }

    @Test
    void nanotrackHasTheScoreOfItsReference() {
        assertThat(Protocol.OTB.headlineScore(
                        compare("nanotrack", data("wide/tune"), "--jobs", 2).trials("nanotrack")))
                .isCloseTo(0.687, within(0.02));
    }

    @Test
    void pursuitNetCallsABlockedViewHiddenAndRegainsTheTarget() {
        Map<String, Double> scores =
                Protocol.PTB.score(compare("pursuit-net", data("otb/Man"), "--stress", "block:from=44:frames=40")
                        .trials("pursuit-net"));
        assertThat(scores.get("hidden_recall")).isGreaterThan(0.95);
        assertThat(scores.get("recovery_frames")).isLessThanOrEqualTo(3);
    }

    /** It loses the gull among others, and the car in its smoke. */
    @Test
    void pursuitNetIsSeldomSureWhenItIsLost() {
        Map<String, Double> shares = Confidence.score(compare(
                        "pursuit-net",
                        data("wide/tune/dtb70-Gull2.mp4"),
                        data("wide/tune/davis-drift-chicane.mp4"),
                        data("wide/tune/davis-blackswan.mp4"))
                .trials("pursuit-net"));
        assertThat(shares.get("sure_when_lost")).isLessThan(0.2);
        assertThat(shares.get("sure_when_on")).isGreaterThan(0.3);
    }

    @Test
    void theNetworksHeatMapIsHottestOnTheTarget() {
        Clip clip = Samples.environment().clips(data("otb/Man")).get(0);
        try (Run run =
                new Run(Samples.environment(), Samples.environment().tracker("pursuit-net"), Run.Options.seeded(1))) {
            run.follow(clip, (frame, estimate) -> {});
            Plane map = run.likeness("siamese").get(0);
            int hottest = IntStream.range(0, map.grid().cells())
                    .boxed()
                    .max(Comparator.comparingDouble(cell -> map.values()[cell]))
                    .orElseThrow();
            Box truth = clip.truth().orElseThrow().at(clip.length()).box();
            assertThat(map.grid().imageX(hottest % map.grid().columns()))
                    .isCloseTo(truth.centreX(), within(truth.width() / 3));
            assertThat(map.values()[hottest]).isGreaterThan(map.values()[0] + 0.5f);
        }
    }

    @Test
    void theAblationsFirstRowIsPursuitNetsScore() throws IOException {
        Outcome.of(
                        "run",
                        Launcher.CHECKOUT.resolve("scripts/network-ablation.groovy"),
                        data("wide/tune/davis-blackswan.mp4"),
                        folder,
                        1)
                .succeeded();
        assertThat(Double.parseDouble(Files.readAllLines(folder.resolve("ablation.csv"))
                        .get(1)
                        .split(",")[1]))
                .isGreaterThan(0.5)
                .isCloseTo(
                        Protocol.OTB.headlineScore(Results.open(Samples.environment(), folder.resolve("fast"))
                                .trials("pursuit-net")),
                        within(1e-5));
    }

    @Test
    void faceMeshHasTheYawOfPointingsPans() {
        Map<String, Double> scores =
                Protocol.POSE.score(compare("face-mesh", data("pointing04")).trials("face-mesh"));
        assertThat(scores.get("yaw_error")).isLessThan(10);
    }

    @Test
    void yunetFindsDavid() {
        Clip clip = Samples.environment().clips(data("otb/David")).get(0);
        Plugins plugins = Plugins.installed();
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
                Detector yunet = new Context(plugins, backend, 1).detector("yunet")) {
            assertThat(Samples.all(clip).stream()
                            .filter(frame -> frame.number() % 5 == 0
                                    && yunet.detect(frame).stream()
                                            .noneMatch(find -> find.box()
                                                            .overlap(clip.truth()
                                                                    .orElseThrow()
                                                                    .at(frame.number())
                                                                    .box())
                                                    > 0.3))
                            .count())
                    .isLessThan(4);
        }
    }

    @Test
    void bothEnginesRunUnderTheWorkbenchsModules() throws Exception {
        TestHome.assumeModels();
        assertThat(new Launcher(folder)
                        .with("PURSUIT_HOME", System.getProperty("pursuit.home"))
                        .pursuit("doctor", "--workbench")
                        .succeeded()
                        .out())
                .contains("offers the same");
    }
}
