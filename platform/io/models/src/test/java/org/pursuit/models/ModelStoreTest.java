package org.pursuit.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;
import org.pursuit.files.Digests;
import org.pursuit.models.ModelStore.State;

class ModelStoreTest {
    /** The SHA-256 of "abc", from FIPS 180-2. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final ModelFile.Published WEIGHTS = new ModelFile.Published("w.bin", "unused", 3, ABC);
    private static final ModelPlugin TINY =
            new DeclaredModel("tiny", WEIGHTS, new ModelFile.Packed("tail", WEIGHTS, 1, 3));
    private static final ModelPlugin OWN = new DeclaredModel(
            "own",
            new ModelFile.Brought("first.onnx", List.of("a"), List.of("b")),
            new ModelFile.Brought("second.onnx", List.of("b"), List.of("c")));

    @TempDir
    Path root;

    @TempDir
    Path given;

    private ModelStore store;

    @BeforeEach
    void open() {
        store = new ModelStore(root, List.of(TINY, OWN));
    }

    /** An ONNX file with one input and one output, each named by a letter, and no nodes. */
    private Path export(String name, char input, char output, int version) throws IOException {
        return Files.write(
                given.resolve(name),
                new byte[] {8, (byte) version, 58, 10, 90, 3, 10, 1, (byte) input, 98, 3, 10, 1, (byte) output});
    }

    @Test
    void aModelThatAnEarlierReleaseInstalledIsJustItsFiles() throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("tiny")).resolve("w.bin"), "abc");
        assertThat(store.state(TINY)).isEqualTo(State.INSTALLED);
        assertThat(store.file("tiny", "tail").bytes()).isEqualTo("bc".getBytes(UTF_8));
        store.remove(TINY);
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void addTakesOnlyTheRightBytesAndDamageIsNoticedLater() throws IOException {
        Path deep = Files.createDirectory(given.resolve("deep"));
        Files.writeString(deep.resolve("w.bin"), "abd");
        assertThatThrownBy(() -> store.add(TINY, given)).hasMessageContaining("another SHA-256");
        Files.writeString(deep.resolve("w (1).bin"), "abc");
        store.add(TINY, given);
        assertThat(store.file("tiny", "w.bin").digest()).isEqualTo(ABC);
        Files.writeString(root.resolve("tiny/w.bin"), "abd");
        assertThat(store.state(TINY)).isEqualTo(State.DAMAGED);
        assertThatThrownBy(() -> store.file("tiny", "w.bin"))
                .hasMessage("the model tiny is damaged; 'pursuit models get tiny' downloads it again");
    }

    @Test
    void aFileIsHashedAgainOnlyWhenItsTimeChanges() throws IOException {
        Path file = Files.setLastModifiedTime(Files.writeString(given.resolve("f"), "abc"), FileTime.fromMillis(0));
        assertThat(FileDigests.of(file)).isEqualTo(ABC);
        Files.setLastModifiedTime(Files.writeString(file, "abd"), FileTime.fromMillis(0));
        assertThat(FileDigests.of(file)).isEqualTo(ABC);
        assertThat(FileDigests.of(Files.setLastModifiedTime(file, FileTime.fromMillis(5000))))
                .isNotEqualTo(ABC);
    }

    @Test
    void missingModelsGiveOneLineWithTheirCommands() {
        assertThatThrownBy(() -> store.require(List.of("own", "tiny")))
                .hasMessage("the model tiny is not installed; 'pursuit models get tiny' downloads it; also, the model"
                        + " own is not installed; 'pursuit models add own FOLDER' takes it from your own export");
        assertThatThrownBy(() -> store.get(OWN, Download.usual(), count -> {}))
                .hasMessageContaining("has no download; 'pursuit models add own FOLDER'");
    }

    @Test
    void broughtFilesAreKnownByTheirInputsAndOutputsAndTheirDigestsAreKept() throws IOException {
        Path second = export("first.onnx", 'b', 'c', 8);
        Files.writeString(given.resolve("notes.txt"), "\bno network");
        assertThatThrownBy(() -> store.add(OWN, given))
                .hasMessageContainingAll("that takes [a] and gives [b]", "first.onnx takes [b] and gives [c]");
        assertThat(root).isEmptyDirectory();
        Path first = export("z.bin", 'a', 'b', 8);
        store.add(OWN, given);
        assertThat(store.digests(OWN)).containsExactly(Digests.sha256(first), Digests.sha256(second));
        assertThat(store.file("own", "first.onnx").bytes()).isEqualTo(Files.readAllBytes(first));
        Files.write(root.resolve("own/first.onnx"), Files.readAllBytes(second));
        assertThatThrownBy(() -> store.require(List.of("own")))
                .hasMessageContaining("is damaged; 'pursuit models add own FOLDER'");
    }

    @Test
    void twoExportsInOneFolderAreNotGuessedBetween() throws IOException {
        export("head.onnx", 'b', 'c', 8);
        export("float.onnx", 'a', 'b', 8);
        export("int8.onnx", 'a', 'b', 7);
        assertThatThrownBy(() -> store.add(OWN, given))
                .hasMessageContaining("several files that could be first.onnx: [float.onnx, int8.onnx]");
    }

    @Test
    void aRecordInANewerFormatIsNamed() throws IOException {
        export("1.onnx", 'a', 'b', 8);
        export("2.onnx", 'b', 'c', 8);
        store.add(OWN, given);
        Files.writeString(root.resolve("own/.sha256"), "# format 2\n");
        assertThatThrownBy(() -> store.require(List.of("own"))).hasMessageContaining("newer Pursuit");
    }
}
