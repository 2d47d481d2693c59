package org.pursuit.system.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.FrameStream;
import org.pursuit.experiments.Clip;
import org.pursuit.files.Folders;
import org.pursuit.media.Images;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;

/** No result outlives what it was made from, and none is lost or spliced. */
class NothingStaleTest {
    private static final String TRACKER =
            "\nclass Tracker:\n def init(self, image, box): self.box = box\n def update(self, image): return self.box\n";

    @TempDir
    Path folder;

    private Path sequence;
    private Launcher launcher;

    @BeforeEach
    void writeFootage() throws IOException {
        sequence = Samples.otb(folder.resolve("a"), 4);
        launcher = new Launcher(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "open('weights.txt').read()|weights.txt",
                "from pack import (one,)|pack/two.py",
                "import far|lib/far.py",
                "NATIVE = 'weights.txt'|weights.txt"
            })
    void aPythonRunIsRepeatedWhenWhatItOpenedChanges(String line, String changed) throws Exception {
        Python.example();
        for (String file : List.of("weights.txt", "pack/two.py", "lib/far.py", "pack/one.py", "unused.py")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.writeString(folder.resolve(file), file.endsWith("one.py") ? "from . import two\n" : "1\n");
        }
        Files.writeString(folder.resolve("mine.py"), line + "\nopen('log.txt', 'a').write('x')" + TRACKER);
        launcher = launcher.with("PYTHONPATH", folder.resolve("lib"));
        Object[] compare = {"compare", "a", "--trackers", "mine.py", "--out", "out"};
        launcher.pursuit(compare).succeeded();
        Files.writeString(folder.resolve("unused.py"), "2\n");
        assertThat(launcher.pursuit(compare).err()).contains("0 to do");
        Files.writeString(folder.resolve(changed), "2\n");
        assertThat(launcher.pursuit(compare).err()).contains(changed + " has changed", "1 to do");
    }

    @Test
    void forceRepeatsARunAndAnExportLeavesNoEarlierOneBehind() {
        Path out = folder.resolve("out");
        Outcome.of("compare", sequence, "--trackers", "acpf", "--seeds", 2, "--out", out)
                .succeeded();
        List.of("plain", "vot")
                .forEach(form -> Outcome.of("export", out, "--as", form, "--out", folder.resolve(form))
                        .succeeded());
        assertThat(Outcome.of("compare", sequence, "--trackers", "acpf", "--out", out, "--force")
                        .err())
                .contains("1 to do");
        List.of("plain", "vot")
                .forEach(form -> Outcome.of("export", out, "--as", form, "--out", folder.resolve(form))
                        .succeeded());
        assertThat(Folders.list(folder.resolve("plain"), entry -> true))
                .extracting(Folders::name)
                .containsExactly("acpf");
        assertThat(folder.resolve("plain/.earlier/1/acpf_002/a.txt")).exists();
        assertThat(folder.resolve("vot/acpf/longterm/a/a_001.txt")).exists();
        assertThat(folder.resolve("vot/acpf/longterm/a/a_002.txt")).doesNotExist();
        Outcome.of("export", out, "--as", "vot", "--experiment", "baseline", "--out", folder.resolve("vot"))
                .succeeded();
        assertThat(folder.resolve("vot/acpf/baseline/a/a_001.txt")).exists();
    }

