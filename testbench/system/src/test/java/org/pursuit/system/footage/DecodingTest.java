package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pursuit.system.footage.Ffmpeg.difference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.experiments.Clip;
import org.pursuit.media.Images;
import org.pursuit.media.Recording;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Which frame is which in a video, and what its pixels are. */
class DecodingTest {
    private static final int LENGTH = 40;

    @TempDir
    static Path clean;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeFrames() throws IOException {
        Samples.images(clean, LENGTH);
    }

    private Path encoded(String options) throws Exception {
        return Ffmpeg.run(folder, "-i " + clean + "/f%d.png " + options);
    }

    private static List<Frame> frames(Path video) {
        return Samples.all(Samples.environment().clips(video.toString()).get(0));
    }

    private static Outcome track(Path video) {
        return Outcome.of("track", video, "--tracker", "kcf", "--box", "102,91,44,56")
                .succeeded();
    }

    private void assertAsFfmpegShowsIt(Path video) throws Exception {
        Frame theirs = Images.read(Ffmpeg.run(folder, "-i " + video + " -frames:v 1 -pix_fmt rgb24 theirs.png"), 1);
        assertThat(difference(frames(video).get(0), theirs)).isLessThan(0.6);
    }

    static Stream<String> colourForms() {
        return Stream.of("libopenh264 -pix_fmt yuv420p", "libvpx-vp9 -pix_fmt yuv444p", "ffv1 -pix_fmt yuv422p10le")
                .flatMap(codec -> Stream.of("bt709", "bt470bg", "bt2020nc")
                        .flatMap(matrix -> Stream.of("tv", "pc")
                                .map(range -> "-c:v " + codec + " -colorspace " + matrix + " -color_range " + range)));
    }

    @ParameterizedTest
    @MethodSource("colourForms")
    void coloursFollowTheMatrixAndTheRange(String form) throws Exception {
        assertAsFfmpegShowsIt(encoded("-frames:v 2 " + form + " v.mkv"));
    }

    @Test
    void aGreenInBt709KeepsItsValue() throws Exception {
        Frame green = frames(
                        Ffmpeg.run(
                                folder,
                                "-f lavfi -i color=0x00bf00:s=64x64:d=0.1,format=rgb24 -c:v ffv1 -pix_fmt yuv444p -colorspace bt709 g.mkv"))
                .get(0);
        assertThat(green.colourAt(30, 30) >> 8 & 255).isCloseTo(191, within(2));
    }

