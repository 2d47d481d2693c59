package org.pursuit.system.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Python;
import org.pursuit.system.support.Samples;

/** The package in python/, and trackers that need other Python libraries. */
class PythonPackageTest {
    private static final String INTERPRETER = System.getenv().getOrDefault("PURSUIT_PYTHON", "python3");

    @TempDir
    Path folder;

    @Test
    void itsOwnTestsPass() throws Exception {
        Python.example();
        Launcher launcher = new Launcher(folder).with("PYTHONPATH", Launcher.CHECKOUT.resolve("python/src"));
        Outcome outcome = launcher.finish(launcher.program(List.of(
                INTERPRETER,
                "-B",
                "-m",
                "unittest",
                "discover",
                "-s",
                Launcher.CHECKOUT.resolve("python/tests").toString())));
        assertThat(outcome.succeeded().err()).containsPattern("Ran [1-9]\\d* tests");
    }

    @Test
    void theWorkedExampleTestsEachVariantAndThenReusesItsRuns() throws Exception {
        Object[] command = {
            "run",
            Launcher.CHECKOUT.resolve("scripts/examples/sweep-python.groovy"),
            Python.example(),
            Samples.otb(folder.resolve("clip"), 5),
            folder.resolve("out"),
            "kcf"
        };
        assertThat(Outcome.of(command).succeeded().out()).containsPattern("template_tracker:rate=0.1:reach=8 +kcf +1 ");
        assertThat(Outcome.of(command).succeeded().err()).contains("5 stored, 0 to do");
    }

    @Test
    void aTrackerForGot10kRunsAsItIs() throws Exception {
        Launcher launcher = withLibraries();
        Files.writeString(folder.resolve("mine.py"), """
                from got10k.trackers import Tracker

                class TrackerWide(Tracker):
                    def __init__(self, share=0.5):
                        super().__init__(name="wide", is_deterministic=True)
                        self.share = share

                    def init(self, image, box):
                        self.box = box

                    def update(self, image):
                        self.box[2] = self.share * image.size[0]
                        return self.box
                """);
        assertThat(launcher.pursuit(
                                "track",
                                Samples.images(folder.resolve("clip"), 3),
                                "--box",
                                "1,2,3,4",
                                "--tracker",
                                "mine.py:share=0.25")
                        .succeeded()
                        .out())
                .contains("\n3,1,1,2,80,4,");
    }

    @Test
    void aTrackerOnANetworkFromTheHubFollowsItsTarget() throws Exception {
        assumeTrue(Boolean.getBoolean("pursuit.hub"), "needs huggingface.co; pass -Dpursuit.hub=true");
        Outcome outcome = withLibraries()
                .pursuit(
                        "track",
                        Samples.images(folder.resolve("clip"), 12),
                        "--box",
                        "102,91,44,56",
                        "--tracker",
                        Launcher.CHECKOUT.resolve("scripts/examples/resnet_tracker.py") + ":timeout=120");
        assertThat(TrackFiles.parse(folder, outcome.succeeded().out())
                        .at(12)
                        .box()
                        .overlap(Samples.place(12)))
                .isGreaterThan(0.7);
    }

    private Launcher withLibraries() {
        String python = System.getProperty("pursuit.torch", "");
        assumeTrue(!python.isEmpty(), "needs a Python with torch, timm and got10k; pass -Dpursuit.torch=INTERPRETER");
        return new Launcher(folder).with("PURSUIT_PYTHON", python);
    }
}
