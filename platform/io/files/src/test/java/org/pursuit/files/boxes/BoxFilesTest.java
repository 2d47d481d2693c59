package org.pursuit.files.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;

class BoxFilesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.translateEscapes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "11,21,30.5,40\\n12,22,30,40",
                "11\\t21\\t30.5\\t40\\r\\n12\\t22\\t30\\t40\\r\\n\\r\\n",
                " 11  21 30.5 40\\r12 22 30 40",
                "11;21;30,5;40\\n12;22;30;40",
                "11,21\\t30.5,40\\n12;22 30,40",
                "11;21 30,5\\t40\\n12,22, 30 40",
                "frame,x,y,w,h\\n0,11,21,30.5,40\\n1,12,22,30,40",
                "\uFEFF11, 21, 30.5, 40,\\n\\n12, 22, 30, 40,",
                "My labels\\nx,y,w,h\\n\"11\",\"21\",\"30,5\",\"40\"\\n1.2e1,22,30,40",
                "# note\\n11\\t21\\t30,5\\t40\\n12\\t22\\t30\\t40\\n,,,",
                "frame,x,y,Width,Height,note\\n-,px,px,px,px,-\\n1,11,21,30.5,40,checked\\n2,12,22,30,40,",
                "11,21,41.5,21,41.5,61,11,61\\n12,22,42,22,42,62,12,62"
            })
    void anAnnotationReadsTheSameHoweverItWasSaved(String text) throws IOException {
        assertThat(TruthFiles.read(file("truth.txt", text), 1).labels())
                .extracting(Label::box)
                .containsExactly(new Box(10, 20, 30.5, 40), new Box(11, 21, 30, 40));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void otherEncodingsAreRecognised(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("truth.txt"), "Zo\u00eb\n1,2,3,4\n".getBytes(encoding));
        assertThat(TruthFiles.read(file, 0).labels()).containsExactly(Label.visible(new Box(1, 2, 3, 4)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,3,4\\n1,2,x,4|line 2: 'x' is not a number",
                "1,2,x,4\\n1,2,3,4|line 1: 'x' is not a number",
                "1,2,3,4\\n#DIV/0!,2,3,4|line 2: '#div/0!' is not",
                "1,5,5,9,9\\n2,5,5,9,9\\n3,6,5,9,9|line 1: the first column seems to be the frame",
                "frame,x,y,w,h\\n2,5,5,9,9\\n2,5,5,9,9|line 3: id 1 stands twice in frame 2",
                "frame,x,y,w\\n1,5,5,9|line 2: the column 'h' has no value",
                "1,2,3,4\\n1,2,3|line 2: a box needs 4",
                "1,2,3,4\\n1,5,2,5,3,5,4,5|line 2: 8 numbers"
            })
    void aBadRowIsNamedByItsLine(String text, String message) {
        assertThatThrownBy(() -> TruthFiles.read(file("truth.txt", text), 0)).hasMessageContaining(message);
    }

    @Test
    void rowsThatNameTheirFramesMayLeaveSomeOut() throws IOException {
        assertThat(TruthFiles.read(file("truth.csv", "frame,x,y,w,h\\n1,5,5,9,9\\n3,6,5,9,9"), 0)
                        .labels())
                .extracting(Label::isVisible)
                .containsExactly(true, false, true);
    }

    @Test
    void nanIsHiddenZerosAreUnlabelledAndFlagFilesHide() throws IOException {
        file("out_of_view.txt", "0,0,0,1,1");
        Truth truth = TruthFiles.read(
                file("groundtruth.txt", "1,2,3,4,1\\nNaN,NaN,NaN,NaN,1\\n0,0,0,0,3\\n1,2,3,4,4\\n0,0,0,0,5"), 0);
        assertThat(truth.labels())
                .extracting(label -> label.state().name().charAt(0))
                .containsExactly('V', 'H', 'U', 'H', 'H');
    }

    @Test
    void eachFormatWritesItsOwnConventionAndReadsItBack() throws IOException {
        Estimate seen = new Estimate(new Box(10, 20.25, 30, 40), true, 1);
        Track track = new Track(List.of(seen, new Estimate(seen.box(), false, 0.125)));
        assertThat(TrackFormat.CSV.text(track))
                .isEqualTo("frame,id,x,y,w,h,visible,confidence\n1,1,10,20.25,30,40,1,1\n2,1,10,20.25,30,40,0,0.125\n");
        assertThat(TrackFormat.OTB.text(track)).isEqualTo("11,21.25,30,40\n11,21.25,30,40\n");
        assertThat(TrackFormat.PTB.text(track)).isEqualTo("10,20.25,40,60.25\nNaN,NaN,NaN,NaN\n");
        assertThat(TrackFormat.MOT.text(track)).isEqualTo("1,1,11,21.25,30,40,1,-1,-1,-1\n");
        assertThat(TrackFiles.read(file("a.csv", TrackFormat.CSV.text(track)), true, BoxContext.countingFrom(1)))
                .isEqualTo(track);
        assertThat(TrackFiles.read(file("a.txt", TrackFormat.PTB.text(track)), true, BoxContext.countingFrom(0))
                        .estimates())
                .containsExactly(new Estimate(seen.box(), true, 0), new Estimate(Box.NONE, false, 0));
        assertThat(SightingFiles.read(file("b.txt", TrackFormat.MOT.text(track))))
                .isEqualTo(SightingFiles.read(folder.resolve("a.csv")))
                .hasSize(1);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = file("track.csv", "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, temporary -> {
                    Files.writeString(temporary, "half");
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("track.csv");
    }

    @Test
    void unsafeNamesStayInTheirFolderAndStayDistinct() {
        assertThat(Stream.of("..", "a/b", "a:b", "a_b", "").map(FileNames::safe))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[^./:][^/:]*"));
    }

    @Test
    void aFrameThatGetsABoxIsNoLongerFlaggedAbsent() throws IOException {
        Path file = Files.writeString(folder.resolve("groundtruth.txt"), "1,2,3,4\n".repeat(3));
        Files.writeString(folder.resolve("full_occlusion.txt"), "0,1,1");
        Files.writeString(folder.resolve("cover.label"), "8\n0\n0\n");
        List<Label> labels = new ArrayList<>(TruthFiles.read(file, 0).labels());
        labels.set(1, Label.visible(new Box(5, 6, 7, 8)));
        TruthFiles.write(file, labels);
        assertThat(TruthFiles.read(file, 0).labels())
                .extracting(Label::isVisible)
                .containsExactly(true, true, false);
        assertThat(folder.resolve("full_occlusion.txt")).hasContent("0,0,1");
        assertThat(folder.resolve("cover.label.original")).hasContent("8\n0\n0\n");
    }

    @Test
    void aRewrittenFileKeepsItsModeAndAReadOnlyOneStays() throws IOException {
        Path file = file("track.csv", "old");
        assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs file modes");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFiles.writeText(file, "new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> AtomicFiles.writeText(file, "newer")).hasMessageContaining("read-only");
        assertThat(file).hasContent("new");
    }
}
