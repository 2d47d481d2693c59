package org.pursuit.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.files.AtomicFiles;
import org.pursuit.system.support.Layouts;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Benchmarks' layouts, and their result files in and out. */
class ExchangeTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) {
        AtomicFiles.writeText(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private double score(String results, String sequences, String protocol, String name) throws IOException {
        return Outcome.of("score", folder.resolve(results), folder.resolve(sequences), "--protocol", protocol, "--json")
                .json()
                .get(name)
                .asDouble();
    }

    private Map<String, String> zip(String name) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(folder.resolve(name)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(strings = {"trackingnet", "uav123", "tc128", "nfs", "davis"})
    void aLayoutGivesItsFramesWithTheirLabels(String format) throws IOException {
        Layouts.sample(format, folder);
        assertThat(Samples.environment().clips(folder.toString()))
                .singleElement()
                .satisfies(clip -> {
                    assertThat(clip.length()).isEqualTo(3);
                    assertThat(clip.truth().orElseThrow().labels())
                            .extracting(Label::box)
                            .containsExactly(Samples.place(1), Samples.place(2), Samples.place(3));
                });
    }

    @Test
    void votsDescriptionGivesInfraredAndSeveralObjectsWithMasks() throws IOException {
        Samples.colour(folder.resolve("a/heat/1.png"), Samples.frames(1).get(0));
        Samples.colour(folder.resolve("a/heat/2.png"), Samples.frames(1).get(0));
        write("a/sequence", "channels.ir=heat/%d.png\nfps=12\n");
        write("a/groundtruth_cat.txt", "m0,0,10,10,23,2,8,2,65\nm0,0,0,0,0\n");
        write("a/groundtruth_dog.txt", "1,1,5,5\n1,1,5,5\n");
        List<Clip> clips = Samples.environment().clips(folder.resolve("a").toString());
        assertThat(clips)
                .extracting(Clip::name, Clip::length, Clip::framesPerSecond, Clip::firstBox)
                .containsExactly(
                        tuple("a-cat", 2, 12.0, new Box(3, 2, 2, 2)), tuple("a-dog", 2, 12.0, new Box(1, 1, 5, 5)));
        assertThat(clips.get(0).truth().orElseThrow().at(2).isVisible()).isFalse();
    }

    @Test
    void aChannelWithNoImagesIsNamedAndNotReplacedByAnother() throws IOException {
        Samples.colour(folder.resolve("a/heat/1.png"), Samples.frames(1).get(0));
        write("a/groundtruth.txt", "1,1,5,5\n");
        write("a/sequence", "channels.color=visible/%d.png\nchannels.ir=heat/%d.png\n");
        Outcome.of("track", folder.resolve("a")).wasRefusedWith("channels.color=visible/%d.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.9\n0.1\n"})
    void confidencesThatAreCutShortAreRefused(String cut) throws IOException {
        write("set/a/groundtruth.txt", "0,0,10,10\n0,0,10,10\nNaN,NaN,NaN,NaN\n");
        write("r/longterm/a/a_001.txt", "1\n0,0,10,10\n0,0,10,10\n");
        write("r/longterm/a/a_001_confidence.value", "\n0.9\n0.1\n");
        assertThat(score("r", "set", "longterm", "precision")).isEqualTo(1);
        write("r/longterm/a/a_001_confidence.value", cut);
        Outcome.of("score", folder.resolve("r"), folder.resolve("set"), "--protocol", "longterm")
                .wasRefusedWith("lines for 3 boxes");
    }

    @Test
    void aTestSplitIsRunUnscoredAndExportedForItsServer() throws IOException {
        for (String name : List.of("test/b", "test/unlisted", "val/c")) {
            Samples.images(folder.resolve("set/" + name), 3);
            write("set/" + name + "/groundtruth.txt", Samples.truth(1, 0));
        }
        write("set/test/list.txt", "b\n");
        Path out = folder.resolve("out");
        assertThat(Outcome.of(
                                "compare",
                                folder.resolve("set"),
                                "--split",
                                "test",
                                "--trackers",
                                "acpf,kcf",
                                "--seeds",
                                2,
                                "--out",
                                out)
                        .succeeded()
                        .err())
                .contains("only a first box");

        Outcome.of("export", out, "--as", "got10k", "--out", folder.resolve("g.zip"))
                .wasRefusedWith("--tracker");
        Outcome.of("export", out, "--as", "got10k", "--tracker", "acpf", "--out", folder.resolve("g.zip"))
                .succeeded();
        assertThat(zip("g.zip")).containsOnlyKeys("b/b_001.txt", "b/b_002.txt", "b/b_time.txt");
        assertThat(zip("g.zip").get("b/b_002.txt"))
                .startsWith("102.000,91.000,44.000,56.000\n")
                .hasLineCount(3);
        assertThat(zip("g.zip").get("b/b_time.txt")).matches("([\\d.]+,[\\d.]+\n){3}");
        Outcome.of("export", out, "--as", "trackingnet", "--out", folder.resolve("zips"))
                .succeeded();
        assertThat(zip("zips/kcf.zip").get("b.txt")).startsWith("102.00,91.00,44.00,56.00\n");
    }

    @Test
    void plainFilesAreInTheTruthsCoordinatesAndScoreTheSame() throws IOException {
        Path sequence = Samples.otb(folder.resolve("a"), 5);
        Outcome.of("compare", sequence, "--trackers", "acpf", "--out", folder.resolve("out"))
                .succeeded();
        Outcome.of("export", folder.resolve("out"), "--as", "plain", "--out", folder.resolve("plain"))
                .succeeded();
        assertThat(folder.resolve("plain/acpf/a.txt")).content().startsWith("103.000,92.000,");
        assertThat(score("plain", "a", "otb", "auc"))
                .isCloseTo(
                        Protocol.OTB.headlineScore(Results.open(Samples.environment(), folder.resolve("out"))
                                .trials("acpf")),
                        within(1e-9));
        assertThat(Outcome.of("track", sequence, "--tracker", "acpf", "--format", "xywh")
                        .out())
                .startsWith("102,91,44,56\n");
    }

    @Test
    void pytrackingsNamesAndItsShortTigerAreReadRight() throws IOException {
        String rows = Samples.truth(11, 1);
        for (String name : List.of("Tiger1", "Human4", "bike1")) {
            write("set/" + name + "/groundtruth_rect.txt", rows);
        }
        write(
                "r/dimp_000/Tiger1.txt",
                rows.lines().skip(5).collect(Collectors.joining("\n")).replace(',', '\t'));
        for (String name : List.of("Human4_2", "uav_bike1")) {
            write("r/dimp_000/" + name + ".txt", rows);
            write("r/dimp_000/" + name + "_time.txt", "0.1\n".repeat(11));
        }
        Outcome outcome = Outcome.of("score", folder.resolve("r"), folder.resolve("set"), "--json");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.json().get("auc").asDouble()).isCloseTo(20.0 / 21, within(1e-9));
        assertThat(score("r/dimp_000/Tiger1.txt", "set/Tiger1/groundtruth_rect.txt", "otb", "auc"))
                .isCloseTo(20.0 / 21, within(1e-9));
    }

    @Test
    void binaryResultsAreReadAndACutOneIsRefused() throws IOException {
        write("set/a/groundtruth.txt", "0,0,10,10\n0,0,10,10\n");
        byte[] bytes = ByteBuffer.allocate(28)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 1)
                .putInt(2)
                .put((byte) 0)
                .putInt(1)
                .put((byte) 1)
                .putFloat(0)
                .putFloat(0)
                .putFloat(10)
                .putFloat(5)
                .array();
        Path file = Files.write(write("r/T/longterm/a/a_001.bin", ""), bytes);
        assertThat(score("r", "set", "got10k", "ao")).isEqualTo(0.5);
        Files.write(file, Arrays.copyOf(bytes, 20));
        Outcome.of("score", folder.resolve("r"), folder.resolve("set")).wasRefusedWith("a_001.bin", "not a whole");
    }

