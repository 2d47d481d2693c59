package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.Plane;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.Clip;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.system.support.HeadlessFront;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunController;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.TrackerDesign;
import org.pursuit.workspace.ViewerFrameLoader;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.WorkspaceFile;
import org.pursuit.workspace.frames.FrameStore;
import org.pursuit.workspace.targets.Targets;

/** What the workbench has open, with no window. */
class WorkspaceTest {
    @TempDir
    Path folder;

    private HeadlessFront front;

    @BeforeEach
    void openFront() {
        front = new HeadlessFront(folder.resolve("drafts"));
    }

    @AfterEach
    void closeFront() {
        front.close();
    }

    private OpenSequence open(Workspace workspace, Object input) throws Exception {
        workspace.open(() -> workspace.environment().clips(input.toString()), opened -> {});
        front.until(() -> workspace.current().isPresent());
        return workspace.current().orElseThrow();
    }

    private void run(Workspace workspace, int from) throws Exception {
        RunController runner = new RunController(workspace);
        runner.runFrom(workspace.current().orElseThrow(), from, "auto");
        front.until(() -> !runner.isBusy());
    }

    @Test
    void aRestartOnOneOfTwoTargetsIsCopiedExactly() throws Exception {
        Path jog = Samples.otb(folder.resolve("Jo'g $(x)"), 9);
        Files.move(jog.resolve("groundtruth_rect.txt"), jog.resolve("groundtruth_rect.1.txt"));
        Files.writeString(jog.resolve("groundtruth_rect.2.txt"), "101.37,90.1,40,50\n".repeat(9));
        Workspace workspace = front.workspace();
        open(workspace, jog);
        workspace.select(workspace.sequences().get(1));
        Plugins plugins = workspace.environment().plugins();
        TrackerDesign design = TrackerDesign.of("oapft")
                .adding(PluginKind.PRIOR, "memory", plugins)
                .adding(PluginKind.FEATURE, "hog", plugins)
                .dropping(new Part(PluginKind.FEATURE, "edges", "edges"), plugins);
        workspace.pipeline().tickOnly(List.of());
        workspace.pipeline().add(design.set(Parameter.number("memory.share", 0, 0, 1, ""), 0.4));
        workspace.pipeline().seed(5);
        run(workspace, 4);
        OpenSequence sequence = workspace.current().orElseThrow();
        LiveRun liveRun = sequence.liveRuns().get(0);
        RunSetup setup = liveRun.setup().orElseThrow();
        String clicked = TrackFormat.CSV.text(liveRun.track());
        assertThat(clicked).hasLineCount(7).contains("\n4,1,100.37,89.1,40,50,");
        assertThat(Outcome.of(
                                "run",
                                Files.writeString(
                                        folder.resolve("s.groovy"),
                                        setup.script(sequence.address(), plugins, Targets.NONE, folder)))
                        .succeeded()
                        .out())
                .isEqualTo(clicked);
        assertThat(new Launcher(folder)
                        .shell(setup.command(sequence.address(), plugins, Targets.NONE, folder))
                        .succeeded()
                        .out())
                .isEqualTo(clicked);
    }

    @Test
    void aFailingTrackerLeavesTheOthersRunning() throws Exception {
        Workspace workspace = front.workspace(new TrackerPlugin() {
            @Override
            public String id() {
                return "faulty";
            }

            @Override
            public String help() {
                return "Throws.";
            }

            @Override
            public Tracker create(Settings settings, Context context) {
                return new Tracker() {
                    @Override
                    public void start(Frame frame, Box target) {}

                    @Override
                    public Estimate track(Frame frame) {
                        throw new StackOverflowError();
                    }
                };
            }
        });
        OpenSequence sequence = open(workspace, Samples.otb(folder.resolve("s"), 5));
        workspace.pipeline().tickOnly(List.of("faulty", "acpf"));
        run(workspace, 1);
        assertThat(sequence.liveRuns()).extracting(LiveRun::reached).containsExactly(1, 5);
        assertThat(front.failures).containsExactly("faulty failed at frame 2: java.lang.StackOverflowError");
    }

