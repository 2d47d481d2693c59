package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.datasets.Datasets;
import org.pursuit.system.support.Samples;

@Tag("quick")
class InputTest {
    @TempDir
    Path folder;

    private List<Sequence> read(Path path) {
        return new Datasets(Plugins.installed(), note -> {})
                .find(path).stream().map(Datasets.Found::sequence).toList();
    }

    @Test
    void imagesComeInNaturalOrderWithoutStrayFiles() throws IOException {
        Samples.images(folder, 11);
        Files.writeString(folder.resolve("._f1.png"), "from macOS");
        Files.writeString(folder.resolve("Thumbs.db"), "from Windows");
        assertThat(Samples.all(read(folder).get(0)))
                .extracting(Frame::rgb)
                .containsExactlyElementsOf(
                        Samples.frames(11).stream().map(Frame::rgb).toList());
    }

    @Test
    void aFolderOfMixedLayoutsIsRecognisedAndAllCountFromZero() throws IOException {
        Samples.otb(folder.resolve("a"), 2);
        Samples.votWithDepth(folder.resolve("more/b"), 2);
        Samples.princeton(folder.resolve("c"));
        Samples.images(folder, 1);
        assertThat(read(folder))
                .allMatch(sequence -> sequence.truth().orElseThrow().at(1).box().equals(Samples.place(1)))
                .extracting(Sequence::name)
                .containsExactly("a", "c", "b");
    }

    @Test
    void otbHasASequenceForEachTargetAndEndsWithItsLabels() throws IOException {
        Samples.images(folder.resolve("Jog/img"), 4);
        Files.writeString(folder.resolve("Jog/groundtruth_rect.1.txt"), Samples.truth(3, 1));
        Files.writeString(folder.resolve("Jog/groundtruth_rect.2.txt"), Samples.truth(4, 1));
        Files.writeString(folder.resolve("Jog/groundtruth_rect.3.txt"), "");
        assertThat(read(folder))
                .extracting(sequence ->
                        sequence.name() + " " + Samples.all(sequence).size())
                .containsExactly("Jog-1 3", "Jog-2 4");
    }

    @Test
    void theFullDavidStartsAtItsThreeHundredthImage() throws IOException {
        Path images = Samples.images(folder.resolve("David/img"), 2);
        for (int i = 1; i <= 299; i++) {
            Files.writeString(images.resolve("e" + i + ".png"), "never read");
        }
        Files.writeString(images.resolveSibling("groundtruth_rect.txt"), Samples.truth(2, 1));
        assertThat(Samples.all(read(folder).get(0))).hasSize(2);
    }

    @Test
    void princetonsBitsAreRotatedBackAndItsIndexPairsTheFiles() throws IOException {
        Sequence sequence = read(Samples.princeton(folder.resolve("bear"))).get(0);
        Frame second = Samples.all(sequence).get(1);
        assertThat(second.depth()).isEqualTo(Samples.frames(3).get(1).depth());
        assertThat(second.rgb()).isEqualTo(Samples.frames(3).get(2).rgb());
        assertThat(second.focalLength()).isEqualTo(290);
        assertThat(sequence.truth().orElseThrow().at(3).isHidden()).isTrue();
    }

    @Test
    void aPhonesVideoIsTurnedUpright() throws IOException {
        Path file = Samples.video(folder.resolve("phone.mp4"), 2);
        Frame stored = Samples.all(read(file).get(0)).get(0);
        byte[] bytes = Files.readAllBytes(file);
        // The track header's matrix for a quarter turn clockwise.
        int matrix = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("tkhd") + 44;
        ByteBuffer.wrap(bytes)
                .putInt(matrix, 0)
                .putInt(matrix + 4, 1 << 16)
                .putInt(matrix + 12, -1 << 16)
                .putInt(matrix + 16, 0);
        Frame upright = Samples.all(read(Files.write(file, bytes)).get(0)).get(0);
        assertThat(upright.bounds()).isEqualTo(new Box(0, 0, 240, 320));
        assertThat(upright.colourAt(239 - 118, 124)).isEqualTo(stored.colourAt(124, 118));
    }
}