    @Test
    void motCountsAreSummedOverSequencesAndMot20sVehiclesDistract() throws IOException {
        write(
                "set/MOT20-01/gt/gt.txt",
                "1,1,1,1,9,9,1,1,1\n2,1,1,1,9,9,1,1,1\n3,1,1,1,9,9,1,1,1\n1,2,50,1,9,9,0,6,1\n");
        write("r/MOT20-01.txt", "1,4,1,1,9,9\n2,4,1,1,9,9\n3,4,1,1,9,9\n1,5,50,1,9,9\n");
        write("set/other/gt/gt.txt", "2,1,1,1,9,9,1,1,1\n");
        write("r/other.txt", "1,1,70,70,9,9\n");
        // Three hits, a miss and a false find among four true boxes. The mean of the two MOTAs would be 0.
        assertThat(score("r", "set", "mot", "mota")).isEqualTo(0.5);
        assertThat(score("r", "set", "mot", "idf1")).isEqualTo(0.75);
    }

    @Test
    void attributesComeFromFilesOrElseFromTheTruth() throws IOException {
        Samples.otb(folder.resolve("set/a"), 3);
        write("set/a/attrs.txt", "IV,\u00a0OCC, FM\n");
        Samples.otb(folder.resolve("set/b"), 3);
        write("set/b/groundtruth_rect.txt", "100,90,44,56\n140,90,44,56\n140,90,15,19\n");
        Outcome.of("compare", folder.resolve("set"), "--trackers", "acpf", "--out", folder.resolve("out"))
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("out/tables/attributes.csv")))
                .map(line -> line.replaceFirst(",[^,]*$", ""))
                .containsExactly(
                        "attribute,sequences",
                        "fast motion (FM),2",
                        "illumination (IV),1",
                        "low resolution (LR),1",
                        "occlusion (OCC),1",
                        "scale variation (SV),1");
        assertThat(folder.resolve("out/plots/attributes.svg")).content().contains("fast motion (FM)");
    }
}
