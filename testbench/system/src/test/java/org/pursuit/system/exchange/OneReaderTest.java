package org.pursuit.system.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.KeyFiles;
import org.pursuit.media.IndexedPng;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Patches;
import org.pursuit.system.support.Samples;

/** Labels, keys, results and detections, as other tools write them. */
class OneReaderTest {
    private static final String MOT = "{f},{id},{x1},{y1},32,24,1,1,1";

    @TempDir
    Path folder;

    private Path frames;

    @BeforeEach
    void writeFootage() throws IOException {
        frames = Patches.images(folder.resolve("frames"));
    }

    private Path table(String name, String header, String pattern) throws IOException {
        return Patches.table(folder.resolve(name), header, pattern, frame -> true);
    }

    private Outcome link(Path detections) {
        return Outcome.of("track", frames, "--tracker", "bytetrack", "--set", "detector=" + detections);
    }

    private static double mota(Path result, Path truth) throws IOException {
        return Outcome.of("score", result, truth, "--protocol", "mot", "--size", "160x120", "--json")
                .succeeded()
                .json()
                .path("mota")
                .asDouble();
    }

    private Path cvat(String meta, String tracks) throws IOException {
        return Files.writeString(
                folder.resolve("a.xml"),
                "<?xml version=\"1.0\"?><annotations><meta>" + meta + "</meta>" + tracks + "</annotations>");
    }

