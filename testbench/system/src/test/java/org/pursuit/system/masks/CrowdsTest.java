package org.pursuit.system.masks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Patches;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;

/** All that a detector finds, with one command. */
class CrowdsTest {
    private static final int FRAMES = 90;

    @TempDir
    Path folder;

    /** Writes a scene and its true boxes as detections, and tracks it. */
    private Track find(
            IntFunction<Map<Integer, Box>> boxes,
            IntUnaryOperator pan,
            BiPredicate<Integer, Integer> found,
            Object... more)
            throws IOException {
        Patches.images(
                folder.resolve("frames"),
                FRAMES,
                frame -> Patches.picture(frame, 320, 240, pan.applyAsInt(frame), boxes.apply(frame)));
        StringBuilder rows = new StringBuilder("frame,x,y,w,h,score,class\n");
        IntStream.rangeClosed(1, FRAMES)
                .forEach(frame -> new TreeMap<>(boxes.apply(frame))
                        .forEach((id, box) -> rows.append(
                                found.test(frame, id)
                                        ? TrackFormat.numbers(frame, box.x(), box.y(), box.width(), box.height(), 0.9)
                                                + ",car\n"
                                        : "")));
        Path file = Files.writeString(folder.resolve("det.csv"), rows);
        return Patches.track(Outcome.of(Stream.concat(
                        Stream.of("track", folder.resolve("frames"), "--find", "car", "--detector", file),
                        Stream.of(more))
                .toArray()));
    }

    private static Map<Integer, Box> three(int frame) {
        return Map.of(
                1, new Box(60 + frame, 30, 20, 30), 2, new Box(250 - frame, 100, 20, 30), 3, new Box(150, 170, 20, 30));
    }

