package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.media.VideoWriter;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

class FacesTest {
    @TempDir
    Path folder;

    @Test
    void aFaceIsFoundWithNoBoxAndItsMemoryIsSavedDrawnAndLoaded() throws IOException {
        Path track = folder.resolve("t.csv");
        Path memory = folder.resolve("m.csv");
        Outcome.of(
                        "track",
                        "scene:turn:30",
                        "--tracker",
                        "mpfdma",
                        "--out",
                        track,
                        "--memory",
                        memory,
                        "--memory",
                        folder.resolve("m.svg"))
                .succeeded();
        assertThat(Files.readString(track)).startsWith("frame,id,x,y,w,h,visible,confidence,yaw,pitch,roll");
        assertThat(TrackFiles.read(track).at(45).pose().yaw()).isCloseTo(30, within(7.0));
        assertThat(Files.readString(folder.resolve("m.svg"))).contains("45 stored states");

        Path video = folder.resolve("face.mp4");
        try (VideoWriter writer = new VideoWriter(video, 640, 480, 25)) {
            for (Frame frame : Samples.all(Scenes.named("turn", 30))) {
                writer.write(frame);
            }
        }
        Outcome.of("track", video, "--tracker", "mpfdma", "--out", track).succeeded();
        assertThat(TrackFiles.read(track).at(45).box().centreX()).isCloseTo(305, within(12.0));

        List<Track> regained = Stream.of("", memory)
                .map(load -> {
                    Outcome.of(
                                    "track",
                                    "scene:turn:30",
                                    "--stress",
                                    "block:from=3:frames=18",
                                    "--tracker",
                                    "mpf",
                                    "--set",
                                    "memory.widen=0",
                                    "--set",
                                    "memory.load=" + load,
                                    "--out",
                                    track)
                            .succeeded();
                    return TrackFiles.read(track);
                })
                .toList();
        assertThat(regained).extracting(each -> each.at(25).visible()).containsExactly(false, true);
    }

    @Test
    void iscLearnsAnotherObjectFromACsv() throws IOException {
        StringBuilder labels = new StringBuilder("file,x,y,w,h\n");
        for (Frame frame : Samples.frames(4)) {
            Samples.colour(folder.resolve(frame.number() + ".png"), frame);
            labels.append(frame.number() + ".png,"
                    + Samples.truth(4, 0).lines().toList().get(frame.number() - 1) + "\n");
        }
        Path model = folder.resolve("thing.model");
        Outcome.of(
                        "train",
                        "isc",
                        Files.writeString(folder.resolve("labels.csv"), labels),
                        "--set",
                        "samples=3000",
                        "--out",
                        model)
                .succeeded();
        Samples.colour(folder.resolve("new.png"), Samples.frames(20).get(19));
        List<String> rows = Outcome.of(
                        "detect", folder.resolve("new.png"), "--detector", "isc", "--set", "model=" + model)
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(rows.get(0)).isEqualTo("file,x,y,w,h,score,yaw");
        double[] v = Stream.of(rows.get(1).split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(new Box(v[0], v[1], v[2], v[3]).overlap(Samples.place(20))).isGreaterThan(0.6);

        Files.write(model, Arrays.copyOf(Files.readAllBytes(model), 200));
        Outcome.of("detect", folder.resolve("new.png"), "--set", "model=" + model)
                .wasRefusedWith("thing.model is damaged");
    }
}
