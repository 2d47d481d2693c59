package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.InputException;
import org.pursuit.datasets.LabelledImages;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Results;
import org.pursuit.files.TextFiles;
import org.pursuit.reports.Tables;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Each of our readers, given seeded damage to a good file, either reads it or names the cause. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("pursuit.fuzz", 120);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[-\\d.]+|\\w+|\\W");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e999",
            "2147483647",
            "99999999999999999999",
            "0.5",
            "NaN",
            "null",
            "[]",
            "{}",
            "\"\"",
            "\"x\"",
            "true",
            "\n",
            ",",
            ";",
            ".",
            "\\u0000",
            "\"\\u0000\"",
            "\0",
            "9".repeat(20_000) + "x",
            " ".repeat(20_000));

    @TempDir
    Path folder;

    static void fuzz(Path file, Runnable reader) throws IOException {
        String good = Files.readString(file);
        reader.run();
        List<String> tokens =
                TOKEN.matcher(good).results().map(MatchResult::group).toList();
        int[] solid = IntStream.range(0, tokens.size())
                .filter(i -> !tokens.get(i).equals(" "))
                .toArray();
        Map<String, String> faults = new TreeMap<>();
        Random random = new Random(1);
        for (int t = 0; t < TRIES; t++) {
            List<String> damaged = new ArrayList<>(tokens);
            int at = solid[random.nextInt(solid.length)];
            damaged.set(
                    at,
                    t % 4 == 0 ? tokens.get(solid[random.nextInt(solid.length)]) : ODD.get(random.nextInt(ODD.size())));
            Files.writeString(file, String.join("", t % 10 == 9 ? damaged.subList(0, at) : damaged));
            try {
                reader.run();
            } catch (InputException named) {
                assertThat(named).message().isNotBlank();
            } catch (RuntimeException | AssertionError e) {
                String change = String.join("", damaged.subList(Math.max(0, at - 4), at + 1));
                faults.putIfAbsent(String.format("%.200s", e), String.format("%.80s", change));
            }
        }
        Files.writeString(file, good);
        assertThat(faults).as(file.getFileName().toString()).isEmpty();
    }

    private static Runnable command(Object... arguments) {
        return () -> {
            Outcome outcome = Outcome.of(arguments);
            assertThat(outcome.status()).withFailMessage(outcome.err()).isIn(0, 2);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"otb", "ptb", "got10k", "longterm", "pose", "mot"})
    void resultsAndLabels(String protocol) throws IOException {
        Path result = Files.writeString(
                folder.resolve("t.csv"),
                "frame,id,x,y,w,h,visible,confidence,yaw,pitch,roll\n1,1,5,6,20,30,1,1,0,0,0\n2,1,6,7,20,30,0,0.5,9,3,1\n3,1,6,7,20,30,1,0.7,9,3,1\n");
        Path truth = Files.writeString(
                folder.resolve("truth.txt"),
                protocol.equals("mot")
                        ? "1,1,5,6,20,30,1,1,1\n2,1,5,6,20,30,1,1,1\n2,2,9,6,20,30,0,7,1\n"
                        : "x,y,w,h,yaw,pitch,roll\n5,6,20,30,0,0,0\nNaN,NaN,NaN,NaN,0,0,0\n5,6,20,30,3,3,3\n");
        Runnable score = command("score", result, truth, "--protocol", protocol);
        fuzz(result, score);
        fuzz(truth, score);
    }

    @Test
    void layouts() throws IOException {
        Files.writeString(Samples.mot(folder.resolve("mot"), 2).resolve("seqinfo.ini"), "[Sequence]\nframeRate=25\n");
        Samples.princeton(folder.resolve("ptb"));
        Samples.pointing(folder.resolve("faces"));
        Files.writeString(
                Samples.images(folder.resolve("vot"), 2).resolve("groundtruth.txt"),
                "1,1,9,1,9,9,1,9\nm3,4,5,6,0,30\n");
        for (String name : List.of(
                "mot/det/det.txt",
                "mot/seqinfo.ini",
                "ptb/frames.json",
                "faces/person01146+0+0.txt",
                "vot/groundtruth.txt")) {
            fuzz(
                    folder.resolve(name),
                    () -> Samples.environment()
                            .clips(folder.resolve(name.split("/")[0]).toString())
                            .get(0)
                            .open()
                            .close());
        }
        Path table = Files.writeString(folder.resolve("labels.csv"), "file,x,y,w,h,yaw\nvot/f1.png,1,2,30,40,5\n");
        fuzz(table, () -> LabelledImages.read(table));
    }

    @Test
    void resultFolders() throws IOException {
        Path out = folder.resolve("out");
        Outcome.of(
                        "compare",
                        Samples.otb(folder.resolve("s"), 3),
                        "--stress",
                        "block:from=2",
                        "--trackers",
                        "kcf",
                        "--out",
                        out)
                .succeeded();
        for (String name : List.of("experiment.json", "truth/s+block.json", "runs/kcf/s+block/seed-1/run.json")) {
            fuzz(
                    out.resolve(name),
                    () -> new Tables(Results.open(Samples.environment(), out), Protocol.OTB).ranking(List.of()));
        }
    }

    @Test
    void trax() throws IOException {
        Path messages = Files.writeString(
                folder.resolve("trax.txt"),
                "@@TRAX:initialize \"file://" + Samples.images(folder, 1)
                        + "/f1.png\" 102,91,44,56 \"a=b\"\n@@TRAX:quit\n");
        fuzz(messages, () -> {
            Outcome outcome = Outcome.withInput(TextFiles.read(messages), "trax", "--tracker", "acpf");
            assertThat(outcome.status()).withFailMessage(outcome.err()).isIn(0, 2);
        });
    }
}
