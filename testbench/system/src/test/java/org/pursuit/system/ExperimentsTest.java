package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.experiments.Version;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

class ExperimentsTest {
    @TempDir
    Path folder;

    private Outcome compare(Object... more) {
        return Outcome.of(Stream.concat(
                        Stream.of("compare", folder.resolve("data"), "--out", folder.resolve("out")), Stream.of(more))
                .toArray());
    }

    @BeforeEach
    void writeFootage() throws IOException {
        Samples.otb(folder.resolve("data/<b>One & only"), 6);
        Samples.otb(folder.resolve("data/Two"), 8);
    }

    @Test
    void theReportIsSelfContainedAndHasItsTablesAndPlotsBesideIt() throws IOException {
        assertThat(compare(
                                "--trackers",
                                "rbpf,kcf,rbpf:shared=true",
                                "--seeds",
                                2,
                                "--stress",
                                "block:from=4:frames=1",
                                "--render")
                        .succeeded()
                        .out())
                .contains("rbpf:shared=true", "Convention: OTB");
        String page = Files.readString(folder.resolve("out/report.html"));
        assertThat(page)
                .contains(
                        "&lt;b&gt;One &amp; only",
                        "Success (OTB)",
                        "Precision (OTB)",
                        "data:image/jpeg",
                        "opacity=\"0.25\"",
                        "Spread over seeds",
                        "particles=500")
                .doesNotContain("<b>", "src=", "href=\"http");
        assertThat(Stream.of(
                        "tables/ranking.csv",
                        "tables/ranking.tex",
                        "tables/sequences.tex",
                        "tables/ptb.csv",
                        "plots/success.svg",
                        "plots/overlap-Two+block.svg",
                        "videos/Two+block.mp4"))
                .allMatch(file -> Files.isRegularFile(folder.resolve("out").resolve(file)));
        assertThat(Files.readString(folder.resolve("out/tables/runs.csv")))
                .hasLineCount(1 + 2 * (2 + 1 + 2))
                .contains(Version.CURRENT);
    }

    @Test
    void onlyWhatIsMissingOrHasChangedRunsAgain() throws IOException {
        assertThat(compare("--trackers", "rbpf,acpf").succeeded().err()).contains("0 stored, 4 to do");
        assertThat(compare("--trackers", "rbpf,acpf", "--seeds", 2).err()).contains("4 stored, 4 to do");
        assertThat(compare("--trackers", "rbpf,acpf", "--set", "components=2").err())
                .contains("2 stored, 2 to do");
        Files.setLastModifiedTime(folder.resolve("data/Two/img/f3.png"), FileTime.fromMillis(0));
        assertThat(compare("--trackers", "acpf").err()).contains("1 stored, 1 to do");
        Files.writeString(
                folder.resolve("out/runs/acpf/Two/seed-1/track.csv"),
                "frame,id,x,y,w,h,visible,confidence\n1,1,0,0,5,5,1,1\n");
        assertThat(compare("--trackers", "acpf").err()).contains("1 stored, 1 to do");
    }

    @Test
    void aTrackerFileRunsAgainWhenItsClosureChanges() throws IOException {
        Path script = Files.writeString(
                folder.resolve("mine.groovy"), "tracker('mine') { feature('x') { f, b -> b.x * 1 }; particles 9 }");
        compare("--trackers", script).succeeded();
        assertThat(compare("--trackers", script).err()).contains("2 stored");
        Files.writeString(script, Files.readString(script).replace("* 1", "* 2"));
        assertThat(compare("--trackers", script).err()).contains("0 stored");
    }

    @Test
    void aTrackerThatThrowsFailsItsOwnRunAlone() throws IOException {
        Path script = Files.writeString(
                folder.resolve("bad.groovy"),
                "tracker('bad') {\n feature('x') { frame, box ->\n assert frame.number < 7\n 0 } }");
        Outcome outcome = compare("--trackers", script + ",rbpf", "--jobs", 2);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("not ranked: 1 of 2 sequences, 1 failed");
        assertThat(Samples.tracks(folder.resolve("out"))).hasSize(3);
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Failed runs", "bad.groovy, line 3", "at frame 7");
    }

    @Test
    void othersFilesAreRankedBesideOurs() throws IOException {
        Files.createDirectories(folder.resolve("theirs/two"));
        Files.writeString(folder.resolve("theirs/two/two_001.txt"), Samples.truth(8, 1));
        Files.writeString(folder.resolve("theirs/two/two_time.txt"), "0.1\n");
        assertThat(compare("--trackers", "rbpf", "--import", "oracle=" + folder.resolve("theirs"))
                        .succeeded()
                        .out())
                .containsPattern("oracle +0.952.*not ranked: 1 of 2");
        Files.writeString(folder.resolve("theirs/b_One_only.oracle.txt"), Samples.truth(6, 1));
        Files.move(folder.resolve("data/<b>One & only"), folder.resolve("data/b One only"));
        assertThat(compare("--trackers", "rbpf", "--import", "oracle=" + folder.resolve("theirs"))
                        .succeeded()
                        .out())
                .containsPattern("[12] +oracle +0.952")
                .doesNotContain("not ranked");
    }

    @Test
    void aFolderFromANewerReleaseIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("out")).resolve("experiment.json"), "{\"format\": 3}");
        compare("--trackers", "rbpf").wasRefusedWith("format 3", "newer Pursuit");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("experiment.json");
    }

    /** The fixture stays as it is for good: every later release must open it. */
    @Test
    void formatOneOpensWithoutItsFootage() throws IOException {
        Path stored = Launcher.CHECKOUT.resolve("testbench/system/src/test/resources/format-1");
        Outcome outcome = Outcome.withInput(
                "r = load(args[0])\nr.score('theirs') * 42\nr.tracks('rbpf', 'Tiny+block')[0].at(2).box().x()\nr.failures()*.tracker\nr.report(args[1])\n",
                "console",
                stored,
                folder.resolve("copy"));
        assertThat(outcome.succeeded().out())
                .contains(
                        "\n40.0\n",
                        "\n[bad]\n",
                        "\n"
                                + Files.readAllLines(stored.resolve("runs/rbpf/Tiny+block/seed-1/track.csv"))
                                        .get(2)
                                        .split(",")[2]
                                + "\n");
        assertThat(Samples.tracks(folder.resolve("copy")))
                .isEqualTo(Samples.tracks(stored))
                .hasSize(2);
    }
}
