package org.pursuit.system.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Tensor;
import org.pursuit.api.Track;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Patches;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TinyNetworks;

/** What other toolkits mean by their files, their protocols and their networks. */
class ToolkitsTest {
    /** Speaks TraX 4, logs what it hears, and answers each frame as often as its argument says. */
    private static final String TRAX = """
import sys
print('@@TRAX:hello "trax.version=4" "trax.image=path;" "trax.region=rectangle;"', flush=True)
log = open(sys.argv[1], 'a', buffering=1)
log.write('started\\n')
for line in sys.stdin:
    log.write(line)
    if line.startswith('@@TRAX:frame'):
        print('@@TRAX:state "102,91,44,56" "confidence=7.5"\\n' * int(sys.argv[2]), end='', flush=True)
""";

    @TempDir
    Path folder;

    private Path sequence;

    @BeforeEach
    void writeFootage() throws IOException {
        sequence = Samples.otb(folder.resolve("a"), 4);
    }

    private Outcome trax(int replies, Object... more) throws IOException {
        Python.example();
        Files.writeString(folder.resolve("own.py"), TRAX);
        Files.writeString(
                folder.resolve("trackers.yaml"),
                "own:\n  protocol: trax\n  command: python3 own.py " + folder.resolve("log") + " " + replies
                        + "\n  arguments:\n    rate: 0.10\n");
        return Outcome.of(
                Stream.concat(Stream.of("track", sequence, "--registry", folder, "--tracker", "own"), Stream.of(more))
                        .toArray());
    }

    @Test
    void traxFourGetsItsArgumentsWithTheFirstFrameAndKeepsItsConfidence() throws IOException {
        assertThat(Patches.track(trax(1)).at(2).confidence()).isEqualTo(7.5);
        trax(1, "--set", "rate=0.5").succeeded();
        assertThat(Files.readAllLines(folder.resolve("log")).stream()
                        .filter(line -> line.contains("rate="))
                        .map(line -> line.replaceAll(" .* ", " ")))
                .containsExactly("@@TRAX:frame \"rate=0.10\"", "@@TRAX:frame \"rate=0.5\"");
    }

    @Test
    void aTraxTrackerKeepsOneProcessForAllKeys() throws IOException {
        trax(
                        1,
                        "--keys",
                        Files.writeString(
                                folder.resolve("k.csv"), "frame,id,x,y,w,h\n1,1,102,91,44,56\n3,1,102,91,44,56\n"))
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("log")))
                .containsOnlyOnce("started")
                .contains("@@TRAX:initialize");
    }

    @Test
    void aDoubledReplyFailsTheRun() throws IOException {
        Outcome outcome = trax(2);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("more states than it got frames");
    }

    @Test
    void theToolkitsProtocolPythonHandsOverPaths() throws IOException {
        Python.example();
        Files.writeString(folder.resolve("direct.py"), """
class Own:
    def __init__(self, step): self.step = float(step)
    def init(self, frame, new): self.box = new[0]
    def update(self, frame):
        assert open(frame, 'rb').read(4)[1:] == b'PNG'
        return (self.box[0] + self.step, *self.box[1:]), {'confidence': 0.25}
""");
        Path registry = Files.writeString(
                folder.resolve("trackers.ini"),
                "[own]\nprotocol = python\ncommand = direct:Own\npaths = .\narg_step = 3\nsocket = y\n");
        Track track = Patches.track(Outcome.of("track", sequence, "--registry", registry, "--tracker", "own"));
        assertThat(track.at(2)).isEqualTo(new Estimate(track.at(1).box().shifted(3, 0), true, 0.25));
    }

    @Test
    void theDefaultTrackerAsksForNoDepth() {
        assertThat(Outcome.withInput("", "trax").out()).contains("trax.channels=color;\"");
    }

    @Test
    void pytrackingCountsFlaggedFramesAsMisses() throws IOException {
        Path truth = Files.writeString(folder.resolve("groundtruth.txt"), "10,10,20,20\n".repeat(10));
        Files.writeString(folder.resolve("out_of_view.txt"), "0,0,0,0,0,0,0,0,1,1");
        Path result = Files.copy(truth, folder.resolve("r.txt"));
        assertThat(Outcome.of("score", result, truth).out()).containsPattern("auc +0.9524");
        assertThat(Outcome.of("score", result, truth, "--protocol", "pytracking")
                        .out())
                .containsPattern("auc +0.7619")
                .contains("as in pytracking");
    }

    @Test
    void resetScoresPolygonsAsPysotDoes() {
        assertThat(Outcome.of(
                                "compare",
                                Samples.data("vot/book"),
                                "--trackers",
                                "kcf",
                                "--protocol",
                                "reset-pysot",
                                "--out",
                                folder.resolve("out"))
                        .succeeded()
                        .out())
                .containsPattern("kcf .* 0.253 ");
    }

    private Outcome detect(float[] values, int... shape) throws IOException {
        Path network = TinyNetworks.constant(folder.resolve("n.onnx"), 64, new Tensor(values, shape), "");
        Samples.colour(folder.resolve("one.png"), Patches.picture(1, 128, 64, 0, Map.of(1, new Box(8, 8, 40, 40))));
        return Outcome.of("detect", folder.resolve("one.png"), "--detector", network);
    }

    @Test
    void yoloBoxesAreClippedAndSuppressedAsUltralyticsDoes() throws IOException {
        float[] rows = new float[5 * 21];
        float[][] fields = {{4, 40, 44}, {32, 32, 32}, {20, 20, 20}, {20, 20, 20}, {0.9f, 0.8f, 0.7f}};
        IntStream.range(0, 5).forEach(field -> System.arraycopy(fields[field], 0, rows, 21 * field, 3));
        assertThat(detect(rows, 1, 5, 21).succeeded().out())
                .contains(",0,12,28,40,0.9", ",60,12,40,40,0.8", ",68,12,40,40,0.7");
    }

    @Test
    void yoloxAndRtDetrAreReadAndOtherOutputsAreRefused() throws IOException {
        float[] queries = new float[300 * 7];
        Arrays.fill(queries, 0.01f);
        System.arraycopy(new float[] {0.5f, 0.5f, 0.25f, 0.5f, 0.1f, 0.8f, 0.1f}, 0, queries, 0, 7);
        float[] cells = new float[84 * 85];
        System.arraycopy(new float[] {0.5f, 0.5f, 0, 0, 0.9f, 0, 0, 1}, 0, cells, 85 * (64 + 4 + 1), 8);
        assertThat(detect(cells, 1, 84, 85).succeeded().out()).contains(",32,32,32,32,0.9,,car");
        assertThat(detect(queries, 1, 300, 7).succeeded().out()).contains(",48,16,32,32,0.8");
        float[] logits = new float[100 * 92];
        Arrays.fill(logits, -4);
        detect(logits, 1, 100, 92).wasRefusedWith("set layout");
    }
}
