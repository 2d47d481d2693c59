package org.pursuit.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Frame;
import org.pursuit.files.Quoting;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;

/** Python files and TraX programs as trackers. */
class OutsideTrackersTest {
    @TempDir
    Path folder;

    private Path sequence;

    @BeforeEach
    void writeFootage() throws IOException {
        Python.example();
        sequence = Samples.otb(folder.resolve("a"), 4);
    }

    private Path python(String name, String... update) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".py"),
                "import os, subprocess, sys, time\nclass Tracker:\n def init(self, image, box): self.box = box\n def update(self, image):\n  "
                        + String.join("\n  ", update) + "\n");
    }

    @Test
    void framesArriveExactlyAndPrintsDoNoHarm() throws IOException {
        Path file = python(
                "sums",
                "print('@@ noise'); os.write(1, bytes(9)); sys.stdin.read()",
                "return [int(image[:, :, 0].sum()), int(image[7, 5, 2]), *image.shape[1::-1]], 0.25");
        Frame frame = Samples.frames(2).get(1);
        int red = IntStream.range(0, 320 * 240)
                .map(pixel -> frame.colour(pixel) >> 16)
                .sum();
        assertThat(Outcome.of("track", sequence, "--tracker", file).succeeded().out())
                .contains("\n2,1," + red + "," + (frame.colourAt(5, 7) & 255) + ",320,240,1,0.25");
        assertThat(folder.resolve("__pycache__")).doesNotExist();
    }

    @Test
    void anExceptionShowsItsTracebackAndFailsThatRunAlone() throws IOException {
        Outcome outcome = Outcome.of(
                "compare",
                sequence,
                "--trackers",
                python("bad", "return 1 / 0") + "," + python("odd", "return 'box'") + "," + Python.example(),
                "--out",
                folder.resolve("out"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains("bad.py\", line 5, in update", "ZeroDivisionError", "update gave 'box'")
                .doesNotContain("<pursuit>");
        assertThat(Samples.tracks(folder.resolve("out"))).hasSize(1);
    }

    @Test
    void aHangTimesOutAndLeavesNoProcess() throws Exception {
        Path pids = folder.resolve("pids");
        Path file = python(
                "hangs",
                "print(os.getpid(), subprocess.Popen(['sleep', '600']).pid, file=open("
                        + Quoting.groovy(pids.toString()) + ", 'w'), flush=True)",
                "time.sleep(600)");
        Outcome outcome = Outcome.of("track", sequence, "--tracker", file, "--set", "timeout=3");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("hangs.py timed out after 3 seconds");
        for (String pid : Files.readString(pids).strip().split(" ", 2)) {
            // One that nobody has reaped yet has no command.
            Launcher.await(() -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
    }

    @Test
    void editingTheFileOrWhatItImportsOutdatesItsRuns() throws IOException {
        Object[] command = {
            "compare",
            sequence,
            "--trackers",
            python("mine", "import part", "return part.BOX"),
            "--out",
            folder.resolve("out")
        };
        Files.writeString(folder.resolve("part.py"), "BOX = 1, 1, 9, 9");
        Outcome.of(command).succeeded();
        python("unrelated", "pass");
        assertThat(Outcome.of(command).err()).contains("1 stored");
        Files.writeString(folder.resolve("part.py"), "BOX = None");
        assertThat(Outcome.of(command).succeeded().err()).contains("0 stored");
        assertThat(Samples.tracks(folder.resolve("out")).values())
                .singleElement()
                .asString()
                .endsWith("4,1,102,91,44,56,0,0,0.1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"env_VERSION = 3", "env_VERSION = 4", "socket = true"})
    void aTraxTrackerGivesTheTrackOfTheSameCodeInPython(String line) throws IOException {
        Path notes = folder.resolve("notes");
        Path registry = Python.registry(
                folder,
                "[mine]\nprotocol = traxpython\ncommand = fake\npaths = .\narg_speed = 2\nenv_NOTES = " + notes + "\n"
                        + line);
        assertThat(Outcome.of("track", sequence, "--registry", registry, "--tracker", "mine")
                        .succeeded()
                        .out())
                .isEqualTo(Outcome.of("track", sequence, "--tracker", Python.example())
                        .succeeded()
                        .out());
        List<String> heard = Files.readAllLines(notes);
        // TraX 4 starts with the region alone, and takes the properties with the first frame.
        assertThat(heard.get(0)).contains("102,91,44,56");
        assertThat(heard.get(line.endsWith("3") ? 0 : 1)).endsWith(" speed=2");
        assertThat(heard.get(heard.size() - 1)).endsWith(" quit");
        assertThat(Path.of(heard.get(0).split(" ", 2)[0])).doesNotExist();
    }

    @Test
    void aTraxTrackerGetsTheKindOfRegionThatItAsksForAndMayGiveUp() throws IOException {
        Path notes = folder.resolve("notes");
        Path registry = Python.registry(
                folder,
                "[DEFAULT]\nprotocol = traxpython\ncommand = fake\npaths = .\nenv_NOTES = " + notes
                        + "\n[masks]\nenv_REGION = mask;\nenv_ANSWER = state 0\n[quits]\nenv_REGION = polygon;\nenv_ANSWER = quit trax.reason=tired\n[absent]\nprotocol = trax\ncommand = ./no-such-program\n");
        Outcome outcome = Outcome.of("compare", sequence, "--registry", registry, "--out", folder.resolve("out"));
        assertThat(outcome.err()).contains("quits gave up: tired", "cannot start ./no-such-program");
        assertThat(notes)
                .content()
                .contains("initialize mask:102,91,44,56,0,2464", "initialize 102,91,145,91,145,146,102,146");
        assertThat(Samples.tracks(folder.resolve("out")).values())
                .singleElement()
                .asString()
                .endsWith("4,1,102,91,44,56,0,0,0.1\n");
    }

    @Test
    void ourServerTakesANewSeedAtEachStartAndObeysItsProperties() throws IOException {
        Path images = Samples.votWithDepth(folder.resolve("b"), 2);
        BiFunction<String, String, String> visit =
                (channel, properties) -> "@@TRAX:initialize file://" + images + "/" + channel + "/f1.png 102,91,44,56 "
                        + properties + "\n@@TRAX:frame file://" + images + "/" + channel + "/f2.png\n";
        List<String> states = Outcome.withInput(
                        Stream.of("", "", "seed=1", "seed=1 particles=7")
                                .map(properties -> visit.apply("color", properties))
                                .collect(Collectors.joining()),
                        "trax",
                        "--tracker",
                        "acpf")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(states.get(2))
                .isNotEqualTo(states.get(4))
                .isEqualTo(states.get(6))
                .isNotEqualTo(states.get(8));
        assertThat(Outcome.withInput(
                                visit.apply("depth", ""),
                                "trax",
                                "--tracker",
                                "oapft",
                                "--channels",
                                "depth",
                                "--set",
                                "features=D")
                        .succeeded()
                        .out())
                .contains("trax.channels=depth;")
                .hasLineCount(3);
    }
}
