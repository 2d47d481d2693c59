package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.MatVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Frame;
import org.pursuit.api.Sequence;
import org.pursuit.experiments.Clip;
import org.pursuit.media.Images;
import org.pursuit.media.Natives;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Which frame is which in a folder of images, and what their pixels are. */
class ImageFoldersTest {
    private static final List<Frame> FRAMES = Samples.frames(12);

    @TempDir
    Path folder;

    private Clip open(Path path) {
        return Samples.environment().clips(path.toString()).get(0);
    }

    private static List<Integer> numbersShown(Sequence sequence) {
        return Samples.all(sequence).stream()
                .map(frame -> Collections.min(FRAMES, Comparator.comparing(clean -> Ffmpeg.difference(frame, clean)))
                        .number())
                .toList();
    }

    private void write(String... names) throws IOException {
        for (int i = 0; i < names.length; i++) {
            Samples.colour(folder.resolve(names[i]), FRAMES.get(i));
        }
    }

    @Test
    void aGapKeepsLaterNumbersAndIsNamed() throws IOException {
        Samples.images(folder, 8);
        Files.delete(folder.resolve("f4.png"));
        Files.delete(folder.resolve("f5.png"));
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3, 3, 3, 6, 7, 8);
        assertThat(open(folder).notes()).singleElement().asString().contains("after f3.png", "frames 4 to 5");
        Files.writeString(folder.resolve("groundtruth.txt"), "1,1,9,9\n".repeat(6));
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3, 6, 7, 8);
        assertThat(open(folder).notes()).singleElement().asString().contains("after f3.png");
    }

    @Test
    void rowsThatAreNumberedAsTheFilesAreBeginWithTheFirstFile() throws IOException {
        write("0300.png", "0301.png", "0302.png");
        Files.writeString(folder.resolve("groundtruth.txt"), "frame,x,y,w,h\n300,1,1,9,9\n301,2,1,9,9\n302,3,1,9,9\n");
        assertThat(open(folder).truth().orElseThrow().labels())
                .extracting(label -> label.box().x())
                .containsExactly(1.0, 2.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.125 0.25 0.5 1 1.04",
                "t9.96s t10.0s t10.04s t10.1s t10.12s",
                "1.8 1.9 1.10 1.11 1.12",
                "1700000000033 1700000000067 1700000000100 1700000000133 1700000000167",
                "120057 120058 120059 120100 120101",
                "0 5 10 15 20"
            })
    void namesThatAreTimesComeInOrderWithNoGap(String names) throws IOException {
        write(Stream.of(names.split(" ")).map(name -> name + ".png").toArray(String[]::new));
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3, 4, 5);
        assertThat(open(folder).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d.png", "%d_mask.png", "m%d.bmp"})
    void masksBesideTheFramesAreLeftOut(String pattern) throws IOException {
        write("1.jpg", "2.jpg", "3.jpg", "preview.jpg");
        for (int number = 1; number <= 3; number++) {
            Samples.colour(folder.resolve(pattern.formatted(number)), new Frame(1, 320, 240, new byte[3 * 320 * 240]));
        }
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3);
        assertThat(open(folder).notes()).hasSize(2);
    }

    @Test
    void twoSeriesOfPicturesAreRefusedButMixedTypesAreOne() throws IOException {
        write("1.jpg", "2.png", "3.jpg", "4.png");
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3, 4);
        write("1.png", "2.jpg", "3.png", "4.jpg");
        Outcome.of("track", folder, "--box", "1,1,9,9").wasRefusedWith("each number twice");
    }

    @Test
    void stacksGiveAllTheirPagesAloneAndTogether() {
        Natives.loadOpenCv();
        for (int part = 0; part < 2; part++) {
            opencv_imgcodecs.imwritemulti(
                    folder.resolve("part" + part + ".tif").toString(),
                    new MatVector(FRAMES.subList(6 * part, 6 * part + 6).stream()
                            .map(Images::toBgr)
                            .toArray(Mat[]::new)));
        }
        assertThat(numbersShown(open(folder))).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
        assertThat(numbersShown(open(folder.resolve("part1.tif")))).containsExactly(7, 8, 9, 10, 11, 12);
    }

    /** The second picture is the first, brighter by a tenth of the range. A mapping for each picture would make them alike. */
    @ParameterizedTest
    @CsvSource({"2, png, 7680, 1", "2, tif, 100, 4", "3, tif, -500, 2", "5, tif, 20.5, 0.01"})
    void deepPicturesShareOneMappingOfTheRangeThatTheyUse(int type, String extension, double low, double step) {
        Natives.loadOpenCv();
        for (int picture = 0; picture < 2; picture++) {
            float[] ramp = new float[231 * 20];
            for (int i = 0; i < ramp.length; i++) {
                ramp[i] = (float) (low + step * (i % 231 + 25 * picture));
            }
            Mat stored = new Mat(20, 231, opencv_core.CV_32FC1, new org.bytedeco.javacpp.FloatPointer(ramp)).clone();
            stored.convertTo(stored, type);
            opencv_imgcodecs.imwrite(folder.resolve(picture + "." + extension).toString(), stored);
        }
        assertThat(Samples.all(open(folder)))
                .extracting(frame -> frame.colourAt(100, 5) & 255)
                .containsExactly(100, 125);
        assertThat(Samples.all(open(folder).range(low + 100 * step, low + 185 * step)))
                .extracting(frame -> frame.colourAt(100, 5) & 255)
                .containsExactly(0, 75);
    }
}