    @Test
    void aDraftLeavesKeyFramesAloneAndTheOldTruthIsKept() throws Exception {
        Path otb = Samples.otb(folder.resolve("s"), 5);
        Workspace workspace = front.workspace();
        OpenSequence sequence = open(workspace, otb);
        run(workspace, 1);
        workspace.label("label", labels -> labels.set(1, 2, Label.visible(new Box(10, 20, 30, 40))));
        workspace.label("label", labels -> labels.set(1, 5, Label.visible(new Box(40, 20, 60, 40))));
        workspace.label("accept", labels -> labels.accept(sequence.liveRuns().get(0), true));
        assertThat(sequence.labels().truth().at(3).box())
                .isEqualTo(sequence.liveRuns().get(0).at(3).estimate().box());
        workspace.label("fill", labels -> labels.interpolate(1, 3));
        workspace.undo();
        workspace.redo();
        workspace.saveTruth(sequence, TruthFiles.placeFor(otb, "s"), () -> {});
        front.until(() -> !sequence.labels().isUnsaved());
        workspace.flush();
        assertThat(otb.resolve("groundtruth_rect.txt"))
                .hasContent("103,92,44,56\n11,21,30,40\n21,21,40,40\n31,21,50,40\n41,21,60,40\n");
        assertThat(otb.resolve("groundtruth_rect.txt.original")).hasContent(Samples.truth(5, 1));
        Labels reopened = open(front.workspace(), otb).labels();
        assertThat(reopened.isUnsaved()).isFalse();
        assertThat(reopened.keyFrames(1)).containsExactly(2, 5);
        assertThat(reopened.accepted()).contains("pursuit");
    }

    @Test
    void aReplayGivesBackTheParticlesOfAReopenedRun() throws Exception {
        Workspace workspace = front.workspace();
        open(workspace, Samples.otb(folder.resolve("a/s"), 6));
        workspace.pipeline().tickOnly(List.of("acpf"));
        run(workspace, 1);
        float[] before = workspace
                .current()
                .orElseThrow()
                .liveRuns()
                .get(0)
                .packedInsight(4)
                .orElseThrow()
                .particles()
                .centreX();
        Files.writeString(
                folder.resolve("a/w.pursuit"),
                WorkspaceFile.snapshot(workspace, folder.resolve("a/w.pursuit")).get());
        Workspace later = front.workspace();
        WorkspaceFile.open(
                later, Files.move(folder.resolve("a"), folder.resolve("b")).resolve("w.pursuit"), () -> {});
        front.until(() -> later.current().isPresent());
        OpenSequence sequence = later.current().orElseThrow();
        ViewerFrameLoader frameLoader = new ViewerFrameLoader(later);
        front.until(
                () -> frameLoader.explain(sequence.clip().orElseThrow(), sequence.liveRuns(), 4, "kernel-colour", 1));
        assertThat(sequence.liveRuns()
                        .get(0)
                        .packedInsight(4)
                        .orElseThrow()
                        .particles()
                        .centreX())
                .isEqualTo(before);
        Plane heat = sequence.liveRuns().get(0).heat().maps().get(0);
        assertThat(heat.at(22.5f, 22.5f)).isGreaterThan(0.8f);
        assertThat(heat.at(1, 1)).isLessThan(0.3f);
    }

    @Test
    void aWorkspacesLabelsDoNotUndoATruthThatWasSavedSince() throws Exception {
        Path otb = Samples.otb(folder.resolve("s"), 5);
        Path file = folder.resolve("w.pursuit");
        Box older = new Box(10, 20, 30, 40);
        Box newer = new Box(50, 20, 30, 40);
        Workspace workspace = front.workspace();
        OpenSequence sequence = open(workspace, otb);
        workspace.label("label", labels -> labels.set(1, 2, Label.visible(older)));
        Files.writeString(file, WorkspaceFile.snapshot(workspace, file).get());
        workspace.label("label", labels -> labels.set(1, 2, Label.visible(newer)));
        workspace.saveTruth(sequence, TruthFiles.placeFor(otb, "s"), () -> {});
        front.until(() -> !sequence.labels().isUnsaved());
        workspace.flush();

        Workspace later = front.workspace();
        WorkspaceFile.open(later, file, () -> {});
        front.until(() -> later.current().isPresent());
        Labels labels = later.current().orElseThrow().labels();
        assertThat(labels.truth().at(2).box()).isEqualTo(newer);
        later.redo();
        assertThat(labels.truth().at(2).box()).isEqualTo(older);
    }

    @Test
    void labelsSavedWhereTheSequenceDoesNotReadThemStayADraft() throws Exception {
        Workspace workspace = front.workspace();
        OpenSequence sequence = open(workspace, Samples.otb(folder.resolve("s"), 5));
        workspace.label("label", labels -> labels.set(1, 2, Label.visible(new Box(10, 20, 30, 40))));
        boolean[] written = {false};
        workspace.saveTruth(sequence, folder.resolve("copy.txt"), () -> written[0] = true);
        front.until(() -> written[0]);
        assertThat(folder.resolve("copy.txt")).content().contains("10,20,30,40");
        assertThat(sequence.labels().isUnsaved()).isTrue();
    }