    @Test
    void aVideoThatCannotBeFinishedLeavesTheEarlierOne() throws Exception {
        Samples.video(folder.resolve("clip.mp4"), 30);
        String render = "pursuit track clip.mp4 --box 102,91,44,56 --render shown.mp4 > /dev/null";
        launcher.shell(render).succeeded();
        byte[] earlier = Files.readAllBytes(folder.resolve("shown.mp4"));
        Outcome full = launcher.shell("trap '' XFSZ; ulimit -f 8; " + render);
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err()).contains("cannot write shown.mp4");
        assertThat(folder.resolve("shown.mp4")).hasBinaryContent(earlier);
    }

    @Test
    void footageThatIsReplacedStopsItsRun() throws IOException {
        Path video = Samples.video(folder.resolve("clip.mp4"), 8);
        Clip clip = Samples.environment().clips(video.toString()).get(0);
        try (FrameStream frames = clip.open()) {
            frames.next();
            Files.move(Samples.video(folder.resolve("other.mp4"), 9), video, StandardCopyOption.REPLACE_EXISTING);
            assertThatThrownBy(frames::next).hasMessageContaining("has changed");
        }
        try (FrameStream frames =
                Samples.environment().clips(sequence.toString()).get(0).open()) {
            frames.next();
            Samples.colour(
                    Folders.list(sequence.resolve("img"), Images::isImage).get(1),
                    Samples.frames(4).get(3));
            assertThatThrownBy(frames::next).hasMessageContaining("has changed");
        }
    }

    @Test
    void pipesAndStreamsGiveAllFramesOnce() throws Exception {
        assumeTrue(Launcher.has("ffmpeg"), "no ffmpeg");
        Samples.video(folder.resolve("clip.mp4"), 30);
        String box = " --box 102,91,44,56 --format xywh";
        String whole = launcher.shell("ffmpeg -v error -i clip.mp4 -c copy clip.ts; pursuit track clip.ts" + box)
                .succeeded()
                .out();
        assertThat(whole).hasLineCount(30);
        for (String command : List.of(
                "cat clip.ts | pursuit track -",
                "cat clip.ts | pursuit track /dev/stdin",
                "mkfifo pipe; cat clip.ts > pipe & pursuit track pipe")) {
            assertThat(launcher.shell(command + box).succeeded().out())
                    .as(command)
                    .isEqualTo(whole);
        }
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Process run = launcher.start(
                    "track", "tcp://127.0.0.1:" + server.getLocalPort(), "--box", "102,91,44,56", "--format", "xywh");
            try (Socket socket = server.accept()) {
                Files.copy(folder.resolve("clip.ts"), socket.getOutputStream());
            }
            assertThat(launcher.finish(run).succeeded().out()).isEqualTo(whole);
        }
        launcher.shell("cat clip.ts | pursuit track - --render shown.mp4" + box).wasRefusedWith("read twice");
    }

    @Test
    void aListJoinsTheFilesOfOneRecording() throws IOException {
        Samples.video(folder.resolve("one.mp4"), 6);
        Samples.video(folder.resolve("two.mp4"), 5);
        Path list = Files.writeString(
                folder.resolve("all.ffconcat"), "ffconcat version 1.0\nfile one.mp4\nfile 'two.mp4'\n");
        assertThat(Outcome.of("track", list, "--box", "102,91,44,56", "--format", "xywh")
                        .succeeded()
                        .out())
                .hasLineCount(11);
    }

    @Test
    void aTrackersOrphansEndEvenWhenPursuitIsKilled() throws Exception {
        Python.example();
        assumeTrue(Files.exists(Path.of("/proc/self/environ")), "only Linux shows them");
        Files.writeString(
                folder.resolve("mine.py"),
                "import os, time\nos.system('setsid sleep 600 > /dev/null 2>&1 & echo $! > pid; mv pid orphan')\ntime.sleep(600)"
                        + TRACKER);
        Process run = launcher.start("track", "a", "--tracker", "mine.py");
        Launcher.await(() -> Files.exists(folder.resolve("orphan")));
        ProcessHandle orphan = ProcessHandle.of(Long.parseLong(
                        Files.readString(folder.resolve("orphan")).strip()))
                .orElseThrow();
        run.destroyForcibly();
        Launcher.await(() -> orphan.info().command().isEmpty());
        assertThat(orphan.info().command()).isEmpty();
    }

    @Test
    void anAbsurdBoxFailsItsRun() throws IOException {
        Python.example();
        Path file = Files.writeString(
                folder.resolve("mine.py"), TRACKER.replace("return self.box", "return 1e300, 1, 9, 9"));
        Outcome outcome = Outcome.of("track", sequence, "--tracker", file);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("far beyond any image");
    }
}
