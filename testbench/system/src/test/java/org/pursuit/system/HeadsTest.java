package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Results;
import org.pursuit.files.boxes.SightingFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

class HeadsTest {
    @TempDir
    Path folder;

    @Test
    void headsKeepTheirIdsThroughCrossingsAndTheReportShowsThem() throws IOException {
        Outcome.of("compare", "scene:meeting", "--trackers", "multihead", "--out", folder)
                .succeeded();
        Results results = Results.open(Samples.environment(), folder);
        Map<String, Double> scores = Protocol.MOT.score(results.trials("multihead"));
        assertThat(scores.get("idf1")).isGreaterThan(0.9);
        assertThat(scores.get("id_switches")).isZero();
        assertThat(Files.readString(folder.resolve("report.html"))).contains("IDF1", "multihead 4");
    }

    @Test
    void anyObjectIsTrackedFromADetectionFile() throws IOException {
        Samples.images(folder.resolve("s"), 12);
        Path found = Files.write(
                folder.resolve("det.txt"),
                IntStream.of(1, 2, 3, 4, 7, 8, 9, 12)
                        .mapToObj(frame -> frame + ",-1,"
                                + TrackFormat.numbers(
                                        Samples.place(frame).x() + 1,
                                        Samples.place(frame).y() + 1,
                                        44,
                                        56)
                                + ",0.2,-1,-1,-1")
                        .toList());
        Path track = folder.resolve("t.txt");
        Outcome.of(
                        "track",
                        folder.resolve("s"),
                        "--tracker",
                        "multihead",
                        "--set",
                        "detector=" + found,
                        "--format",
                        "mot",
                        "--out",
                        track)
                .succeeded();
        assertThat(SightingFiles.read(track))
                .hasSize(12)
                .allMatch(each -> each.id() == 1 && each.box().overlap(Samples.place(each.frame())) > 0.7);
    }

    @Test
    void joinedDetectorsGiveAHeadOneId() {
        Truth truth = Samples.environment().clips("scene:zoom").get(0).truth().orElseThrow();
        assertThat(heads("scene:zoom", "detector=isc-cascade+cascade"))
                .filteredOn(each -> each.box().overlap(truth.at(each.frame()).box()) > 0.3)
                .extracting(Sighting::id)
                .containsOnly(1);
    }

    @Test
    void aDetectorThatRunsSeldomStillStartsHeads() {
        assertThat(heads("scene:meeting", "isc-cascade.every=4"))
                .extracting(Sighting::id)
                .contains(1, 2, 3, 4);
    }

    @Test
    void aChosenDetectorTakesItsSettings() {
        assertThat(heads("scene:meeting", "detector=isc", "detector-settings=most=5,threshold=100"))
                .extracting(Sighting::id)
                .doesNotContain(2);
        Outcome refused = Outcome.of(
                "track",
                "scene:zoom",
                "--tracker",
                "multihead",
                "--set",
                "detector=isc",
                "--set",
                "detector-settings=model=absent.model");
        assertThat(refused.err()).contains("absent.model");
        Outcome misspelt = Outcome.of(
                "track",
                "scene:zoom",
                "--tracker",
                "multihead",
                "--set",
                "detector=isc",
                "--set",
                "detector-settings=treshold=1");
        assertThat(misspelt.err()).contains("threshold");
    }

    private List<Sighting> heads(String scene, String... settings) {
        Path track = folder.resolve("heads.txt");
        Outcome.of(Stream.concat(
                                Stream.of("track", scene, "--tracker", "multihead", "--format", "mot", "--out", track),
                                Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                        .toArray())
                .succeeded();
        return SightingFiles.read(track);
    }

    @Test
    void aFittedSkinModelFindsItsOwnPerson() throws IOException {
        Samples.colour(
                folder.resolve("a.png"),
                Samples.all(Scenes.headFollowing(frame -> Box.centred(150, 130, 70, 70), 1))
                        .get(0));
        Samples.colour(
                folder.resolve("b.png"),
                Samples.all(Scenes.headFollowing(frame -> Box.centred(90, 150, 56, 56), 1))
                        .get(0));
        Path model = folder.resolve("own.model");
        Outcome.of(
                        "train",
                        "skin-hair",
                        Files.writeString(folder.resolve("labels.csv"), "file,x,y,w,h\na.png,115,95,70,70\n"),
                        "--set",
                        "lights=0.3",
                        "--out",
                        model)
                .succeeded();
        double[] v = Stream.of(Outcome.of(
                                "detect", folder.resolve("b.png"), "--detector", "skin-hair", "--set", "model=" + model)
                        .succeeded()
                        .out()
                        .lines()
                        .toList()
                        .get(1)
                        .split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(new Box(v[0], v[1], v[2], v[3])
                        .overlap(FaceShape.head(Pose.frontal(Box.centred(90, 150, 56, 56)))
                                .box()))
                .isGreaterThan(0.55);
    }
}
