package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** An exact track scores 20/21 whatever tool wrote it or its truth, and a doubtful file is named. */
class BoxConventionsTest {
    private static final int LENGTH = 12;

    @TempDir
    Path folder;

    private Path rows(String name, String header, Function<Box, List<Double>> values, String pattern)
            throws IOException {
        return Files.writeString(
                folder.resolve(name),
                (header.isEmpty() ? "" : header + "\n")
                        + IntStream.rangeClosed(1, LENGTH)
                                .mapToObj(frame -> pattern.replace("N", "" + frame)
                                                .replace("Z", "" + (frame - 1))
                                                .formatted(values.apply(Samples.place(frame))
                                                        .toArray())
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    private static List<Double> all(Box box) {
        return List.of(
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                box.right(),
                box.bottom(),
                box.centreX(),
                box.centreY(),
                box.centreX() / 320,
                box.centreY() / 240,
                box.width() / 320,
                box.height() / 240,
                box.x() + 1,
                box.y() + 1);
    }

    /** The pattern's letters are x, y, w, h; r and b for right and bottom; c and d for the centre; those in capitals for shares; p and q for x and y from 1. */
    private Path table(String name, String header, String pattern) throws IOException {
        String format = Pattern.compile("\\b[xywhrbcdCDWHpq]\\b")
                .matcher(pattern.translateEscapes())
                .replaceAll(letter -> "%" + ("xywhrbcdCDWHpq".indexOf(letter.group()) + 1) + "\\$s");
        return rows(name, header.translateEscapes(), BoxConventionsTest::all, format);
    }

    private Path exact() throws IOException {
        return table("track.csv", "frame,id,x,y,w,h,visible,confidence", "N,1,x,y,w,h,1,1");
    }

    private static void assertExact(Path result, Path truth, Object... more) throws IOException {
        Outcome outcome = Outcome.of(
                Stream.concat(Stream.of("score", result, truth, "--json", "--size", "320x240"), Stream.of(more))
                        .toArray());
        assertThat(outcome.json().get("auc").asDouble()).isCloseTo(20 / 21.0, within(1e-9));
        assertThat(outcome.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x1,y1,x2,y2|x,y,r,b",
                "X0;Y0;X1;Y1|x;y;r;b",
                "ymin,xmin,ymax,xmax|y,x,b,r",
                "Left Top Right Bottom|x y r b",
                "xtl,ytl,xbr,ybr|x,y,r,b",
                "cx,cy,w,h|c,d,w,h",
                "Frame ID\\tX centre (px)\\tY centre (px)\\tWidth (px)\\tHeight (px)|N\\tc\\td\\tw\\th",
                "Height,Width,Y,X|h,w,q,p",
                ",frame_idx,bbox_x,bbox_y,bbox_w,bbox_h|Z,Z,x,y,w,h",
                "# x1 y1 x2 y2|x y r b",
                "file,label,x_min,y_min,x_max,y_max|\"my 1, 2.png\",red car,x,y,r,b",
                "x1,y1,x2,y2,x3,y3,x4,y4|x,y,r,y,r,b,x,b",
                "x_center,y_center,width,height|C,D,W,H",
                "x1,y1,w,h,score|x,y,w,h,0.5",
                "``|0 C D W H",
                "``|N,3,p,q,w,h,1,-1,-1,-1",
                "``|N,3,p,q,w,h,1,1,1",
                "``|N,3,p,q,w,h",
                "frame,id,bb_left,bb_top,bb_width,bb_height,conf,x,y,z|N,3,p,q,w,h,1,-1,-1,-1"
            })
    void columnsMeanWhatTheirNamesOrTheirShapeSay(String header, String pattern) throws IOException {
        assertExact(exact(), table("labels.txt", header, pattern));
        assertExact(folder.resolve("labels.txt"), exact());
    }

    @Test
    void columnsCanBeNamedByAnOption() throws IOException {
        assertExact(
                table("r.txt", "", "y,x,b,r"),
                table("groundtruth.txt", "", "c,d,w,h"),
                "--columns",
                "y1,x1,y2,x2",
                "--truth-columns",
                "cx,cy,w,h");
    }

    @Test
    void cvatsKeyFramesAreJoinedAndOutsideIsHidden() throws IOException {
        String box = "<box frame='%d' outside='%d' xtl='%d' ytl='%d' xbr='%d' ybr='%d'/>";
        Path xml = Files.writeString(
                folder.resolve("annotations.xml"),
                "<?xml version='1.0'?><annotations><meta><task><size>12</size></task></meta><track id='0' label='a'>"
                        + box.formatted(0, 0, 102, 91, 146, 147) + box.formatted(9, 0, 120, 100, 164, 156)
                        + box.formatted(10, 1, 0, 0, 5, 5) + "</track></annotations>");
        assertExact(exact(), xml);
        assertThat(Samples.environment()
                        .clips(Samples.images(folder, LENGTH).toString())
                        .get(0)
                        .truth()
                        .orElseThrow()
                        .labels())
                .filteredOn(Label::isHidden)
                .hasSize(2);
    }

    @Test
    void labelStudiosHundredthsNeedTheImageAndItsFrameRate() throws IOException {
        Function<Integer, String> key =
                frame -> "{\"frame\": %d, \"enabled\": true, \"x\": %s, \"y\": %s, \"width\": 13.75, \"height\": %s}"
                        .formatted(
                                frame,
                                Samples.place(frame).x() / 3.2,
                                Samples.place(frame).y() / 2.4,
                                56 / 2.4);
        Path json = Files.writeString(
                folder.resolve("clip.groundtruth.json"),
                "[{\"annotations\": [{\"result\": [{\"value\": {\"framesCount\": 12, \"sequence\": [" + key.apply(1)
                        + "," + key.apply(12) + "]}}]}]}]");
        assertExact(exact(), json);
        Outcome.of("score", exact(), json).wasRefusedWith("Label Studio", "--size");
        Outcome.of(
                        "score",
                        exact(),
                        Samples.video(folder.resolve("clip.mp4"), LENGTH).resolveSibling(json))
                .succeeded();
        assertThat(Samples.environment()
                        .clips(Samples.video(folder.resolve("clip.mp4"), 20).toString())
                        .get(0)
                        .notes())
                .singleElement()
                .asString()
                .contains("frameRate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x,y,r,b|otb|x1,y1,x2,y2", "c,d,w,h|otb|cx,cy,w,h", "y,x,h,w|got10k|y,x,h,w"})
    void aResultInAnotherConventionIsNamed(String pattern, String protocol, String reading) throws IOException {
        Path truth = table("groundtruth.txt", "", "x,y,w,h");
        assertThat(Outcome.of("score", table("r.txt", "", pattern), truth, "--protocol", protocol)
                        .succeeded()
                        .err())
                .contains("another convention", "as " + reading);
    }

    @Test
    void anImportedResultsWarningStandsInTheReport() throws IOException {
        Path sequence = Samples.otb(folder.resolve("s"), LENGTH);
        Outcome.of(
                        "compare",
                        sequence,
                        "--import",
                        "theirs=" + table("s.txt", "", "x,y,r,b"),
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/report.html")).content().contains("another convention");
    }

    @Test
    void doubtfulTruthIsNamed() throws IOException {
        assertThat(Outcome.of("score", exact(), table("groundtruth.txt", "", "x,y,r,b"))
                        .err())
                .contains("may be corners");
        assertThat(Outcome.of("score", exact(), table("groundtruth.txt", "a,b,c,d", "x,y,w,h"))
                        .err())
                .contains("no columns that are known");
        Outcome.of("score", exact(), table("groundtruth.txt", "", "C,D,W,H")).wasRefusedWith("between 0 and 1");
        Outcome.of("score", exact(), table("groundtruth.txt", "", "0 C D W H")).wasRefusedWith("YOLO", "--size");
        Outcome.of("score", exact(), table("gt.txt", "", "N,1,p,q,w,h,1,1,1\\nN,2,1,1,9,9,1,1,1"))
                .wasRefusedWith("several targets", "--protocol mot");
    }

    @Test
    void truthWithClassesOfItsOwnIsScoredAndSaidToBe() throws IOException {
        Outcome outcome =
                Outcome.of("score", exact(), table("gt.txt", "", "N,1,p,q,w,h,1,3,1"), "--protocol", "mot", "--json");
        assertThat(outcome.json().get("mota").asDouble()).isEqualTo(1);
        assertThat(outcome.err()).contains("all 12 for their class");
        assertThat(Outcome.of("score", exact(), table("gt.txt", "", "N,1,p,q,w,h,0,1,1"), "--protocol", "mot")
                        .err())
                .contains("all 12 true boxes are dropped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(102, 91, 44, 56)",
                "[102.  91.  44.  56.]",
                "array([102, 91, 44, 56], dtype=int32)",
                "(np.int64(102), np.int64(91), np.float32(44.0), np.float32(56.0))",
                "tensor([102., 91., 44., 56.], device='cuda:0')"
            })
    void aBoxIsTakenAsPythonPrintsIt(String box) throws IOException {
        assertThat(Outcome.of("track", Samples.images(folder, 2), "--tracker", "kcf", "--box", box)
                        .succeeded()
                        .out())
                .contains("\n1,1,102,91,44,56,");
    }

    @Test
    void aBoxThatMayBeCornersIsNamed() throws IOException {
        assertThat(Outcome.of("track", Samples.images(folder, 2), "--tracker", "kcf", "--box", "240,150,284,206")
                        .succeeded()
                        .err())
                .contains("mostly outside", "240,150,44,56");
    }
}
