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
import org.pursuit.files.AtomicFiles;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Python;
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
    void slurmGivesTheSameTracksWithShortRunsInOneTask() throws Exception {
        String out = "on 100% 'slurm'";
        assertThat(onSlurm()
                        .pursuit(experiment(
                                out, "--executor", "slurm", "--partition", "main", "--time", 5, "--memory", "500M"))
                        .succeeded()
                        .err())
                .contains(": 1 tasks, with 6 runs");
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
                        "dies.groovy,hangs.groovy,acpf",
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

    /** Slurm's programs behind wrappers, as a cluster with a name, a limit of two jobs and held submissions would answer. */
    private Launcher onStrictSlurm() throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        String real = "PATH=${PATH#*:}; ";
        String named = real
                + "case \"$*\" in *--clusters=far*) ;; *) echo Invalid job id; exit 1;; esac; exec $(basename $0) $(printf '%s\\n' \"$@\" | grep -v -e clusters -e format) ";
        Map.of(
                        "sbatch",
                        real
                                + "case \"$*\" in *--array=0-[2-9]*) echo QOSMaxSubmitJobPerUserLimit; exit 1;; esac; echo \"$(sbatch $HOLD \"$@\");far\"",
                        "squeue",
                        named + "'--format=%K %T %r'",
                        "scancel",
                        named)
                .forEach((name, script) -> {
                    AtomicFiles.writeText(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
                    assertThat(bin.resolve(name).toFile().setExecutable(true)).isTrue();
                });
        return onSlurm().with("PATH", bin + ":" + System.getenv("PATH")).with("SQUEUE_PARTITION", "elsewhere");
    }

    @Test
    void arraysShrinkToTheSubmitLimitAndAreTakenUpAfterAHangUp() throws Exception {
        Path sequence = Samples.otb(folder.resolve("a"), 5);
        Object[] command = {
            "compare",
            sequence,
            "--trackers",
            Python.example(),
            "--protocol",
            "multistart",
            "--seeds",
            3,
            "--executor",
            "slurm",
            "--memory",
            "1G",
            "--out",
            "out"
        };
        Launcher launcher = onStrictSlurm().with("HOLD", "--hold");
        Process process = launcher.start(command);
        Launcher.await(() -> launcher.errors().contains("is held"));
        new ProcessBuilder("sh", "-c", "kill -HUP " + process.pid()).start().waitFor();
        String first = launcher.finish(process).err();
        assertThat(first).contains("made smaller", ": 2 tasks", "run on").doesNotContain("cancelled");

        String id = first.replaceFirst("(?s).*?Slurm job (\\d+).*", "$1");
        Process again = launcher.with("HOLD", "").start(command);
        Launcher.await(() -> launcher.errors().contains("Slurm job " + id + " is still there"));
        new ProcessBuilder("env", "SLURM_CONF=" + System.getProperty("pursuit.slurm"), "scontrol", "release", id)
                .start()
                .waitFor();
        assertThat(launcher.finish(again).succeeded().err())
                .containsOnlyOnce("tasks, with")
                .contains(": 1 tasks");
        assertThat(Samples.tracks(folder.resolve("out"))).hasSize(3);
        assertThat(launcher.shell("cat out/slurm/*/task.sh").out()).contains(" -Xmx768m ");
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
