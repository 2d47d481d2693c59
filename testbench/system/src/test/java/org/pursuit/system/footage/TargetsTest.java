package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Several targets, keys, spans and times. */
class TargetsTest {
    private static final String HEADER = "frame,id,x,y,w,h\n";

    @TempDir
    Path folder;

    private Path keys(String rows) throws IOException {
        return Files.writeString(folder.resolve("keys.csv"), HEADER + rows);
    }

    private static String key(int frame, int id, Box box) {
        return frame + "," + id + "," + TrackFormat.numbers(box.x(), box.y(), box.width(), box.height()) + "\n";
    }

    private record Row(int frame, int id, Box box, boolean visible, double time) {}

    private static List<Row> rows(Outcome outcome) {
        return outcome.succeeded()
                .out()
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(v -> new Row((int) v[0], (int) v[1], new Box(v[2], v[3], v[4], v[5]), v[6] == 1, v[v.length - 1]))
                .toList();
    }

    @Test
    void aTargetBeginsAtItsKeyAndGoesBackOnlyWhenAsked() throws IOException {
        Path video = Samples.video(folder.resolve("walk.mp4"), 30);
        Path keys = keys(key(12, 4, Samples.place(12)));

        List<Row> forwards = rows(Outcome.of("track", video, "--keys", keys));
        List<Row> both = rows(Outcome.of("track", video, "--keys", keys, "--backwards"));

        assertThat(forwards)
                .extracting(Row::frame)
                .isEqualTo(IntStream.rangeClosed(12, 30).boxed().toList());
        assertThat(forwards.get(0)).isEqualTo(new Row(12, 4, Samples.place(12), true, 11 / 25.0));
        assertThat(both)
                .hasSize(30)
                .endsWith(forwards.get(0), forwards.subList(1, 19).toArray(Row[]::new))
                .allSatisfy(row ->
                        assertThat(row.box.overlap(Samples.place(row.frame))).isGreaterThan(0.7));
    }

    @Test
    void aCorrectionAlsoMendsTheFramesBeforeIt() throws IOException {
        Path video = Samples.video(folder.resolve("walk.mp4"), 40);
        String onTheWall = key(1, 1, new Box(10, 10, 44, 56));

        List<Row> wrong = rows(Outcome.of("track", video, "--keys", keys(onTheWall)));
        List<Row> mended = rows(Outcome.of("track", video, "--keys", keys(onTheWall + key(30, 1, Samples.place(30)))));

        assertThat(wrong)
                .allSatisfy(row ->
                        assertThat(row.box.overlap(Samples.place(row.frame))).isZero());
        assertThat(mended.get(29).box).isEqualTo(Samples.place(30));
        assertThat(mended.subList(22, 40))
                .allSatisfy(row ->
                        assertThat(row.box.overlap(Samples.place(row.frame))).isGreaterThan(0.7));
    }

    @Test
    void twoTargetsDoNotEndOnOneObjectAndThreadsChangeNothing() throws IOException {
        Path video = Samples.video(folder.resolve("walk.mp4"), 20);
        Function<Integer, Outcome> track = threads ->
                Outcome.of("track", video, "--box", "102,91,44,56", "--box", "108,95,44,56", "--threads", threads);
        List<Row> last =
                rows(track.apply(1)).stream().filter(row -> row.frame == 20).toList();

        assertThat(last).extracting(Row::id).containsExactly(1, 2);
        assertThat(last)
                .filteredOn(row -> row.visible && row.box.overlap(Samples.place(20)) > 0.5)
                .hasSize(1);
        assertThat(track.apply(2).out()).isEqualTo(track.apply(1).out());
    }

    @Test
    void aSpanKeepsTheFootagesNumbersAndIsScoredAgainstThem() throws IOException {
        Path sequence = Samples.otb(folder.resolve("walk"), 30);
        Path track = folder.resolve("track.csv");
        List<Row> rows = rows(Outcome.of("track", sequence, "--fps", 10, "--from", "1s", "--to", "0:02"));
        Outcome.of("track", sequence, "--from", 11, "--to", 21, "--out", track).succeeded();

        assertThat(rows)
                .extracting(Row::frame)
                .isEqualTo(IntStream.rangeClosed(11, 21).boxed().toList());
        assertThat(rows.get(0)).isEqualTo(new Row(11, 1, Samples.place(11), true, 1));
        assertThat(Outcome.of("score", track, sequence, "--json")
                        .json()
                        .get("auc")
                        .asDouble())
                .isGreaterThan(0.8);
    }