    private static String box(int frame, Box box, String inside) {
        return "<box frame=\"%d\" outside=\"0\" xtl=\"%s\" ytl=\"%s\" xbr=\"%s\" ybr=\"%s\">%s</box>"
                .formatted(frame, box.x(), box.y(), box.right(), box.bottom(), inside);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|{f},{id},{x1},{y1},32,24,0.9,-1,-1,-1",
                "''|{f0},{id},{x1},{y1},32,24",
                "''|{f},{name},{x1},{y1},32,24,0.9,car",
                "''|{f0} {id} Car 0 0 -10 {x} {y} {r} {b} -1 -1 -1 -1000 -1000 -1000 -10",
                "''|{f},{id},{x},{y},32,24,1,4,0,0",
                "frame,track_id,x1,y1,x2,y2,class|{f},{id},{x},{y},{r},{b},car",
                "frame;fish;x;y;w;h|{f0};{name};{x};{y};32;24",
                "x,y,w,h,frame,who|{x},{y},32,24,{f},{id}",
                "frame,id,cx,cy,w,h|{f},{id},{cx},{cy},0.2,0.2"
            })
    void whatOneUseAcceptsAllAccept(String header, String pattern) throws IOException {
        Path file = table("any.txt", header, pattern);
        Path plain = table("plain.txt", "", MOT);
        assertThat(List.of(mota(file, plain), mota(plain, file))).containsOnly(1.0);
        assertThat(Patches.held(Patches.track(link(file)))).containsOnly(30L);
        Track keyed = Patches.track(Outcome.of("track", frames, "--keys", file, "--solve", "lines"));
        assertThat(keyed.of(2).at(7).box().overlap(Patches.box(2, 7))).isGreaterThan(0.99);
    }

    @Test
    void aFileAgreesWithItself() throws IOException {
        Path file = Files.write(
                folder.resolve("table.csv"),
                Stream.concat(
                                Stream.of("frame,id,x,y,w,h"),
                                IntStream.rangeClosed(1, 30)
                                        .mapToObj(frame -> Patches.row("{f},1,{x},{y},32,24", frame, 1)))
                        .toList());
        assertThat(Outcome.of("score", file, file).succeeded().out()).containsPattern("auc +0.9524");
    }

    @Test
    void framesFromZeroAndCornersAreNamed() throws IOException {
        assertThat(link(table("a.txt", "", "{f0},-1,{x1},{y1},32,24,0.9,-1,-1,-1"))
                        .err())
                .contains("counts its frames from 0");
        assertThat(link(table("b.txt", "", "{f},-1,{x},{y},{r},{b},0.9,-1,-1,-1"))
                        .err())
                .contains("behave like corners");
        Path late = Patches.table(
                folder.resolve("c.txt"), "", "{f0},{id},{x1},{y1},32,24,0.9,-1,-1,-1", frame -> frame > 1);
        assertThat(Outcome.of("score", late, table("gt.txt", "", MOT), "--protocol", "mot")
                        .err())
                .contains("may count its frames from 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "object", "name", "label", "beetle"})
    void keysTakeTheirIdsFromAColumnOfAnyName(String column) throws IOException {
        Path keys = Files.writeString(
                folder.resolve("keys.csv"), "frame," + column + ",x,y,w,h\n1,1,20,30,32,24\n2,2,108,85,32,24\n");
        assertThat(Patches.held(Patches.track(Outcome.of("track", frames, "--keys", keys))))
                .containsExactly(30L, 29L);
    }

    @Test
    void aColumnThatCouldBeTheIdIsNeverPassedOverInSilence() throws IOException {
        Path keys =
                Files.writeString(folder.resolve("keys.csv"), "frame,x,y,w,h,who\n1,20,30,32,24,a\n9,94,85,32,24,b\n");
        assertThat(Outcome.of("track", frames, "--keys", keys, "--solve", "lines")
                        .err())
                .contains("'who' could be the targets' ids");
    }

    @Test
    void aRunThatUsesNoDetectionSaysWhy() throws IOException {
        assertThat(link(table("weak.txt", "", "{f},-1,{x1},{y1},32,24,0.35,-1,-1,-1"))
                        .err())
                .contains("best score is 0.35", "high-score");
        assertThat(link(table("far.txt", "", "{f}00,-1,{x1},{y1},32,24,0.9,-1,-1,-1"))
                        .err())
                .contains("frames 100 to 3000");
        assertThat(Outcome.of("track", frames, "--tracker", "multihead").err()).contains("no target was found");
    }

    @Test
    void detectionsMayLackScoresOrFrames() throws IOException {
        assertThat(Patches.held(Patches.track(link(table("none.txt", "", "{f},-1,{x1},{y1},32,24,-1,-1,-1,-1")))))
                .containsOnly(30L);
        String row = "{f},-1,{x1},{y1},32,24,0.9,-1,-1,-1";
        assertThat(Patches.held(Patches.track(
                        link(Patches.table(folder.resolve("third.txt"), "", row, frame -> frame % 3 == 1)))))
                .allMatch(held -> held >= 28);
        Patches.images(folder.resolve("clip/img1"));
        Patches.table(folder.resolve("clip/det/det.txt"), "", row, frame -> frame > 3);
        assertThat(Patches.held(Patches.track(Outcome.of("track", folder.resolve("clip"), "--tracker", "bytetrack"))))
                .containsOnly(26L);
    }

    @Test
    void ultralyticsFolderIsOneResult() throws IOException {
        for (int frame = 1; frame <= 30; frame++) {
            int only = frame;
            Patches.table(
                    folder.resolve("labels/clip_" + frame + ".txt"),
                    "",
                    "0 {cx} {cy} 0.2 0.2 {id}",
                    each -> each == only);
        }
        assertThat(mota(folder.resolve("labels"), table("gt.txt", "", MOT))).isEqualTo(1);
        assertThat(Patches.held(Patches.track(link(folder.resolve("labels"))))).containsOnly(30L);
    }

    @Test
    void whatIsFoundInARegionToIgnoreIsNotFalse() throws IOException {
        Path result = table("result.txt", "", MOT + "\n{f},1{id},135,5,9,9,1,1,1");
        Path kitti = table(
                "0000.txt",
                "",
                "{f0} {id} Car 0 0 -10 {x} {y} {r} {b} -1 -1 -1 -1000 -1000 -1000 -10\n{f0} -1 DontCare -1 -1 -10 130 2 158 20 -1 -1 -1 -1000 -1000 -1000 -10");
        assertThat(List.of(mota(result, kitti), mota(result, table("gt.txt", "", MOT))))
                .containsExactly(1.0, 0.0);
        Patches.images(folder.resolve("data/sequences/uav01"));
        table("data/annotations/uav01.txt", "", "{f},{id},{x},{y},32,24,1,4,0,0\n{f},0,130,2,28,18,0,0,0,0");
        assertThat(Outcome.of(
                                "compare",
                                folder.resolve("data"),
                                "--trackers",
                                "bytetrack",
                                "--set",
                                "detector=" + result,
                                "--out",
                                folder.resolve("out"))
                        .succeeded()
                        .out())
                .containsPattern("bytetrack +1.000");
    }

    @Test
    void cvatsLabelsAndAttributesComeBackFromItsZip() throws IOException {
        Path xml = cvat(
                "<task><size>30</size></task>",
                "<track id=\"0\" label=\"car &amp; co\">"
                        + box(0, Patches.box(1, 1), "<attribute name=\"colour\">red</attribute>")
                        + "</track><track id=\"1\" label=\"person\">" + box(0, Patches.box(2, 1), "") + "</track>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            zip.putNextEntry(new ZipEntry("annotations.xml"));
            zip.write(Files.readAllBytes(xml));
        }
        assertThat(Outcome.of("track", frames, "--keys", folder.resolve("a.zip"), "--format", "cvat")
                        .succeeded()
                        .out())
                .contains("label=\"car &amp; co\"", "label=\"person\"")
                .containsPattern("frame=\"29\".*<attribute name=\"colour\">red");
    }

    @Test
    void aBoxThatWasMovedInCvatIsAKey() throws IOException {
        String written = Outcome.of("track", frames, "--box", "20,30,32,24", "--format", "cvat")
                .succeeded()
                .out();
        Path moved = Files.writeString(
                folder.resolve("moved.xml"), written.replaceFirst("(frame=\"9\".*?xtl=\")[\\d.]+", "$145"));
        assertThat(KeyFiles.read(moved, BoxContext.countingFrom(0)))
                .extracting(Key::frame)
                .containsExactly(1, 10);
    }

    @Test
    void aProjectAsksForItsTaskAndAJobKnowsItsFrames() throws IOException {
        Path project = cvat(
                "<project><tasks><task><id>1</id><name>a.mp4</name><size>15</size></task><task><id>2</id><name>b.mp4</name><size>15</size></task></tasks></project>",
                "<track id=\"0\" task_id=\"1\">" + box(0, Patches.box(1, 1), "")
                        + "</track><track id=\"1\" task_id=\"2\">" + box(15, Patches.box(2, 1), "") + "</track>");
        Outcome.of("track", frames, "--keys", project).wasRefusedWith("a.mp4", "b.mp4", "#");
        assertThat(KeyFiles.read(Path.of(project + "#b.mp4"), BoxContext.countingFrom(0)))
                .extracting(Key::frame, Key::box)
                .containsExactly(tuple(1, Patches.box(2, 1)));
        Path job = cvat(
                "<job><size>20</size><start_frame>10</start_frame><stop_frame>29</stop_frame></job>",
                "<track id=\"0\">" + box(10, Patches.box(1, 11), "") + box(29, Patches.box(1, 30), "") + "</track>");
        Path result = Files.write(
                folder.resolve("r.txt"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(frame -> Patches.row("{x},{y},32,24", frame, 1))
                        .toList());
        assertThat(Outcome.of("score", result, job, "--protocol", "longterm", "--json")
                        .json()
                        .path("recall")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void whatIsMadeForAnotherSizeIsScaledOrRefused() throws IOException {
        String track = "<track id=\"0\">" + box(0, new Box(40, 60, 64, 48), "") + "</track>";
        String meta =
                "<task><size>30</size><original_size><width>320</width><height>%d</height></original_size></task>";
        assertThat(Patches.track(Outcome.of("track", frames, "--keys", cvat(meta.formatted(240), track)))
                        .at(1)
                        .box())
                .isEqualTo(Patches.box(1, 1));
        Outcome.of("track", frames, "--keys", cvat(meta.formatted(180), track))
                .wasRefusedWith("320 x 180", "160 x 120");
        Outcome.of("track", frames, "--keys", table("large.csv", "frame,id,x,y,w,h", "{f},{id},{x}0,{y}0,320,240"))
                .wasRefusedWith("another image size");
        Patches.images(folder.resolve("data/JPEGImages/480p/patch"));
        Files.write(
                Files.createDirectories(folder.resolve("data/Annotations/480p/patch"))
                        .resolve("0001.png"),
                IndexedPng.of(Map.of(1, Mask.of(new Box(10, 15, 16, 12))), new Box(0, 0, 80, 60)));
        assertThat(Patches.track(Outcome.of("track", folder.resolve("data")))
                        .at(1)
                        .box())
                .isEqualTo(Patches.box(1, 1));
    }

    @Test
    void theLimitOfTargetsHoldsForKeys() throws IOException {
        Path keys = Files.write(
                folder.resolve("keys.csv"),
                Stream.concat(
                                Stream.of("frame,id,x,y,w,h"),
                                IntStream.rangeClosed(1, 2001).mapToObj(id -> (1 + id % 9) + "," + id + ",5,5,9,9"))
                        .toList());
        Outcome.of("track", frames, "--keys", keys).wasRefusedWith("limit of 2000 targets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,IV,SV", "A: IV SV", "a\tiv, sv"})
    void attributesAreReadInAnyFormAndNeverStale(String line) throws IOException {
        Path data = Samples.otb(folder.resolve("set/a"), 4).getParent();
        Files.writeString(data.resolve("Attr_List.txt"), line + "\n");
        Object[] compare = {"compare", data, "--trackers", "kcf", "--out", folder.resolve("out")};
        Outcome.of(compare).succeeded();
        assertThat(folder.resolve("out/tables/attributes.csv"))
                .content()
                .contains("illumination (IV)", "scale variation (SV)");
        Files.writeString(data.resolve("Attr_List.txt"), "a\n");
        Outcome.of(compare).succeeded();
        assertThat(folder.resolve("out/tables/attributes.csv")).doesNotExist();
    }
}
