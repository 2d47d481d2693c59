package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** Experiments that are killed, and experiments on a real Slurm. */
class InterruptionTest {
    @TempDir
    Path folder;

    private Object[] experiment(String out, Object... more) throws IOException {
        Path script = Files.writeString(
                folder.resolve("it's mine.groovy"),
                "tracker('mine') { feature('red') { f, b -> [f.greyAt(b.centreX(), b.centreY())] }; feature 'hog'; particles 60 }");
        return Stream.concat(
                        Stream.of(
                                "compare",
                                "scene:pillar",
                                "--stress",
                                "blur",
                                "--trackers",
                                "rbpf,oapft:particles=200," + script,
                                "--seeds",
                                2,
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more))
                .toArray();
    }

    private Map<Path, String> uninterrupted() throws IOException {
        Outcome.of(experiment("whole")).succeeded();
        return Samples.tracks(folder.resolve("whole"));
    }

    private Launcher onSlurm() {
        String configuration = System.getProperty("pursuit.slurm", "");
        assumeTrue(!configuration.isEmpty(), "no cluster: pass -Dpursuit.slurm=SLURM.CONF, as .ci/run does");
        return new Launcher(folder).with("SLURM_CONF", configuration);
    }

    @Test
    void aKilledExperimentKeepsItsRunsAndResumesToTheSameTracks() throws Exception {
        Map<Path, String> expected = uninterrupted();
        Launcher launcher = new Launcher(folder);
        Process process = launcher.start(experiment("killed", "--jobs", 2));
        Launcher.await(() -> !Samples.tracks(folder.resolve("killed")).isEmpty());
        process.destroyForcibly().waitFor();
        Map<Path, String> kept = Samples.tracks(folder.resolve("killed"));
        assertThat(expected).hasSize(6).hasSizeGreaterThan(kept.size()).containsAllEntriesOf(kept);
        assertThat(launcher.pursuit(experiment("killed")).succeeded().err()).contains(kept.size() + " stored");
        assertThat(Samples.tracks(folder.resolve("killed"))).isEqualTo(expected);
    }

    @Test
    void slurmGivesTheSameTracksInArraysWithinTheLimit() throws Exception {
        String out = "on 100% 'slurm'";
        assertThat(onSlurm()
                        .pursuit(experiment(
                                out, "--executor", "slurm", "--partition", "main", "--time", 5, "--memory", "500M"))
                        .succeeded()
                        .err())
                .contains(": 4 tasks", ": 2 tasks");
        assertThat(Samples.tracks(folder.resolve(out))).isEqualTo(uninterrupted());
        assertThat(folder.resolve(out).resolve("report.html")).exists();
    }

    @Test
    void aComposedTrackerGoesToSlurmFromAScript() throws Exception {
        Files.writeString(
                folder.resolve("s.groovy"),
                "def t = tracker('t', from: 'oapft') { without 'edges'; set features: 'CG'; particles 50 }\n"
                        + "def runs = ['local', 'slurm'].collect { compare(trackers: t, on: scene('full'), executor: it, out: it).tracks(t, 'rendered-full') }\nassert runs[0] && runs[0] == runs[1]");
        assertThat(onSlurm().pursuit("run", "s.groovy").succeeded().err()).contains("1 tasks");
    }

    @Test
    void slurmReportsTasksThatDieOrRunOutOfTime() throws Exception {
        Files.writeString(
                folder.resolve("dies.groovy"), "tracker('dies') { feature('x') { Runtime.runtime.halt(3) } }");
        Files.writeString(folder.resolve("hangs.groovy"), "tracker('hangs') { feature('x') { sleep 600_000 } }");
        Outcome outcome = onSlurm()
                .pursuit(
                        "compare",
                        "scene:pillar",
                        "--trackers",
                        "hangs.groovy,dies.groovy,acpf",
                        "--executor",
                        "slurm",
                        "--time",
                        1,
                        "--out",
                        "out");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("ended as FAILED", "timed out");
        assertThat(Samples.tracks(folder.resolve("out"))).hasSize(1);
    }

    @Test
    void aSignalCancelsTheArray() throws Exception {
        Launcher launcher = onSlurm();
        Files.writeString(folder.resolve("hangs.groovy"), "tracker('hangs') { feature('x') { sleep 600_000 } }");
        Process process = launcher.start(
                "compare",
                "scene:pillar",
                "--trackers",
                "hangs.groovy",
                "--seeds",
                4,
                "--executor",
                "slurm",
                "--out",
                "out");
        Launcher.await(() -> launcher.errors().contains("Slurm job"));
        // The JVM treats this as it does Ctrl-C, which a background job's children ignore.
        process.destroy();
        assertThat(launcher.finish(process).err()).contains("cancelled Slurm job");
        assertThat(launcher.shell("squeue --noheader --states=PENDING,RUNNING")
                        .succeeded()
                        .out())
                .isEmpty();
    }

    @Test
    void anUnknownPartitionIsRefused() throws Exception {
        Outcome outcome = onSlurm()
                .pursuit(
                        "compare",
                        "scene:pillar",
                        "--trackers",
                        "acpf",
                        "--executor",
                        "slurm",
                        "--partition",
                        "none",
                        "--out",
                        "out");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).containsIgnoringCase("invalid partition");
    }
}