    @Test
    void aRunFromAFrameStartsAtItsLabel() throws Exception {
        Workspace workspace = front.workspace();
        OpenSequence sequence = open(workspace, Samples.otb(folder.resolve("s"), 5));
        Box corrected = new Box(100, 90, 40, 50);
        TargetEditor.ofNew(workspace, sequence).setKey(3, new Box(10, 20, 30, 40));
        workspace.label("label", labels -> labels.set(1, 3, Label.visible(corrected)));
        workspace.pipeline().tickOnly(List.of("acpf"));
        run(workspace, 3);
        assertThat(sequence.liveRuns().get(0).at(3).estimate().box()).isEqualTo(corrected);
    }

    @Test
    void aRepeatThatFailsLeavesTheFinishedRun() throws Exception {
        Path otb = Samples.otb(folder.resolve("s"), 5);
        Workspace workspace = front.workspace();
        OpenSequence sequence = open(workspace, otb);
        workspace.pipeline().tickOnly(List.of("acpf"));
        run(workspace, 1);
        Files.writeString(Folders.list(otb.resolve("img"), Files::isRegularFile).get(2), "damaged");
        run(workspace, 1);
        assertThat(front.failures).isNotEmpty();
        assertThat(sequence.liveRuns()).extracting(LiveRun::reached).containsExactly(5);
    }

    @Test
    void theFramesAfterABadImageCanStillBeSeen() throws IOException {
        Path otb = Samples.otb(folder.resolve("s"), 6);
        Files.writeString(Folders.list(otb.resolve("img"), Files::isRegularFile).get(2), "damaged");
        try (FrameStore store =
                new FrameStore(Samples.environment().clips(otb.toString()).get(0))) {
            assertThatThrownBy(() -> store.at(3)).isInstanceOf(InputException.class);
            assertThat(store.at(6).number()).isEqualTo(6);
            assertThat(store.length()).isEqualTo(6);
        }
    }

    /** The fixture stays as it is for good: every later release must open it. */
    @Test
    void formatOneOpensWholeWithoutItsFootage() throws Exception {
        Path stored = Launcher.CHECKOUT.resolve("testbench/system/src/test/resources/format-1.pursuit");
        Workspace workspace = front.workspace();
        WorkspaceFile.open(workspace, stored, () -> {});
        front.until(() -> workspace.current().isPresent() || !front.failures.isEmpty());
        assertThat(front.failures).isEmpty();
        assertThat(workspace.current().orElseThrow().clip()).isEmpty();
        ObjectMapper json = new ObjectMapper();
        assertThat(((ObjectNode) json.readTree(
                                WorkspaceFile.snapshot(workspace, stored).get()))
                        .<JsonNode>without("version"))
                .isEqualTo(((ObjectNode) json.readTree(stored.toFile())).without("version"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"format\": 4}|newer Pursuit", "{\"format\": 1}|is damaged", "[1|not the JSON"})
    void aWorkspaceThatCannotBeReadChangesNothing(String text, String words) throws Exception {
        Workspace workspace = front.workspace();
        open(workspace, "scene:pillar");
        WorkspaceFile.open(workspace, Files.writeString(folder.resolve("w.pursuit"), text), () -> {});
        front.until(() -> !front.failures.isEmpty());
        assertThat(front.failures.get(0)).contains(words);
        assertThat(workspace.sequences()).hasSize(1);
    }

    @Test
    void aDamagedWorkspaceOpensOrIsRefused() throws IOException {
        Path file = Files.copy(
                Launcher.CHECKOUT.resolve("testbench/system/src/test/resources/format-1.pursuit"),
                folder.resolve("w.pursuit"));
        FuzzTest.fuzz(file, () -> {
            boolean[] opened = {false};
            front.failures.clear();
            WorkspaceFile.open(front.workspace(), file, () -> opened[0] = true);
            assertThatCode(() -> front.until(() -> opened[0] || !front.failures.isEmpty()))
                    .doesNotThrowAnyException();
            assertThat(front.failures).noneMatch(failure -> failure.contains("Exception"));
        });
    }

    @Test
    void laterAndReversedClipsKeepEachFramesLabel() throws IOException {
        Clip clip = Samples.environment()
                .clips(Samples.otb(folder, 20).toString())
                .get(0)
                .stress(Map.of("from", 3), "late")
                .stress("reverse");
        List<Frame> frames = Samples.all(clip);
        assertThat(frames)
                .extracting(Frame::number)
                .isEqualTo(IntStream.rangeClosed(1, 18).boxed().toList());
        assertThat(frames.get(17).rgb()).isEqualTo(Samples.frames(3).get(2).rgb());
        assertThat(clip.truth().orElseThrow().at(18).box()).isEqualTo(Samples.place(3));
        assertThat(clip.stress(Map.of("right", 0.5, "down", 0), "shift").firstBox())
                .isEqualTo(Samples.place(20).shifted(22, 0));
    }
}
