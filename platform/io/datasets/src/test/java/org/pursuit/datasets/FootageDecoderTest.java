package org.pursuit.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Decoder;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sequence;
import org.pursuit.api.Truth;
import org.pursuit.media.Images;
import org.pursuit.media.VideoWriter;

class FootageDecoderTest {
    private final Decoder decoder = Decoder.installed();

    @TempDir
    Path folder;

    private static Frame grey(int level) {
        byte[] rgb = new byte[3 * 64 * 48];
        Arrays.fill(rgb, (byte) level);
        return new Frame(1, 64, 48, rgb);
    }

    private Path image(String name, int level) throws IOException {
        return Files.write(folder.resolve(name), Images.png(grey(level)));
    }

    @Test
    void imagesComeInTheGivenOrderWithTheirDepthAndLabels() throws IOException {
        short[] millimetres = new short[64 * 48];
        Arrays.fill(millimetres, (short) 1234);
        Path depth = Files.write(folder.resolve("d.png"), Images.depthPng(grey(0).withDepth(millimetres)));
        Truth truth = new Truth(List.of(Label.visible(new Box(1, 2, 3, 4))));
        Sequence sequence = decoder.images(
                "mine",
                List.of(image("9.png", 90), image("1.png", 10), image("5.png", 50)),
                List.of(depth, depth, depth),
                truth);

        assertThat(sequence.length()).isEqualTo(3);
        assertThat(sequence.truth()).contains(truth);
        try (FrameStream frames = Datasets.at(sequence, 4).openFrom(2)) {
            Frame second = frames.next();
            assertThat(second.rgb()).isEqualTo(grey(10).rgb());
            assertThat(second.depth()).isEqualTo(millimetres);
            assertThat(second.time()).isEqualTo(0.25);
            assertThat(frames.next().rgb()).isEqualTo(grey(50).rgb());
            assertThat(frames.next()).isNull();
        }
    }

    @Test
    void aVideoHasItsOwnRateAndSeeks() throws IOException {
        Path file = folder.resolve("clip.mp4");
        try (VideoWriter writer = new VideoWriter(file, 64, 48, 25)) {
            for (int level : List.of(40, 120, 200)) {
                writer.write(grey(level));
            }
        }
        Sequence sequence = decoder.video("mine", file, Truth.NONE);

        assertThat(sequence.framesPerSecond()).isEqualTo(25);
        assertThat(sequence.truth()).isEmpty();
        try (FrameStream frames = sequence.openFrom(3)) {
            assertThat(frames.next().luma(0)).isCloseTo(200, within(4));
        }
    }

    @Test
    void unusableFilesAreRefusedByName() throws IOException {
        Path image = image("1.png", 10);
        Path text = Files.writeString(folder.resolve("notes.mp4"), "no video");
        assertThatThrownBy(() -> decoder.video("mine", text, Truth.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("notes.mp4");
        assertThatThrownBy(() -> decoder.images("mine", List.of(), List.of(), Truth.NONE))
                .hasMessageStartingWith("mine has no images");
        assertThatThrownBy(() -> decoder.images("mine", List.of(image, image), List.of(image), Truth.NONE))
                .hasMessageContaining("1 depth images for 2 colour images");
        try (FrameStream frames = decoder.images("mine", List.of(folder.resolve("gone.png")), List.of(), Truth.NONE)
                .open()) {
            assertThatThrownBy(frames::next).isInstanceOf(InputException.class).hasMessageContaining("gone.png");
        }
    }
}
