package org.pursuit.system.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Plugins;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.Digests;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TinyNetworks;
import org.pursuit.system.support.UiDriver;

/** The inference service and the detector onnx, on networks that the test builds. */
class NetworksTest {
    private static final String NAMES = "{0: 'person', 1: \"driver's seat\", 2: 'dog'}";

    @TempDir
    Path folder;

    private static <T> T withNetwork(Path file, Function<Network, T> work) {
        Plugins plugins = Plugins.installed();
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
                Network network = new Context(plugins, backend, 1).network(file.toString())) {
            return work.apply(network);
        }
    }

    @Test
    void aCropIsResampledPaddedAndRunThroughTheNetwork() throws IOException {
        byte[] rgb = new byte[3 * 8 * 8];
        IntStream.range(0, rgb.length).forEach(i -> rgb[i] = (byte) (200 - 80 * (i % 3)));
        Tensor halfOutside = Tensor.crop(new Frame(1, 8, 8, rgb), Pose.frontal(new Box(-8, 0, 16, 8)), 4, 4, 0x000A14);
        float[] means = withNetwork(
                TinyNetworks.means(folder.resolve("m.onnx"), 4),
                network -> network.run(halfOutside.bgr()).values());
        assertThat(means).containsExactly(30, 65, 100);
    }

    @Test
    void aWrongShapeAndADamagedFileAreNamed() throws IOException {
        Path file = TinyNetworks.means(folder.resolve("m.onnx"), 4);
        assertThatThrownBy(() -> withNetwork(file, network -> network.run(new Tensor(new float[12], 1, 3, 2, 2))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[1, 3, 4, 4], not [1, 3, 2, 2]");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertThatThrownBy(() -> withNetwork(file, Network::inputs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("m.onnx is damaged");
    }

    /** In the input of 64 x 64: a person, a weaker double of it, a dog in the same place, and a person below the threshold. */
    private Path yolo(String layout, String names) throws IOException {
        float[][] finds = {
            {20, 30, 8, 16, 0.9f, 0}, {21, 30, 8, 16, 0.8f, 0}, {20, 30, 8, 16, 0.5f, 2}, {50, 30, 8, 8, 0.1f, 0}
        };
        int rows = 20;
        int fields = layout.equals("v5") ? 8 : layout.equals("v8") ? 7 : 6;
        float[] values = new float[rows * fields];
        for (int row = 0; row < finds.length; row++) {
            float[] f = finds[row];
            float[] line = Arrays.copyOf(f, fields);
            if (fields == 6) {
                line = row == 1
                        ? new float[6]
                        : new float[] {f[0] - f[2] / 2, f[1] - f[3] / 2, f[0] + f[2] / 2, f[1] + f[3] / 2, f[4], f[5]};
            } else {
                Arrays.fill(line, fields - 3, fields, 0);
                line[fields - 3 + (int) f[5]] = fields == 8 ? 1 : f[4];
            }
            for (int field = 0; field < fields; field++) {
                values[fields == 7 ? field * rows + row : row * fields + field] = line[field];
            }
        }
        return TinyNetworks.constant(
                folder.resolve("y.onnx"),
                64,
                fields == 7 ? new Tensor(values, 1, fields, rows) : new Tensor(values, 1, rows, fields),
                names);
    }

    private Outcome detect(Path model, String classes) throws IOException {
        return Outcome.of(
                "detect",
                Samples.images(folder, 1).resolve("f1.png"),
                "--detector",
                "onnx",
                "--set",
                "model=" + model,
                "--set",
                "classes=" + classes);
    }

    /** A frame of 320 x 240 shrinks by 5, with 8 rows of grey above it. */
    @ParameterizedTest
    @CsvSource({"v5, true", "v5, false", "v8, true", "v8, false", "end-to-end, true", "end-to-end, false"})
    void everyLayoutGivesTheSameBoxesInTheFrame(String layout, boolean named) throws IOException {
        Path model = yolo(layout, named ? NAMES : "");
        assertThat(detect(model, "").succeeded().out().replaceAll(".*png,", ""))
                .endsWith(
                        named
                                ? "yaw,class\n80,70,40,80,0.9,,person\n80,70,40,80,0.5,,dog\n"
                                : "yaw\n80,70,40,80,0.9,\n80,70,40,80,0.5,\n");
        assertThat(detect(model, named ? "Dog, driver's seat" : "2")
                        .succeeded()
                        .out()
                        .replaceAll(".*png,", ""))
                .endsWith(named ? "yaw,class\n80,70,40,80,0.5,,dog\n" : "yaw\n80,70,40,80,0.5,\n");
    }

    @Test
    void aWrongClassOrNetworkIsNamed() throws IOException {
        detect(yolo("v8", NAMES), "persn").wasRefusedWith("did you mean 'person'");
        detect(TinyNetworks.means(folder.resolve("m.onnx"), 64), "").wasRefusedWith("[1, 3, 1, 1]", "no YOLO detector");
    }

    @Test
    void aRunsRecordHoldsTheNetworksDigest() throws IOException {
        Path model = yolo("v8", NAMES);
        Outcome.of(
                        "compare",
                        Samples.otb(folder.resolve("s"), 3),
                        "--trackers",
                        "multihead",
                        "--set",
                        "detector=onnx",
                        "--set",
                        "detector-settings=model=" + model,
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/runs/multihead/s/seed-1/run.json"))
                .content()
                .contains(Digests.sha256(model));
    }

    @Test
    void aDeviceWithoutItsProviderIsRefusedBeforeAnyWork() throws IOException {
        String missing = "needs ONNX Runtime's cuda provider";
        Outcome.of("track", "scene:pillar", "--device", "cuda").wasRefusedWith(missing);
        Outcome.of("compare", "scene:pillar", "--trackers", "kcf", "--out", folder, "--device", "cuda")
                .wasRefusedWith(missing);
        Outcome.of("detect", Samples.images(folder, 1), "--device", "gpu").wasRefusedWith("unknown device 'gpu'");
    }

    /** The login node does not check the device, so only the task can have said this. */
    @Test
    void theDeviceReachesAScriptsSlurmTasks() throws Exception {
        String configuration = System.getProperty("pursuit.slurm", "");
        assumeTrue(!configuration.isEmpty(), "no cluster: pass -Dpursuit.slurm=SLURM.CONF, as .ci/run does");
        Files.writeString(
                folder.resolve("s.groovy"),
                "compare(trackers: 'multihead:detector=onnx:detector-settings=model="
                        + yolo("v8", NAMES).getFileName() + "', on: scene('pillar'), executor: 'slurm', out: 'out')");
        new Launcher(folder).with("SLURM_CONF", configuration).pursuit("run", "--device", "cuda:1", "s.groovy");
        try (Stream<Path> files = Files.walk(folder.resolve("out/runs"))) {
            assertThat(files.filter(file -> file.endsWith("run.json"))
                            .findFirst()
                            .orElseThrow())
                    .content()
                    .contains("the device cuda:1 needs");
        }
    }

    /** The tracker does nothing but load, so all but a sliver of the step's time is loading. */
    @Test
    void loadingANetworkIsNotTrackingTime() throws IOException {
        Path file =
                TinyNetworks.constant(folder.resolve("large.onnx"), 4, new Tensor(new float[4_000_000], 4_000_000), "");
        TrackerPlugin loader = new TrackerPlugin() {
            @Override
            public String id() {
                return "loader";
            }

            @Override
            public String help() {
                return "";
            }

            @Override
            public Tracker create(Settings settings, Context context) {
                return new Tracker() {
                    @Override
                    public void start(Frame frame, Box target) {
                        context.network(file.toString()).close();
                    }

                    @Override
                    public Estimate track(Frame frame) {
                        throw new UnsupportedOperationException();
                    }
                };
            }
        };
        try (Run run = new Run(Samples.environment(), new TrackerVariant(loader), Run.Options.seeded(1))) {
            long before = System.nanoTime();
            run.start(new Frame(1, 8, 8, new byte[3 * 8 * 8]), new Box(2, 2, 4, 4));
            assertThat(run.stats().trackerSeconds()).isLessThan((System.nanoTime() - before) / 1e9 / 2);
        }
    }

    @Test
    void aMissingModelGivesOneLineWithTheCommandAndTheWindowOffersIt() throws Exception {
        Launcher launcher = new Launcher(Files.createDirectory(folder.resolve("shell")));
        launcher.pursuit("track", "scene:pillar", "--tracker", "pursuit-net")
                .wasRefusedWith("'pursuit models get nanotrack'");
        launcher.pursuit("compare", "scene:pillar", "--trackers", "kcf,face-mesh", "--out", "out")
                .wasRefusedWith("'pursuit models get face-mesh yunet'");
        launcher.pursuit("compare", "scene:pillar", "--trackers", "lightfc", "--out", "out")
                .wasRefusedWith("'pursuit models add lightfc FOLDER'");
        assertThat(launcher.pursuit("models").succeeded().out())
                .containsPattern("nanotrack +not installed +Apache-2.0 +2.6 MB");
        try (UiDriver ui = new UiDriver(folder, "scene:pillar")) {
            ui.await("frame", "^1 / 90");
            ui.say("click", "trackers", "nanotrack", 0);
            ui.say("key", "F5");
            ui.await("Download the model", "true");
            ui.menu("Tools", "Models…");
            ui.await("model yunet", "not installed");
            ui.say("click", "Close");
            ui.await("runs", "^(?!(?s).*running)");
            ui.quit();
        }
    }
}