    @ParameterizedTest
    @CsvSource({"0, hflip", "0, vflip", "90, hflip", "90, vflip", "90, nohflip", "180, nohflip", "270, nohflip"})
    void everyDisplayMatrixIsApplied(int degrees, String flip) throws Exception {
        encoded("-frames:v 2 -c:v mpeg4 plain.mp4");
        assertAsFfmpegShowsIt(Ffmpeg.run(
                folder,
                "-display_rotation " + degrees + (flip.startsWith("no") ? "" : " -display_" + flip)
                        + " -i plain.mp4 -c copy v.mp4"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "libopenh264 -g 1|v.mp4",
                "mpeg4 -q:v 2 -g 6 -bf 2|v.mp4",
                "mjpeg -q:v 2|v.avi",
                "mpeg2video -q:v 2 -g 6|v.mkv"
            })
    void framesAfterABadPacketKeepTheirNumbers(String codec, String name) throws Exception {
        List<Frame> whole = frames(encoded("-c:v " + codec + " " + name));
        Path damaged = Ffmpeg.run(folder, "-i " + name + " -c copy -bsf:v noise=amount=eq(n\\,11) bad-" + name);
        List<Frame> frames = frames(damaged);
        assertThat(frames).hasSize(LENGTH);
        assertThat(frames.get(35).rgb()).isEqualTo(whole.get(35).rgb());
        assertThat(track(damaged).err()).containsPattern("is damaged: .*frames? 1[12]");
    }

    @Test
    void framesThatTheContainerLosesKeepTheirNumbersAndTheReportSaysSo() throws Exception {
        Path video = encoded("-c:v mpeg4 -q:v 2 -g 1 -cluster_time_limit 100 v.mkv");
        List<Frame> whole = frames(video);
        byte[] bytes = Files.readAllBytes(video);
        Arrays.fill(bytes, bytes.length / 2, bytes.length * 3 / 5, (byte) 0);
        List<Frame> frames = frames(Files.write(video, bytes));
        assertThat(frames).hasSize(LENGTH);
        assertThat(frames.get(35).rgb()).isEqualTo(whole.get(35).rgb());
        Files.writeString(folder.resolve("v.groundtruth.txt"), Samples.truth(LENGTH, 0));
        for (int time = 0; time < 2; time++) {
            Outcome.of("compare", video, "--trackers", "kcf", "--out", folder.resolve("out"))
                    .succeeded();
            assertThat(folder.resolve("out/report.html")).content().containsPattern("warning.*cannot be decoded");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-c:v mpeg4 v.mp4",
                "-c:v mpeg4 -c:a flac v.mkv",
                "-c:v mpeg4 -bf 2 -c:a mp2 v.avi",
                "-c:v flv -c:a aac v.flv",
                "-c:v mpeg2video -bf 2 v.ts",
                "-c:v wmv2 v.wmv"
            })
    void longerSoundIsNoCut(String options) throws Exception {
        Outcome outcome = track(encoded("-f lavfi -i sine=duration=5 " + options));
        assertThat(outcome.out()).hasLineCount(LENGTH + 1);
        assertThat(outcome.err()).doesNotContain("cut short", "damaged");
    }

    @Test
    void aClipThatWasTrimmedWithoutEncodingIsNotDamaged() throws Exception {
        encoded("-c:v mpeg4 -g 12 -bf 2 whole.mp4");
        assertThat(track(Ffmpeg.run(folder, "-ss 0.3 -i whole.mp4 -t 1 -c copy v.mp4"))
                        .err())
                .doesNotContain("cut short", "damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theDefaultStreamIsRead(int marked) throws Exception {
        Path video = encoded("-f lavfi -i color=s=64x64:d=0.4 -map 0 -map 1 -c:v mpeg4 -disposition:v:" + marked
                + " default -disposition:v:" + (1 - marked) + " 0 v.mkv");
        assertThat(frames(video).get(0).width()).isEqualTo(marked == 0 ? 320 : 64);
    }

    @Test
    void compareFindsWhateverTrackReads() throws Exception {
        Files.createDirectories(folder.resolve("data/a/b/c/d"));
        encoded("-c:v libopenh264 -f h264 data/raw.h264");
        encoded("-c:v mpeg4 -f avi data/a/b/c/d/odd.footage");
        Samples.images(folder.resolve("data/stills"), LENGTH);
        for (String name : List.of("raw", "a/b/c/d/odd", "stills")) {
            Files.writeString(folder.resolve("data/" + name + ".groundtruth.txt"), Samples.truth(LENGTH, 0));
        }
        assertThat(Samples.environment().clips(folder.resolve("data").toString()))
                .allMatch(clip -> clip.truth().isPresent())
                .extracting(Clip::name)
                .containsExactly("odd", "raw", "stills");
    }

    @Test
    void aThermalVideoIsShownByTheRangeThatItUses() throws Exception {
        Frame grey = frames(encoded("-c:v ffv1 -pix_fmt gray grey.mkv")).get(9);
        Path thermal = Ffmpeg.run(folder, "-i grey.mkv -vf format=gray16le,lut=c0=7680+val/257 -c:v ffv1 thermal.mkv");
        Clip clip = Samples.environment().clips(thermal.toString()).get(0);
        assertThat(Samples.all(clip.range(7680, 7935)).get(9).rgb()).isEqualTo(grey.rgb());
        assertThat(difference(Samples.all(clip).get(9), grey)).isLessThan(30);
        assertThat(clip.notes()).singleElement().asString().contains("--range");
        assertThat(clip.range(0, 9000).fingerprint()).isNotEqualTo(clip.fingerprint());
    }

    @Test
    void anErrorWhileRecordingKeepsTheVideoSoFar() {
        Path file = folder.resolve("camera.mp4");
        Sequence camera = Scenes.following(Samples::place, LENGTH, false, 1);
        assertThatThrownBy(() -> Recording.write(camera, file, frame -> {
                    if (frame.number() == 20) {
                        throw new InputException("unplugged");
                    }
                    return true;
                }))
                .hasMessageContainingAll("unplugged", "camera.partial.mp4");
        assertThat(frames(folder.resolve("camera.partial.mp4"))).hasSize(20);
    }
}
