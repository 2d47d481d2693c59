package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** No finished result is lost to a failure, and none is reused after what decides it has changed. */
class StoredRunsTest {
    @TempDir
    Path folder;

    private Path footage;

    @BeforeEach
    void writeFootage() throws IOException {
        footage = Samples.otb(folder.resolve("s"), 5);
    }

    @Test
    void aFailedTrackSparesTheEarlierOne() throws IOException {
        Path track = Files.writeString(folder.resolve("t.csv"), "earlier");
        Files.write(footage.resolve("img/f4.png"), new byte[0]);
        assertThat(Outcome.of("track", footage, "--tracker", "kcf", "--out", track)
                        .status())
                .isEqualTo(2);
        assertThat(track).hasContent("earlier");
        assertThat(folder.resolve("t.csv.partial")).content().hasLineCount(4);
    }

    @Test
    void aFailedRunLeavesItsFinishedPredecessor() throws IOException {
        Function<String, Outcome> compare = features -> Outcome.of(
                "compare",
                footage,
                "--trackers",
                "oapft",
                "--set",
                "features=" + features,
                "--out",
                folder.resolve("out"));
        compare.apply("C").succeeded();
        Map<Path, String> finished = Samples.tracks(folder.resolve("out"));
        assertThat(compare.apply("D").err()).contains("needs depth");
        assertThat(folder.resolve("out/report.html")).content().contains("Failed runs");
        assertThat(Samples.tracks(folder.resolve("out"))).isEqualTo(finished).hasSize(1);
        assertThat(compare.apply("C").succeeded().err()).contains("1 stored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "double[] w = [VALUE]|w[0]|1",
                "def k = VALUE; def helper = { k }|helper()|1",
                "helper = { x -> x * w[0] }; w = [VALUE] as float[]|helper(1)|1",
                "@groovy.transform.Field double w = VALUE|w|1",
                "class Model { double w }; def model = new Model(w: VALUE)|model.w|1",
                "def helper = evaluate('{ -> ' + VALUE + ' }')|helper()|0",
                "def w = new java.util.concurrent.atomic.AtomicReference(VALUE)|w.get()|0"
            })
    void aClosuresRunIsRedoneWhenWhatItReachesChanges(String setup, String use, int reusable) throws IOException {
        Path script = Files.writeString(
                folder.resolve("s.groovy"),
                setup.replace("VALUE", "(System.getProperty('stored-runs.value') as double)")
                        + "\ncompare(trackers: [tracker('t') { particles 9; feature('f') { frame, box -> " + use
                        + " * box.x } }], on: args[0], out: args[1])");
        Function<String, String> run = value -> {
            System.setProperty("stored-runs.value", value);
            return Outcome.of("run", script, footage, folder.resolve("out"))
                    .succeeded()
                    .err();
        };
        run.apply("1");
        assertThat(run.apply("1")).contains(reusable + " stored");
        assertThat(run.apply("2")).contains("0 stored");
    }

    @Test
    void aRebuiltPluginOutdatesTheRunsThatReachItAndNoOthers() throws Exception {
        Launcher launcher = new Launcher(folder)
                .with("NBM", Launcher.CHECKOUT.resolve("testbench/system/src/test/resources/releases/f996e46/nbm"));

        launcher.shell("pursuit plugin install $NBM/old-detector.nbm").succeeded();
        Callable<String> compare = () -> launcher.pursuit(
                        "compare", footage, "--trackers", "acpf,multihead:detector=old-detector", "--out", "out")
                .succeeded()
                .err();
        compare.call();
        Path jar =
                folder.resolve("home/plugins/plugins.old_detector_detector/modules/plugins-old_detector_detector.jar");
        Path library = Files.createDirectory(jar.resolveSibling("ext")).resolve("packed.jar");
        addTo(library, "weights", "1");
        try (FileSystem module = FileSystems.newFileSystem(jar)) {
            Path manifest = module.getPath("META-INF/MANIFEST.MF");
            Files.writeString(manifest, Files.readString(manifest).strip() + "\r\nClass-Path: ext/packed.jar\r\n");
        }
        assertThat(compare.call()).contains("1 stored, 1 to do");
        addTo(library, "weights", "2");
        assertThat(compare.call()).contains("1 stored, 1 to do");
        addTo(jar, "threshold", "3");
        assertThat(compare.call()).contains("1 stored, 1 to do");
        assertThat(compare.call()).contains("2 stored");
    }

    @Test
    void aRebuiltFeatureThatMultiheadLooksUpAndARebuiltFormatOutdateItsRuns() throws Exception {
        Launcher launcher =
                new Launcher(folder).with("BUILT", Launcher.INSTALLATION).with("PURSUIT_ARCHIVE", "off");
        launcher.shell("mkdir own; cp -R \"$BUILT\"/{bin,etc,pursuit} own; ln -s \"$BUILT\"/{natives,platform} own")
                .succeeded();
        Callable<String> compare =
                () -> launcher.shell("bash own/bin/pursuit compare s --trackers kcf,multihead --out out")
                        .succeeded()
                        .err();
        compare.call();
        addTo(folder.resolve("own/pursuit/modules/org-pursuit-template-feature.jar"), "rebuilt", "1");
        assertThat(compare.call()).contains("1 stored, 1 to do");
        addTo(folder.resolve("own/pursuit/modules/org-pursuit-datasets.jar"), "rebuilt", "1");
        assertThat(compare.call()).contains("0 stored");
    }

    private static void addTo(Path jar, String name, String text) throws IOException {
        try (FileSystem content = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.writeString(content.getPath(name), text);
        }
    }
}
