package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pursuit.system.footage.Ffmpeg.difference;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.media.Images;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Footage as cameras and editors write it, made by the FFmpeg program in our own native jar. */
class FootageFormsTest {
    private static final int LENGTH = 40;
    private static final List<Frame> CLEAN = Samples.frames(LENGTH);

    @TempDir
    static Path clean;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeFrames() throws IOException {
        Samples.images(clean, LENGTH);
    }

    private Path encoded(String name, String options) throws Exception {
        return Ffmpeg.run(folder, "-i " + clean + "/f%d.png " + options + " " + name);
    }

    private static Sequence open(Path path) {
        return Samples.environment().clips(path.toString()).get(0);
    }

    private static void assertClean(List<Frame> frames, double tolerance) {
        assertThat(frames).hasSize(LENGTH);
        for (int i = 0; i < LENGTH; i++) {
            Frame frame = frames.get(i);
            assertThat(difference(frame, CLEAN.get(i))).isLessThanOrEqualTo(tolerance);
            assertThat(Collections.min(
                                    CLEAN.subList(Math.max(0, i - 2), Math.min(LENGTH, i + 3)),
                                    Comparator.comparing(near -> difference(frame, near)))
                            .number())
                    .isEqualTo(i + 1);
        }
    }

    private Outcome track(Path input) {
        return Outcome.of(
                "track", input, "--tracker", "acpf", "--box", "102,91,44,56", "--out", folder.resolve("t.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b-frames.mp4|-c:v mpeg4 -q:v 1 -bf 3 -g 12",
                "variable.MKV|-c:v mpeg4 -q:v 1 -bf 2 -g 12 -vf setpts=N+3*floor(N/4) -fps_mode vfr",
                "ten-bit.mkv|-c:v ffv1 -pix_fmt yuv420p10le",
                "full-range.avi|-c:v mjpeg -q:v 1",
                "non-square.mp4|-c:v mpeg4 -q:v 1 -vf setsar=4/3"
            })
    void aVideoGivesEachFrameOnceAndSeeksExactly(String name, String options) throws Exception {
        Sequence video = open(encoded(name, options));
        List<Frame> frames = Samples.all(video);
        assertClean(frames, 5);
        for (int number : new int[] {37, 2, 25, 40, 19}) {
            try (FrameStream stream = video.openFrom(number)) {
                assertThat(Arrays.equals(
                                stream.next().rgb(), frames.get(number - 1).rgb()))
                        .as("frame %d", number)
                        .isTrue();
            }
        }
    }

    @Test
    void nonSquarePixelsAreNamed() throws Exception {
        assertThat(track(encoded("dv.mp4", "-c:v mpeg4 -vf setsar=4/3"))
                        .succeeded()
                        .err())
                .contains("non-square pixels");
    }

    @Test
    void aGreyVideoIsItsGreyImages() throws Exception {
        Files.createDirectory(folder.resolve("grey"));
        Frame image = Samples.all(open(encoded("grey/%d.png", "-pix_fmt gray").getParent()))
                .get(9);
        assertThat(difference(
                        Samples.all(open(encoded("grey.mkv", "-c:v ffv1 -pix_fmt gray")))
                                .get(9),
                        image))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"PNG, rgb48be, 1", "png, rgba, 0", "png, rgba64be, 1", "TIF, rgb48le, 1", "Bmp, bgr24, 0"})
    void imagesOfOtherDepthsAreTheSameFrames(String extension, String pixels, double tolerance) throws Exception {
        assertClean(
                Samples.all(
                        open(encoded("%d." + extension, "-pix_fmt " + pixels).getParent())),
                tolerance);
    }

    @Test
    void exifOrientationTurnsAnImageUpright() throws Exception {
        byte[] stored = Files.readAllBytes(encoded("side.jpg", "-frames:v 1 -q:v 1 -vf transpose=cclock"));
        ByteArrayOutputStream tagged = new ByteArrayOutputStream();
        // An APP1 segment with one tag, orientation 6.
        tagged.writeBytes(HexFormat.of()
                .parseHex("ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                        + "00000000"));
        tagged.write(stored, 2, stored.length - 2);
        assertThat(difference(
                        Images.read(Files.write(folder.resolve("up.jpg"), tagged.toByteArray()), 1), CLEAN.get(0)))
                .isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"cut.mp4, -movflags faststart", "cut.mkv, -cluster_time_limit 40", "cut.avi, -an"})
    void aTruncatedVideoKeepsItsTrackAndSaysWhereItStopped(String name, String options) throws Exception {
        Path video = encoded(name, "-c:v mpeg4 -q:v 2 -g 1 " + options);
        Files.write(video, Arrays.copyOf(Files.readAllBytes(video), (int) Files.size(video) / 2));
        String messages = track(video).err();
        int rows = Files.readAllLines(folder.resolve("t.csv")).size() - 1;
        assertThat(rows).isBetween(15, 22);
        assertThat(messages).contains("stopped after frame " + rows);
    }

    @ParameterizedTest
    @CsvSource({
        "png, junk, is not a readable image",
        "png, half, is not a readable image",
        "jpg, half, is not a readable image",
        "png, small, is 160 x 120"
    })
    void aBadFrameKeepsTheTrackBeforeIt(String extension, String fault, String cause) throws Exception {
        Files.createDirectory(folder.resolve("s"));
        Path bad = encoded("s/%d." + extension, "-frames:v 9").resolveSibling("7." + extension);
        byte[] whole = Files.readAllBytes(bad);
        Files.write(
                bad,
                switch (fault) {
                    case "half" -> Arrays.copyOf(whole, whole.length / 2);
                    case "small" -> Images.jpeg(CLEAN.get(6), 160);
                    default -> new byte[100];
                });
        Outcome outcome = track(bad.getParent());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(bad + " " + cause, "stopped after frame 6");
        assertThat(Files.readString(folder.resolve("t.csv"))).hasLineCount(7);
    }

    @ParameterizedTest
    @CsvSource({"groundtruth_rect.txt, 3", "groundtruth_rect.txt, 7", "groundtruth.txt, 3", "groundtruth.txt, 7"})
    void moreOrFewerRowsThanFramesAreNamed(String file, int rows) throws IOException {
        Files.writeString(Samples.images(folder.resolve("s"), 5).resolve(file), Samples.truth(rows, 0));
        assertThat(track(folder.resolve("s")).succeeded().err()).contains(rows + " rows of labels for 5 frames");
        assertThat(Outcome.of("compare", folder.resolve("s"), "--trackers", "acpf", "--out", folder.resolve("out"))
                        .succeeded()
                        .err())
                .containsPattern(rows + " (rows of )?labels.* 5 frames");
    }

    @ParameterizedTest
    @CsvSource({"got/val/GOT-1, '', absence.label, 0\\n1\\n0", "lasot/cat/cat-1, img, full_occlusion.txt, '0,1,0'"})
    void got10kAndLasotAreRecognisedWithTheirAbsences(String sequence, String images, String flags, String text)
            throws IOException {
        Samples.images(folder.resolve(sequence).resolve(images), 3);
        Files.writeString(folder.resolve(sequence).resolve("groundtruth.txt"), Samples.truth(3, 0));
        Files.writeString(folder.resolve(sequence).resolve(flags), text.translateEscapes());
        assertThat(open(folder).truth().orElseThrow().labels())
                .extracting(Label::isHidden)
                .containsExactly(false, true, false);
    }
}