    @Test
    void timesFollowAVariableFrameRate() throws Exception {
        Samples.video(folder.resolve("even.mp4"), 12);
        Path uneven = Ffmpeg.run(
                folder,
                "-i even.mp4 -vf settb=1/1000,setpts=10*N*N+40*N -fps_mode passthrough -enc_time_base 1/1000 -c:v mjpeg uneven.mkv");

        assertThat(rows(Outcome.of("track", uneven, "--box", "102,91,44,56")))
                .hasSize(12)
                .allSatisfy(
                        row -> assertThat(row.time).isCloseTo((row.frame - 1) * (row.frame + 3) / 100.0, within(1e-3)));
        assertThat(rows(Outcome.of("track", uneven, "--box", "112,96,44,56", "--from", "0.4s", "--to", "1s")))
                .extracting(Row::frame)
                .containsExactly(6, 7, 8, 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "mot", "cvat"})
    void anExportComesBackWithItsHiddenFrames(String format) throws IOException {
        Path video = Samples.video(folder.resolve("walk.mp4"), 20);
        Path keys = Files.writeString(
                folder.resolve("keys.csv"),
                "frame,id,x,y,w,h,visible\n1,1,102,91,44,56,1\n8,1,116,98,44,56,0\n13,1,126,103,44,56,1\n3,2,10,10,30,30,1\n");
        Path export = folder.resolve(format.equals("cvat") ? "out.xml" : "out.txt");
        Outcome.of("track", video, "--keys", keys, "--format", format, "--out", export)
                .succeeded();

        List<Row> first = rows(Outcome.of("track", video, "--keys", keys)).stream()
                .filter(Row::visible)
                .toList();
        List<Row> again = rows(Outcome.of("track", video, "--keys", export)).stream()
                .filter(Row::visible)
                .toList();

        assertThat(first)
                .filteredOn(row -> row.id == 1)
                .extracting(Row::frame)
                .hasSize(15)
                .doesNotContain(8, 12);
        assertThat(again).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "21,1,9,9,40,40|beyond the end",
                "1,1,9,9,40,40|already has a key",
                "5,1,9,9,0,40|no area",
                "5,2,900,9,40,40|outside the image"
            })
    void aBadKeyIsRefusedByItsLine(String row, String cause) throws IOException {
        Outcome.of(
                        "track",
                        Samples.video(folder.resolve("walk.mp4"), 20),
                        "--keys",
                        keys("1,1,102,91,44,56\n" + row + "\n"))
                .wasRefusedWith("line 3", cause);
    }

    @Test
    void aTargetIsPickedFromMotTruth() throws IOException {
        Path sequence = Samples.mot(folder.resolve("street"), 8);

        assertThat(rows(Outcome.of("track", sequence, "--target", 7)))
                .hasSize(8)
                .allMatch(row -> row.id == 7 && row.box.overlap(Samples.place(row.frame)) > 0.7);
        Outcome.of("track", sequence, "--target", 3).wasRefusedWith("no target 3", "7");
    }

    /** The paper's point: a weak box keeps a track alive, and never starts one. */
    @Test
    void bytetrackLinksWeakBoxesButStartsNoTrackOnThem() throws IOException {
        Path sequence = Samples.mot(folder.resolve("street"), 12);
        Files.writeString(
                sequence.resolve("det/det.txt"),
                IntStream.rangeClosed(1, 12)
                        .mapToObj(t -> t + ",-1," + (101 + 2 * t) + "," + (91 + t) + ",44,56,"
                                + (t > 4 && t < 9 ? 0.3 : 0.9) + ",-1,-1,-1\n" + t + ",-1,10,10,30,30,0.3,-1,-1,-1\n")
                        .collect(Collectors.joining()));

        assertThat(rows(Outcome.of("track", sequence, "--tracker", "bytetrack")))
                .hasSize(12)
                .allMatch(row -> row.id == 1 && row.box.overlap(Samples.place(row.frame)) > 0.9);
        assertThat(rows(Outcome.of("track", sequence, "--tracker", "bytetrack", "--set", "low-score=0.5")))
                .extracting(Row::frame)
                .containsExactly(1, 2, 3, 4, 9, 10, 11, 12);
    }

    @Test
    void multiheadIsAheadOfBytetrackOnPedestrians() throws IOException {
        Path pets = Samples.data("mot/PETS09-S2L1");
        Map<String, Double> hota = new HashMap<>();
        for (String tracker : List.of("multihead", "bytetrack")) {
            Path track = folder.resolve(tracker + ".csv");
            Outcome.of("track", pets, "--tracker", tracker, "--set", "detector=det-file", "--out", track)
                    .succeeded();
            hota.put(
                    tracker,
                    Outcome.of("score", track, pets, "--protocol", "mot", "--json")
                            .json()
                            .get("hota")
                            .asDouble());
        }

        assertThat(hota.get("multihead")).isGreaterThan(0.52);
        assertThat(hota.get("bytetrack")).isBetween(0.33, hota.get("multihead"));
    }
}
