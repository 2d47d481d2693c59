package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.datasets.Datasets;
import org.pursuit.experiments.Version;
import org.pursuit.media.Images;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void aVideoIsTrackedRenderedAndScored() throws IOException {
        Path video = Samples.video(folder.resolve("clip.mp4"), 12);
        Outcome.of(
                        "track",
                        video,
                        "--box",
                        "102,91,44,56",
                        "--tracker",
                        "rbpf",
                        "--set",
                        "particles=300",
                        "--seed",
                        4,
                        "--out",
                        folder.resolve("t.csv"),
                        "--render",
                        folder.resolve("t.mp4"),
                        "--stats",
                        folder.resolve("t.json"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("t.csv")))
                .startsWith("frame,id,x,y,w,h,visible,confidence,time\n1,1,102,91,44,56,1,1,0\n")
                .hasLineCount(13);
        assertThat(Files.readString(folder.resolve("t.json")))
                .contains(
                        "\"frames\": 12",
                        "\"tracker_seconds\"",
                        "\"backend\": \"cpu\"",
                        "\"device\"",
                        "\"seed\": 4",
                        "\"particles\": 300");
        assertThat(Samples.all(new Datasets(Plugins.installed(), note -> {})
                        .find(folder.resolve("t.mp4"))
                        .get(0)
                        .sequence()))
                .hasSize(12);
        Path truth = Files.writeString(folder.resolve("truth.txt"), Samples.truth(12, 1));
        assertThat(Outcome.of("score", folder.resolve("t.csv"), truth, "--json")
                        .json()
                        .get("auc")
                        .asDouble())
                .isGreaterThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"otb, otb", "ptb, ptb"})
    void aBenchmarksOwnFormatScoresAsTheCsvDoes(String format, String protocol) throws IOException {
        Path sequence =
                format.equals("otb") ? Samples.otb(folder.resolve("s"), 5) : Samples.princeton(folder.resolve("s"));
        Path own = Files.writeString(
                folder.resolve("own.txt"),
                Outcome.of("track", sequence, "--format", format).succeeded().out());
        Path csv = Files.writeString(
                folder.resolve("t.csv"),
                Outcome.of("track", sequence).succeeded().out());
        assertThat(Outcome.of("score", own, sequence, "--protocol", protocol).succeeded())
                .isEqualTo(Outcome.of("score", csv, sequence, "--protocol", protocol));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "track DIR/missing.mp4|missing.mp4 does not exist",
                "track DIR/fake.mp4 --box 1,1,9,9|fake.mp4 is not a video",
                "track DIR/notes.txt --box 1,1,9,9|notes.txt is not a video",
                "track scene:pillar --box 400,10,20,20|lies outside the image of 320 x 240",
                "track scene:pillar --box 1,2,3|not four numbers",
                "track scene:pillar --box 1,2,0,5|has no area",
                "track scene:pillar --tracker rpbf|did you mean 'rbpf'?",
                "track scene:pillar --tracker rbpf --set particels=5|did you mean 'particles'?",
                "track scene:pillar --set particles=0|1 to 100000",
                "track scene:pillar --tracker oapft --set features=CD|needs depth",
                "track scene:full --tracker oapft --set features=CX|any of the letters BCDEGST",
                "track scene:pillar --backend opencv|did you mean 'opencl'?",
                "track scene:pillar --backend opencl:99|OpenCL",
                "track scene:pillar --out DIR/notes.txt/t.csv|cannot write",
                "track scene:pillar --seeed 1|did you mean '--seed'?",
                "trak|did you mean 'track'?",
                "trak a.mp4 --box 1,1,9,9|did you mean 'track'?",
                "DIR/missing.mp4|does not exist",
                "track camera:99 --box 1,1,9,9|cannot be opened",
                "compare scene:pillar --trackers rbpf,rbpf --out DIR/r|two trackers are called",
                "compare scene:pillar --trackers rbpf --time 5 --out DIR/r|Slurm's options",
                "score DIR/notes.txt DIR/notes.txt|has no boxes",
                "plugin install DIR/notes.txt|not an NBM file",
            })
    void aWrongCallGetsOneLineAndStatusTwo(String call, String words) throws IOException {
        Files.writeString(folder.resolve("fake.mp4"), "no video");
        Files.writeString(folder.resolve("notes.txt"), "some words\n".repeat(200));
        Outcome outcome =
                Outcome.of((Object[]) call.replace("DIR", folder.toString()).split(" "));
        outcome.wasRefusedWith(words);
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "demo", "track", "compare", "score", "detect", "train", "run", "console", "list", "doctor", "plugin",
                "trax", "export", "models"
            })
    void everyCommandHasHelp(String command) {
        assertThat(Outcome.of(command, "--help").succeeded().out()).startsWith("Usage: pursuit " + command);
    }

    @Test
    void oapftTakesAllSevenFeaturesWithDepthAndFourWithout() {
        Function<String, String> track =
                call -> Outcome.of((Object[]) ("track --tracker oapft --set particles=40 " + call).split(" "))
                        .succeeded()
                        .out();
        assertThat(track.apply("scene:full"))
                .isEqualTo(track.apply("scene:full --set features=BCDEGST"))
                .isNotEqualTo(track.apply("scene:full --set features=CEGT"));
        assertThat(track.apply("scene:pillar")).isEqualTo(track.apply("scene:pillar --set features=tgec"));
    }

    /** There is no camera to test with, so FFmpeg's test source stands in for one. */
    @Test
    void aCameraIsTrackedLive() {
        Samples.assumeFfmpegDevices();
        assertThat(Outcome.of("track", "camera:test", "--tracker", "acpf", "--box", "20,20,60,60")
                        .succeeded()
                        .out())
                .hasLineCount(121);
    }

    @Test
    void theReferencePageIsCurrent() {
        assertThat(Launcher.CHECKOUT.resolve("docs/reference.md"))
                .hasContent(Outcome.of("list", "--markdown").succeeded().out());
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(Files.readString(Launcher.CHECKOUT.resolve("pom.xml")))
                .contains("pursuit-parent</artifactId>\n  <version>" + Version.CURRENT + "<");
    }

    @Test
    void traxServesRepeatedStartsWithDepthAndRawPaths() throws IOException {
        Path sequence = Samples.votWithDepth(folder.resolve("a %20 b=c"), 2);
        IntFunction<String> images = t ->
                "\"file://" + sequence + "/color/f" + t + ".png\" \"file://" + sequence + "/depth/f" + t + ".png\"";
        String visit = "@@TRAX:initialize " + images.apply(1)
                + " \"102.0000,91.0000,44.0000,56.0000\" \"key=value\"\nnoise\n@@TRAX:frame " + images.apply(2) + "\n";
        List<String> lines = Outcome.withInput(visit + visit + "@@TRAX:quit\n", "trax", "--tracker", "oapft")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0))
                .startsWith("@@TRAX:hello")
                .contains(
                        "\"trax.version=3\"",
                        "\"trax.region=rectangle;\"",
                        "\"trax.image=path;\"",
                        "\"trax.channels=color;depth;\"");
        String[] row = Outcome.of("track", sequence, "--tracker", "oapft")
                .out()
                .lines()
                .toList()
                .get(2)
                .split(",");
        String first = "@@TRAX:state \"102,91,44,56\" \"confidence=1\"";
        String second = "@@TRAX:state \"" + String.join(",", Arrays.copyOfRange(row, 2, 6)) + "\" \"confidence="
                + row[7] + "\"";
        assertThat(lines.subList(1, lines.size())).hasSize(4).startsWith(first, second, first);
        assertThat(lines.get(4))
                .as("a repeat has another seed")
                .startsWith("@@TRAX:state")
                .isNotEqualTo(second);
    }

    @Test
    void traxSendsALossAsABoxAndAnErrorAsQuit() throws IOException {
        Samples.images(folder, 1);
        Files.write(folder.resolve("dark.jpg"), Images.jpeg(new Frame(1, 320, 240, new byte[3 * 320 * 240]), 320));
        Outcome outcome = Outcome.withInput(
                "@@TRAX:initialize file://" + folder + "/f1.png 102,91,44,56\n@@TRAX:frame file://" + folder
                        + "/dark.jpg\n@@TRAX:frame file:///missing.png\n",
                "trax",
                "--tracker",
                "oapft");
        outcome.wasRefusedWith("missing.png");
        assertThat(outcome.out())
                .containsPattern("state \"([-\\d.]+,){3}[\\d.]+\" \"confidence=0\"\n@@TRAX:quit \"trax.reason=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oapft", "mpfdma"})
    void narrowVectorsGiveTheSameBytes(String tracker) throws Exception {
        Launcher narrow = new Launcher(folder).with("JAVA_OPTS", "-XX:MaxVectorSize=16");
        String[] words = {
            "track",
            tracker.equals("oapft") ? "scene:full" : "scene:turn:30",
            "--tracker",
            tracker,
            "--set",
            "particles=3000",
            "--stats",
            folder.resolve("t.json").toString()
        };
        String track = narrow.pursuit((Object[]) words).succeeded().out();

        assertThat(folder.resolve("t.json")).content().contains("128-bit");
        assertThat(track).isEqualTo(Outcome.of((Object[]) words).succeeded().out());
    }

    @Test
    void doctorNamesTheLoopsThatRunsUse() throws Exception {
        assumeTrue(new Launcher(folder).shell("grep -w avx2 /proc/cpuinfo").status() == 0, "needs 256-bit vectors");
        assertThat(new Launcher(folder).pursuit("doctor").out())
                .contains("auto is cpu")
                .doesNotContain("plain Java");
        assertThat(new Launcher(folder)
                        .with("JAVA_OPTS", "-Dpursuit.plain=true")
                        .pursuit("doctor")
                        .out())
                .contains("plain Java");
    }
}
