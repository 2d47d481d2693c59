package org.pursuit.system.footage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.filter.weighing.Weighing;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;

/** The ways to solve, from the command line and from scripts. */
class SolvingTest {
    @TempDir
    Path folder;

    private Path keys(int... frames) throws IOException {
        return Files.writeString(
                folder.resolve("keys.csv"),
                IntStream.of(frames)
                        .mapToObj(frame -> frame + ",1," + (100 + 2 * frame) + "," + (90 + frame) + ",44,56\n")
                        .collect(Collectors.joining("", "frame,id,x,y,w,h\n", "")));
    }

    private Path video() throws IOException {
        return Samples.video(folder.resolve("walk.mp4"), 30);
    }

    private static List<String> rows(Object... words) {
        return Outcome.of(words).succeeded().out().lines().skip(1).toList();
    }

    @Test
    void linesJoinTheKeysAndHoldTheLast() throws IOException {
        List<String> rows = rows("track", video(), "--keys", keys(1, 21), "--solve", "lines");
        assertThat(rows).hasSize(30);
        assertThat(rows.get(10)).startsWith("11,1,122,101,44,56,1,");
        assertThat(rows.get(29)).startsWith("30,1,142,111,44,56,1,");
    }

    @Test
    void onlineNeverLooksAheadAndWholeIsTheDefaultForSeveralKeys() throws IOException {
        Path video = video();
        List<String> first = rows("track", video, "--keys", keys(1));
        List<String> online = rows("track", video, "--keys", keys(1, 21), "--solve", "online");
        assertThat(online.subList(0, 20)).isEqualTo(first.subList(0, 20));
        assertThat(rows("track", video, "--keys", keys(1, 21), "--threads", 1))
                .isEqualTo(rows("track", video, "--keys", keys(1, 21), "--solve", "whole", "--threads", 2))
                .isNotEqualTo(online);
    }

    @Test
    void keptCandidatesSpareTheOtherStretchesAndChangeNothing() throws IOException {
        String script = """
                def (clip, kept, seen) = [sequence(args[0]), keptCandidates(), []]
                def keys = { frames -> frames.collect { [it, 1, 100 + 2 * it, 90 + it, 44, 56] } }
                track('pursuit', clip, keys: keys([1, 20]), kept: kept)
                def again = track('pursuit', clip, keys: keys([1, 10, 20]), kept: kept) { seen << it.frame.number }
                println "same ${again == track('pursuit', clip, keys: keys([1, 10, 20]))}, read ${seen.min()} to ${seen.max()}"
                """;
        assertThat(Outcome.of("run", Files.writeString(folder.resolve("s.groovy"), script), video())
                        .succeeded()
                        .out())
                .contains("same true, read 1 to 20");
    }

    @Test
    void aReportSaysThatItsRunsLookedAhead() throws IOException {
        Path walk = Samples.otb(folder.resolve("walk"), 8);
        Path out = folder.resolve("out");
        Outcome.of("compare", walk, "--trackers", "kcf", "--out", out).succeeded();
        assertThat(out.resolve("report.html"))
                .content()
                .doesNotContain("--solve")
                .contains("Reliability");
        Outcome.of("compare", walk, "--trackers", "kcf", "--solve", "whole", "--out", out)
                .succeeded();
        assertThat(out.resolve("report.html")).content().contains("kcf did not run online, but with --solve whole");
        Outcome.of("compare", walk, "--trackers", "kcf", "--solve", "whole", "--protocol", "reset", "--out", out)
                .wasRefusedWith("online");
    }

    @Test
    void aPythonFileIsLoadedOnceForAllKeys() throws IOException {
        Python.example(); // Skips this without Python.
        Path file = Files.writeString(folder.resolve("still.py"), """
                with open(__file__ + ".loads", "a") as log:
                    log.write("x")
                class Tracker:
                    def init(self, image, box):
                        assert not hasattr(self, "box")
                        self.box = box
                    def update(self, image):
                        return self.box
                """);
        assertThat(rows("track", video(), "--keys", keys(1, 8, 15, 22, 30), "--tracker", file))
                .hasSize(30);
        assertThat(folder.resolve("still.py.loads")).hasContent("x");
    }

    @Test
    void theSimulatedUserCountsTheRightBoxes() throws IOException {
        Outcome.of(
                        "run",
                        Launcher.CHECKOUT.resolve("scripts/simulated-user.groovy"),
                        "pursuit",
                        folder,
                        "fit",
                        Samples.otb(folder.resolve("walk"), 30))
                .succeeded();
        List<String[]> rows = Files.readAllLines(folder.resolve("corrections.csv")).stream()
                .map(line -> line.split(","))
                .toList();
        long held = IntStream.rangeClosed(1, 30)
                .filter(frame -> Samples.place(frame).overlap(Samples.place(1)) >= 0.5)
                .count();
        assertThat(Double.parseDouble(rows.get(1)[2])).as("whole, with one key").isEqualTo(1);
        assertThat(Double.parseDouble(rows.get(2)[2])).as("lines, with one key").isCloseTo(held / 30.0, within(1e-3));
        assertThat(Weighing.read(folder.resolve("whole.csv").toString()).rows()).containsKey("curve");
    }
}