    private static long right(Track track, IntFunction<Map<Integer, Box>> boxes, int id) {
        Track own = track.of(id);
        return IntStream.rangeClosed(1, FRAMES)
                .filter(frame -> boxes.apply(frame).containsKey(id)
                        && own.at(frame).box().overlap(boxes.apply(frame).get(id)) > 0.5)
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pursuit-multi", "bot-sort"})
    void aJoltOfTheCameraCostsNoId(String tracker) throws IOException {
        IntUnaryOperator pan = frame -> frame < 40 ? 0 : 35;
        IntFunction<Map<Integer, Box>> boxes = frame -> three(frame).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().shifted(-pan.applyAsInt(frame), 0)));
        Track track = find(boxes, pan, (frame, id) -> true, "--tracker", tracker);
        assertThat(track.ids()).containsExactly(1, 2, 3).allMatch(id -> right(track, boxes, id) >= FRAMES - 2);
    }

    @Test
    void aSmallFastTargetIsKept() throws IOException {
        IntFunction<Map<Integer, Box>> boxes =
                frame -> frame > 24 ? Map.of() : Map.of(1, new Box(12 * frame, 20 + 4 * frame, 8, 8));
        Track track = find(boxes, frame -> 0, (frame, id) -> true);
        assertThat(track.ids()).containsExactly(1);
        assertThat(right(track, boxes, 1)).isGreaterThan(21);
    }

    @ParameterizedTest
    @ValueSource(strings = {"online", "whole"})
    void aTargetGetsItsIdAgainAfterAnOcclusion(String solve) throws IOException {
        IntFunction<Map<Integer, Box>> boxes = frame -> frame > 25 && frame <= 65
                ? Map.of(2, three(frame).get(2), 3, three(frame).get(3))
                : three(frame);
        Track track = find(boxes, frame -> 0, (frame, id) -> true, "--solve", solve);
        assertThat(track.ids()).containsExactly(1, 2, 3);
        assertThat(right(track, CrowdsTest::three, 1)).isGreaterThanOrEqualTo(solve.equals("whole") ? FRAMES : 49);
    }

    @Test
    void aWholeSolveDropsAShortFalseTrackAndJoinsABaselinesBrokenOne() throws IOException {
        Track track = find(
                CrowdsTest::three,
                frame -> 0,
                (frame, id) -> id == 3 ? frame < 3 : id == 2 || frame < 20 || frame > 60,
                "--tracker",
                "bytetrack",
                "--solve",
                "whole");
        assertThat(track.ids()).containsExactly(1, 2).allMatch(id -> right(track, CrowdsTest::three, id) == FRAMES);
    }

    @Test
    void theScriptFitsOnSomeCrowdsAndScoresOnTheOthers() throws IOException {
        Samples.mot(folder.resolve("set/one"), 24);
        Samples.mot(folder.resolve("set/two"), 30);
        assertThat(Outcome.of(
                                "run",
                                Launcher.CHECKOUT.resolve("scripts/crowds.groovy"),
                                folder.resolve("out"),
                                folder.resolve("set"),
                                "fit")
                        .succeeded()
                        .out())
                .containsPattern("fitted on the others +(0.[6-9]|1.0)")
                .containsPattern("oc-sort +(0.[6-9]|1.0)");
        assertThat(folder.resolve("out/without-one.csv")).content().contains("\nmotion,");
    }

    @Test
    void itTracksBetweenTheDetectorsRuns() throws IOException {
        Track track = find(CrowdsTest::three, frame -> 0, (frame, id) -> true, "--set", "every=6");
        assertThat(track.ids())
                .containsExactly(1, 2, 3)
                .allMatch(id -> right(track, CrowdsTest::three, id) >= FRAMES - 6);
    }

    @Test
    void keysSwapIdsEndATargetAndAddOneThatWasNotFound() throws IOException {
        Path keys = Files.writeString(
                folder.resolve("keys.csv"),
                "frame,id,x,y,w,h,visible\n60,2,120,30,20,30,1\n60,1,190,100,20,30,1\n80,1,0,0,0,0,0\n1,7,150,170,20,30,1\n");
        Track track = find(CrowdsTest::three, frame -> 0, (frame, id) -> id < 3, "--keys", keys);
        assertThat(track.ids()).containsExactly(1, 2, 7);
        assertThat(Stream.of(
                                track.of(1).at(1),
                                track.of(1).at(70),
                                track.of(2).at(90),
                                track.of(7).at(90))
                        .map(Estimate::box)
                        .toList())
                .zipSatisfy(
                        List.of(
                                three(1).get(1),
                                three(70).get(2),
                                three(90).get(1),
                                three(90).get(3)),
                        (box, wanted) -> assertThat(box.overlap(wanted)).isGreaterThan(0.7));
        assertThat(track.of(1).at(85).visible()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pursuit-multi", "bytetrack", "oc-sort", "bot-sort"})
    void aVehicleOfTwoClassesIsOneTrackWithItsVote(String tracker) throws IOException {
        Path frames = Patches.images(folder.resolve("frames"));
        Path file = Patches.table(
                folder.resolve("det.csv"),
                "frame,x,y,w,h,score,class",
                "{f},{x},{y},32,24,0.9,car\n{f},{x1},{y},32,24,0.8,truck\n{f},1,1,9,9,0.9,dog",
                frame -> true);
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll("(?m)^(1,.*)0.8,truck", "$10.95,truck")
                        .lines()
                        .distinct()
                        .collect(Collectors.joining("\n")));
        Track track = Patches.track(
                Outcome.of("track", frames, "--find", "car,truck", "--detector", file, "--tracker", tracker));
        assertThat(track.sightings())
                .extracting(Sighting::className)
                .hasSize(60)
                .containsOnly("car");
    }

    @Test
    void pythonFilesDetectAndFollow() throws IOException {
        Python.example();
        Path frames = Patches.images(folder.resolve("frames"));
        Path detector = Files.writeString(folder.resolve("green.py"), """
class Detector:
    def __init__(self, channel=0): self.channel = channel
    def detect(self, image):
        ys, xs = ((image[:, :, self.channel] > 140) & (image[:, :, 2] == 0)).nonzero()
        return [(xs.min(), ys.min(), 32, 24, 0.9, 'leaf')]
""");
        Path tracker = Files.writeString(
                folder.resolve("link.py"),
                "class MultiTracker:\n def update(self, image, detections):\n  return [(5, *row) for row in detections]\n");
        for (Object chosen : List.of("pursuit-multi", tracker)) {
            Track track = Patches.track(Outcome.of(
                    "track",
                    frames,
                    "--find",
                    "leaf",
                    "--detector",
                    detector,
                    "--set",
                    "detector-settings=channel=1",
                    "--tracker",
                    chosen));
            assertThat(track.at(30).box().overlap(Patches.box(1, 30))).isGreaterThan(0.9);
            assertThat(track.at(30).tags().className()).isEqualTo("leaf");
        }
    }

    @Test
    void aMissingModelGivesItsCommand() throws Exception {
        new Launcher(folder)
                .pursuit("track", "scene:pillar", "--find", "person")
                .wasRefusedWith("'pursuit models get yolox'");
    }

    @Test
    void aRunBecomesATrainingSetAndIsScoredByClass() throws IOException {
        Path frames = Patches.images(folder.resolve("frames"));
        Path file = Patches.table(
                folder.resolve("track.csv"), "frame,id,x,y,w,h,class", "{f},{id},{x},{y},32,24,{name}", frame -> true);
        Outcome.of("export", file, "--as", "yolo", "--footage", frames, "--every", 3, "--out", folder.resolve("yolo"))
                .succeeded();
        assertThat(folder.resolve("yolo/labels/train/0001.txt"))
                .hasContent("0 0.225000 0.350000 0.200000 0.200000\n1 0.787500 0.808333 0.200000 0.200000");
        assertThat(folder.resolve("yolo/images/val/0028.jpg")).exists();
        Outcome.of("export", file, "--as", "coco", "--footage", frames, "--out", folder.resolve("coco"))
                .succeeded();
        assertThat(folder.resolve("coco/annotations.json")).content().contains("\"name\": \"Bert\"", "0030.jpg");
        Path wrong = Files.writeString(
                folder.resolve("wrong.csv"), Files.readString(file).replace("Bert", "Anna"));
        JsonNode scores =
                Outcome.of("score", wrong, file, "--protocol", "mot", "--json").json();
        assertThat(Stream.of("mota", "idf1:bert", "mota:anna")
                        .map(name -> scores.path(name).asDouble(-1)))
                .containsExactly(1.0, 0.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"PETS09-S2L1, 0.46, 0.52", "ADL-Rundle-6, 0.39, 0.42"})
    void realCrowdsKeepTheirFloors(String name, double online, double whole) throws IOException {
        for (String solve : List.of("online", "whole")) {
            Path file = folder.resolve(solve + ".csv");
            Outcome.of("track", Samples.data("mot/" + name), "--detector", "det-file", "--solve", solve, "--out", file)
                    .succeeded();
            assertThat(Outcome.of("score", file, Samples.data("mot/" + name), "--protocol", "mot", "--json")
                            .json()
                            .path("hota")
                            .asDouble())
                    .isGreaterThan(solve.equals("whole") ? whole : online);
        }
    }
}
