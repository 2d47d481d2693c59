package org.pursuit.system.masks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Track;
import org.pursuit.experiments.Results;
import org.pursuit.files.Folders;
import org.pursuit.files.TraxMessage;
import org.pursuit.media.IndexedPng;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Patches;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TestHome;

/** Masks from a first mask, a box or a click, through every front and file. */
class MasksTest {
    private static final Box IMAGE = new Box(0, 0, 160, 120);

    @TempDir
    Path folder;

    private Path frames;
    private Path truth;

    @BeforeEach
    void writeFootage() throws IOException {
        frames = Patches.images(folder.resolve("frames"));
        truth = Files.createDirectories(folder.resolve("truth"));
        for (int frame = 1; frame <= Patches.FRAMES; frame++) {
            Files.write(
                    truth.resolve(String.format("%04d.png", frame)),
                    IndexedPng.of(Map.of(1, Mask.of(Patches.box(1, frame)), 2, Mask.of(Patches.box(2, frame))), IMAGE));
        }
    }

    private Outcome track(Object... more) {
        return Outcome.of(
                Stream.concat(Stream.of("track", frames), Stream.of(more)).toArray());
    }

    private double region(Path masks) throws IOException {
        return Outcome.of("score", masks, truth, "--protocol", "davis", "--json")
                .succeeded()
                .json()
                .path("j")
                .asDouble();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--mask FIRST",
                "--box 20,30,32,24 --box 110,85,32,24",
                "--point 36,42 --point 126,97",
                "--mask FIRST --mask TENTH@10",
                "--mask TENTH@10 --backwards"
            })
    void anyStartGivesAMaskInEveryFrame(String start) throws IOException {
        track((Object[]) (start.replace("FIRST", truth + "/0001.png").replace("TENTH", truth + "/0010.png")
                                + " --masks " + folder.resolve("out"))
                        .split(" "))
                .succeeded();
        assertThat(region(folder.resolve("out"))).isGreaterThan(0.85);
    }

    @Test
    void aRunWithNoMasksHasNoTraceOfThemAndTheSameBoxes() {
        Outcome plain = track("--box", "20,30,32,24");
        Outcome masked = track("--box", "20,30,32,24", "--measures");
        assertThat(plain.out()).startsWith("frame,id,x,y,w,h,visible,confidence,time\n");
        assertThat(masked.out()).contains("confidence,outline,centroid_x,centroid_y,area,orientation,time\n");
        assertThat(Patches.track(masked).at(30).outlined(null))
                .isEqualTo(Patches.track(plain).at(30));
        assertThat(Patches.track(masked).at(30).mask().centroidX())
                .isCloseTo(Patches.box(1, 30).centreX(), within(1.0));
    }

    @Test
    void furtherClicksAddAndTakeAway() {
        Mask mask = Patches.track(track("--point", "36,42+126,97-22,32", "--to", 1))
                .at(1)
                .mask();
        assertThat(List.of(mask.contains(126, 97), mask.contains(22, 32), mask.contains(80, 10)))
                .containsExactly(true, false, false);
        track("--point", "500,42").wasRefusedWith("outside the image");
    }

    @Test
    void aPixelHasOneOwner() {
        Track track = Patches.track(track(
                "--box",
                "20,30,32,24",
                "--box",
                "24,30,32,24",
                "--segmenter",
                "colour",
                "--solve",
                "lines",
                "--to",
                5));
        assertThat(track.estimates())
                .allMatch(all -> all.targets()
                        .get(0)
                        .estimate()
                        .mask()
                        .within(all.targets().get(1).estimate().mask())
                        .isEmpty());
        assertThat(track.of(1).at(1).mask().plus(track.of(2).at(1).mask()).overlap(Mask.of(Patches.box(1, 1))))
                .isGreaterThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "cvat"})
    void masksComeBackFromTheirFiles(String format) throws IOException {
        Path file = folder.resolve("track." + format);
        track("--mask", truth.resolve("0001.png"), "--format", format, "--out", file, "--masks", folder.resolve("one"))
                .succeeded();
        Outcome.of("export", file, "--as", "davis", "--footage", frames, "--out", folder.resolve("two"))
                .succeeded();
        assertThat(folder.resolve("two/0020.png")).hasSameBinaryContentAs(folder.resolve("one/0020.png"));
    }

    @Test
    void cocoGetsRunLengthsAndYoloGetsPolygons() throws IOException {
        // The counts are what pycocotools gives for this box.
        assertThat(track("--mask", truth.resolve("0001.png"), "--format", "coco", "--to", 1)
                        .json()
                        .at("/annotations/0/segmentation/counts")
                        .asText())
                .isEqualTo("n[2h0P30000000000000000000000000000000000000000000000000000000000000Rd<");
        track("--mask", truth.resolve("0001.png"), "--format", "yolo", "--out", folder.resolve("labels"), "--to", 1)
                .succeeded();
        assertThat(folder.resolve("labels/0001.txt"))
                .content()
                .startsWith("0 ")
                .contains("0.125000 0.250000 0.325000 0.250000 0.325000 0.450000 0.125000 0.450000");
    }

    @Test
    void masksNeverLandOnTheFramesOrTheLabels() {
        track("--box", "20,30,32,24", "--masks", frames).wasRefusedWith("choose another folder");
        track("--mask", truth.resolve("0001.png"), "--masks", truth).wasRefusedWith("choose another folder");
    }

    @Test
    void aComparisonRanksByMasksAndKeepsThem() throws IOException {
        Patches.images(folder.resolve("data/JPEGImages/two"));
        Files.move(
                truth,
                Files.createDirectories(folder.resolve("data/Annotations")).resolve("two"));
        Path out = folder.resolve("out");
        assertThat(Outcome.of(
                                "compare",
                                folder.resolve("data"),
                                "--trackers",
                                "pursuit,kcf:segmenter=none",
                                "--protocol",
                                "davis",
                                "--out",
                                out)
                        .succeeded()
                        .out())
                .contains("J&F")
                .containsPattern("1 +pursuit +(0.9|1.000)");
        Results results = Results.open(Samples.environment(), out);
        assertThat(results.trials("pursuit").get(0).get(0).track().at(20).mask().overlap(Mask.of(Patches.box(1, 20))))
                .isGreaterThan(0.85);
        assertThat(Outcome.of(
                                "compare",
                                folder.resolve("data"),
                                "--trackers",
                                "pursuit",
                                "--segmenter",
                                "colour",
                                "--protocol",
                                "multistart",
                                "--out",
                                out)
                        .succeeded()
                        .out())
                .contains("pursuit");
        assertThat(Results.open(Samples.environment(), out)
                        .runs()
                        .get(0)
                        .passes()
                        .get(0)
                        .track()
                        .at(9)
                        .mask()
                        .isEmpty())
                .isFalse();
    }

    @Test
    void pythonTakesAndGivesMasks() throws IOException {
        Python.example();
        Path file = Files.writeString(folder.resolve("roll.py"), """
import numpy
class Tracker:
    def init(self, image, box, mask=None): self.mask = mask
    def update(self, image):
        self.mask = numpy.roll(self.mask, (1, 3), (0, 1))
        return self.mask
""");
        Track track = Patches.track(track("--mask", truth.resolve("0001.png"), "--target", 1, "--tracker", file));
        assertThat(track.at(30).mask()).isEqualTo(Mask.of(Patches.box(1, 30)));
    }

    @Test
    void traxServesMasks() {
        String out = Outcome.withInput(
                        "@@TRAX:initialize \"file://" + frames
                                + "/0001.png\" \"mask:20,30,32,24,0,768\"\n@@TRAX:frame \"file://" + frames
                                + "/0002.png\"\n",
                        "trax",
                        "--segmenter",
                        "colour")
                .succeeded()
                .out();
        assertThat(out).contains("trax.region=mask;");
        String last = out.lines().reduce((first, second) -> second).orElseThrow();
        assertThat(TraxMessage.region(TraxMessage.parse(last)
                                .orElseThrow()
                                .positional()
                                .get(0))
                        .mask()
                        .overlap(Mask.of(Patches.box(1, 2))))
                .isGreaterThan(0.85);
    }

    @Test
    void scriptsHaveTheSameWords() throws IOException {
        Path script = Files.writeString(folder.resolve("s.groovy"), """
def clip = sequence(args[0])
def result = track('pursuit', clip, mask: segment(clip, point: [36, 42]), points: [[126, 97]])
save(result, args[1], 'davis', on: clip)
""");
        Outcome.of("run", script, frames, folder.resolve("out")).succeeded();
        assertThat(region(folder.resolve("out"))).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"pursuit, colour, 0.66", "pursuit-net, siamese, 0.74"})
    void realClipsKeepTheirFloor(String tracker, String segmenter, double floor) throws IOException {
        if (segmenter.equals("siamese")) {
            TestHome.assumeModels();
        }
        truth = Samples.data("masks/tune");
        for (Path clip : Folders.list(truth, Files::isDirectory)) {
            Outcome.of(
                            "track",
                            Samples.data("wide/tune/" + Folders.name(clip) + ".mp4"),
                            "--tracker",
                            tracker,
                            "--segmenter",
                            segmenter,
                            "--mask",
                            clip.resolve("00000.png"),
                            "--masks",
                            folder.resolve("out").resolve(Folders.name(clip)))
                    .succeeded();
        }
        assertThat(region(folder.resolve("out"))).isGreaterThan(floor);
    }
}
