package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Limits, outputs that fail, and names that look like code. */
class SafetyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"s/groundtruth_rect.txt", "s/img/f2.png", "link"})
    void noOutputOverwritesAnInput(String output) throws IOException {
        Path sequence = Samples.otb(folder.resolve("s"), 2);
        Files.createSymbolicLink(folder.resolve("link"), sequence.resolve("groundtruth_rect.txt"));
        Outcome.of("track", sequence, "--out", folder.resolve(output)).wasRefusedWith("is also an input");
    }

    @Test
    void aVideoIsNotRenderedOverItself() throws IOException {
        Path video = Samples.video(folder.resolve("v.mp4"), 2);
        Files.writeString(folder.resolve("groundtruth.txt"), Samples.truth(2, 0));
        Outcome.of("track", folder, "--render", video).wasRefusedWith("is also an input");
    }

    @Test
    void onAFullDiskTheTrackGoesToStandardOutput() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Outcome outcome = Outcome.of("track", Samples.otb(folder, 3), "--out", "/dev/full");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("cannot write /dev/full");
        assertThat(outcome.out()).hasLineCount(4);
    }

    @Test
    void anInterruptKeepsTheTrackSoFarAndAnEarlierOne() throws Exception {
        Files.writeString(folder.resolve("t.csv"), "earlier");
        Files.writeString(
                folder.resolve("slow.groovy"),
                "tracker('slow') { feature('x') { f -> if (f.number == 6) { new File('there').text = ''; sleep 600_000 }; 0 } }");
        Launcher launcher = new Launcher(folder);
        Process process = launcher.start("track", "scene:pillar", "--tracker", "slow.groovy", "--out", "t.csv");
        Launcher.await(() -> Files.exists(folder.resolve("there")));
        process.destroy();
        assertThat(launcher.finish(process).err()).contains("stopped after frame 5");
        assertThat(folder.resolve("t.csv")).hasContent("earlier");
        assertThat(Files.readString(folder.resolve("t.csv.partial"))).hasLineCount(6);
    }

    @Test
    void whatIsPastALimitIsRefusedInLittleMemory() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("huge")).resolve("1.pgm"), "P5 30000 30000 255 ");
        Files.writeString(folder.resolve("huge.y4m"), "YUV4MPEG2 W10000 H10000 F25:1\nFRAME\n");
        try (RandomAccessFile line =
                new RandomAccessFile(folder.resolve("line.txt").toFile(), "rw")) {
            line.setLength(500_000_000);
        }
        Files.writeString(
                folder.resolve("crowd.txt"),
                IntStream.range(0, 3000)
                        .mapToObj(id -> "1," + id + ",1,1,9,9\n")
                        .collect(Collectors.joining()));
        Launcher launcher = new Launcher(folder).with("JAVA_OPTS", "-Xmx48m");
        launcher.pursuit("track", "huge", "--box", "1,1,9,9").wasRefusedWith("8192 x 8192");
        launcher.pursuit("track", "huge.y4m", "--box", "1,1,9,9").wasRefusedWith("8192 x 8192");
        launcher.pursuit("score", "line.txt", "line.txt").wasRefusedWith("a line over the limit");
        launcher.pursuit("score", "crowd.txt", "crowd.txt", "--protocol", "mot").wasRefusedWith("2000 targets");
    }

    @Test
    void namesThatLookLikeCodeStayText() throws IOException {
        for (String name : List.of("<script>", "=1+1", "a_b%", "$(x)")) {
            Samples.otb(folder.resolve("data").resolve(name), 2);
        }
        Outcome.of("compare", folder.resolve("data"), "--trackers", "acpf", "--out", folder.resolve("out"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
        assertThat(Files.readString(folder.resolve("out/tables/runs.csv"))).contains(",'=1+1,");
        assertThat(Files.readString(folder.resolve("out/tables/sequences.tex"))).contains("a\\_b\\%", "\\$(x)");
    }

    @Test
    void numbersAreWrittenTheSameInEveryLocale() throws Exception {
        Samples.otb(folder.resolve("s"), 3);
        List<String> written = new ArrayList<>();
        for (String locale : List.of("en -Duser.country=US", "tr -Duser.country=TR", "ar -Duser.country=EG")) {
            written.add(new Launcher(folder)
                    .with("JAVA_OPTS", "-Duser.language=" + locale)
                    .shell(
                            "rm -rf out; pursuit compare s --trackers acpf --out out >/dev/null; cat out/runs/*/*/*/track.csv $(ls out/plots/* | grep -v speed) out/tables/sequences.*; pursuit score out/runs/*/*/*/track.csv s")
                    .succeeded()
                    .out());
        }
        assertThat(written).containsOnly(written.get(0));
    }

    @Test
    void aPlaylistThatPosesAsAVideoReachesNoHost() throws IOException {
        try (ServerSocketChannel own =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            own.configureBlocking(false);
            Path list = Files.writeString(
                    folder.resolve("list.m3u8"),
                    "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nhttp://127.0.0.1:"
                            + own.socket().getLocalPort() + "/a.ts\n#EXT-X-ENDLIST\n");
            org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
                    Duration.ofMinutes(1),
                    () -> Outcome.of("track", list, "--box", "1,1,9,9").wasRefusedWith("not a video"));
            assertThat(own.accept()).isNull();
        }
    }
}
