package org.pursuit.system.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.experiments.statistics.SignFlipTest;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Paired tests, tuning on a split, and rankings from labels alone. */
class StatisticsTest {
    @TempDir
    Path folder;

    @Test
    void theTestIsExactAndItsIntervalAgreesWithIt() {
        assertThat(SignFlipTest.of(0.1, 0.2, 0.05, 0.3)).returns(0.125, SignFlipTest::p);
        assertThat(SignFlipTest.of(0.1, 0.2, 0.05, 0.3, 0.1).low()).isNaN();
        // Darwin's plants, for which Fisher counted 863 of the 32,768 sums that are as large.
        SignFlipTest plants = SignFlipTest.of(49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48);
        assertThat(plants.p()).isEqualTo(2 * 863 / 32768.0);
        assertThat(plants.low()).isBetween(-0.5, 0.0);
        assertThat(plants.high()).isCloseTo(41, within(0.5));
    }

    @Test
    void resultFilesAreRankedAndTestedFromLabelsAlone() throws IOException {
        for (int clip = 1; clip <= 7; clip++) {
            write("labels/bird/bird-" + clip + "/groundtruth.txt", 0);
            write("good/bird-" + clip + ".txt", 0);
            write("near/bird-" + clip + ".txt", clip);
            write("mixed/bird-" + clip + ".txt", clip % 2 == 0 ? 0 : 15);
        }
        Path out = folder.resolve("out");
        Outcome outcome = Outcome.of(
                        "compare",
                        folder.resolve("labels"),
                        "--import",
                        "good=" + folder.resolve("good"),
                        "--import",
                        "near=" + folder.resolve("near"),
                        "--import",
                        "mixed=" + folder.resolve("mixed"),
                        "--baseline",
                        "near",
                        "--out",
                        out)
                .succeeded();

        assertThat(outcome.out()).doesNotContain("beats_next");
        assertThat(out.resolve("tables/ranking.csv")).content().contains("beats_next");
        assertThat(out.resolve("tables/paired.csv"))
                .content()
                .containsPattern("good,near,7,0.*,0.015625,0.03125,better\nmixed,near,7,.*,undecided\n");
        assertThat(Outcome.of("table", out, "--columns", "tracker,auc")
                        .succeeded()
                        .out())
                .containsPattern("good +0.952");
        Outcome.of("figure", out, "--out", folder.resolve("curves.csv")).succeeded();
        assertThat(folder.resolve("curves.csv")).content().hasLineCount(1 + 3 * 21);
        Outcome.of("figure", out, "--out", folder.resolve("plot.doc")).wasRefusedWith("end the name with");
    }

    @Test
    void tuningDrawsWithinRangesAndScoresOnItsOwnSplit() throws IOException {
        String script = """
                def t = tune(tracker: 'acpf', ranges: [particles: [20, 60]], samples: 3, on: args[0], scoreOn: args[1])
                println t.results().ranking().collect { it.split('=')[1] as int }.every { it in 20..60 }
                println t.results().sequences() + t.table().rows()*.get(0)
                println t.score() == compare(trackers: [t.best()], on: args[1]).score(t.best())
                """;
        Path file = Files.writeString(folder.resolve("s.groovy"), script);
        Path one = Samples.otb(folder.resolve("one"), 6);
        assertThat(Outcome.of("run", file, one, Samples.otb(folder.resolve("other"), 9))
                        .succeeded()
                        .out()
                        .lines())
                .containsExactly("true", "[one, other, mean]", "true");
        Outcome.of("run", file, one, one).wasRefusedWith("in both");
    }

    private void write(String name, int off) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), (10 + off + ",10,20,20\n").repeat(5));
    }
}
