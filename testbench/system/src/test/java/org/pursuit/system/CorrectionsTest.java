package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sighting;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.system.support.HeadlessFront;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunController;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.WorkspaceFile;
import org.pursuit.workspace.targets.Targets;

/** Targets, keys and undo in a workspace, with no window. */
class CorrectionsTest {
    private static final Box WALL = new Box(10, 10, 44, 56);

    @TempDir
    Path folder;

    private HeadlessFront front;
    private Workspace workspace;
    private RunController runner;
    private OpenSequence sequence;

    @BeforeEach
    void openFront() {
        front = new HeadlessFront(folder.resolve("drafts"));
    }

    @AfterEach
    void closeFront() {
        front.close();
        assertThat(front.failures).isEmpty();
    }

    private void open(Path input) throws Exception {
        front.close();
        workspace = front.workspace();
        runner = new RunController(workspace);
        workspace.open(() -> workspace.environment().clips(input.toString()), opened -> {});
        front.until(() -> workspace.current().isPresent());
        sequence = workspace.current().orElseThrow();
    }

    private Path video() throws IOException {
        return Samples.video(folder.resolve("clip.mp4"), 30);
    }

    private TargetEditor draw(int frame, Box box) {
        TargetEditor target = TargetEditor.ofNew(workspace, sequence);
        target.setKey(frame, box);
        return target;
    }

    private void run() throws Exception {
        runner.run(sequence, "auto");
        settled();
    }

    private Track settled() throws Exception {
        front.until(() -> !runner.isBusy());
        assertThat(sequence.liveRuns()).hasSize(1);
        return sequence.liveRuns().get(0).track();
    }

    private static String text(Track track) {
        return TrackFormat.CSV.text(track);
    }

    @Test
    void aCorrectedRunIsWhatItsCommandAndItsScriptGive() throws Exception {
        open(video());
        TargetEditor target = draw(5, WALL);
        run();
        target.setKey(20, Samples.place(20));
        workspace.trackBackwards(true);
        String clicked = text(settled());
        LiveRun run = sequence.liveRuns().get(0);
        RunSetup setup = run.setup().orElseThrow();
        Plugins plugins = workspace.environment().plugins();

        assertThat(clicked).hasLineCount(31);
        assertThat(run.title()).isEqualTo("pursuit, corrected");
        assertThat(new Launcher(folder)
                        .shell(setup.command(sequence.address(), plugins, run.tracked(), folder))
                        .succeeded()
                        .out())
                .isEqualTo(clicked);
        assertThat(Outcome.of(
                                "run",
                                Files.writeString(
                                        folder.resolve("s.groovy"),
                                        setup.script(sequence.address(), plugins, run.tracked(), folder)))
                        .succeeded()
                        .out())
                .isEqualTo(clicked);
    }

    @Test
    void aCorrectionLeavesOtherTargetsAloneAndUndoTakesItBack() throws Exception {
        open(video());
        draw(1, new Box(250, 20, 40, 40));
        TargetEditor second = draw(1, WALL);
        run();
        Track before = settled();
        second.setKey(20, Samples.place(20));
        Track after = settled();

        // All targets are solved together, so its confidence is now that of the whole clip.
        assertThat(IntStream.rangeClosed(1, 30))
                .allMatch(
                        t -> after.of(1).at(t).box().overlap(before.of(1).at(t).box()) > 0.999);
        assertThat(after.of(2).at(30).box().overlap(Samples.place(30))).isGreaterThan(0.7);
        assertThat(sequence.history().undoable()).contains("Key target 2 at frame 20");
        workspace.undo();
        assertThat(runner.isBusy()).isFalse();
        assertThat(settled()).isEqualTo(before);
        workspace.redo();
        assertThat(settled()).isEqualTo(after);
    }

    @Test
    void anUndoInTheMiddleOfACorrectionLeavesNothingOfIt() throws Exception {
        open(video());
        TargetEditor target = draw(1, WALL);
        run();
        Track before = settled();
        target.setKey(20, Samples.place(20));
        Launcher.await(() -> sequence.liveRuns().get(0).at(1, 20).box().equals(Samples.place(20)));
        workspace.undo();

        assertThat(settled()).isEqualTo(before);
    }

    @Test
    void aSplitTargetMergesBackAndAHiddenOneEnds() throws Exception {
        open(video());
        TargetEditor target = draw(1, Samples.place(1));
        run();
        String whole = text(settled());
        TargetEditor rest = target.split(11, sequence.liveRuns().get(0));

        assertThat(settled().sightings()).hasSize(30).allMatch(row -> row.id() == (row.frame() < 11 ? 1 : 2));
        rest.mergeInto(1);
        assertThat(text(settled())).isEqualTo(whole);
        target.setKey(21, Box.NONE);
        assertThat(settled().sightings()).hasSize(20);
    }

    @Test
    void handWorkComesBackWithItsFootageAndInAWorkspace() throws Exception {
        Path video = video();
        open(video);
        draw(1, WALL).delete();
        draw(1, WALL);
        draw(4, Samples.place(4)).rename("Ann <b>");
        run();
        TargetEditor.of(workspace, sequence, null, 1).delete();
        Targets targets = sequence.targets();
        String track = text(settled());
        Path file = folder.resolve("w.pursuit");
        Files.writeString(file, WorkspaceFile.snapshot(workspace, file).get());

        open(video);
        assertThat(sequence.targets()).isEqualTo(targets);
        assertThat(text(settled())).isEqualTo(track).contains("\n4,2,108,94,").hasLineCount(28);

        TargetEditor.of(workspace, sequence, null, 2).rename("Bo");
        WorkspaceFile.open(workspace, file, () -> sequence = workspace.current().orElseThrow());
        front.until(() -> sequence.history().undoable().equals(Optional.of("Bring back the newer targets")));
        assertThat(sequence.targets().get(2).name()).isEqualTo("Bo");
        workspace.undo();
        assertThat(sequence.targets()).isEqualTo(targets);
        assertThat(text(settled())).isEqualTo(track);
    }

    @Test
    void aRunsOwnTargetsAreCorrectedMergedAndSavedAsTruth() throws Exception {
        Path video = video();
        open(video);
        runner.add(
                sequence,
                "found",
                new Track(IntStream.rangeClosed(1, 30)
                        .mapToObj(t -> Estimate.of(List.of(
                                new Target(
                                        t <= 10 ? 4 : 7,
                                        new Estimate(t > 15 && t < 22 ? WALL : Samples.place(t), true, 0.5)),
                                new Target(9, new Estimate(new Box(250, 20, 40, 40), true, 1)))))
                        .toList()));
        LiveRun run = sequence.liveRuns().get(0);
        TargetEditor.of(workspace, sequence, run, 7).mergeInto(4);
        TargetEditor.of(workspace, sequence, run, 4).setKey(18, Samples.place(18));
        Track mended = settled().of(4);

        assertThat(IntStream.rangeClosed(1, 30))
                .allMatch(t -> mended.at(t).box().overlap(Samples.place(t)) > 0.7);
        assertThat(mended.at(30).confidence()).as("the old track's").isEqualTo(0.5);

        workspace.label("label", labels -> labels.set(9, 2, Label.visible(WALL)));
        workspace.label("accept", labels -> labels.accept(run, true));
        workspace.saveTruth(sequence, TruthFiles.placeFor(video, "clip"), () -> {});
        front.until(() -> !sequence.labels().isUnsaved());
        open(video);
        assertThat(sequence.labels().truth().crowd())
                .hasSize(60)
                .extracting(Sighting::id)
                .containsOnly(4, 9);
        assertThat(sequence.labels().boxesAt(2)).containsEntry(9, WALL);
        assertThat(sequence.labels().replacedBy(sequence.liveRuns().get(0))).isEqualTo(59);
    }

    @Test
    void editedMotTruthGoesBackIntoItsOwnFile() throws Exception {
        Path street = Samples.mot(folder.resolve("street"), 3);
        open(street);
        workspace.label("label", labels -> labels.set(8, 2, Label.visible(WALL)));
        workspace.saveTruth(sequence, TruthFiles.placeFor(street, "street"), () -> {});
        front.until(() -> !sequence.labels().isUnsaved());

        assertThat(street.resolve("gt/gt.txt")).content().contains("2,8,11,11,44,56,1,1,", "3,7,107,94,44,56,1,1,");
    }

    @Test
    void coloursSurviveReopening() throws Exception {
        open(video());
        List.of("a", "b").forEach(name -> runner.add(sequence, name, new Track(List.of(new Estimate(WALL, true, 1)))));
        runner.remove(sequence, sequence.liveRuns().get(0));
        Path file = folder.resolve("w.pursuit");
        Files.writeString(file, WorkspaceFile.snapshot(workspace, file).get());
        Workspace later = front.workspace();
        WorkspaceFile.open(later, file, () -> {});
        front.until(() -> later.current().isPresent());

        assertThat(later.current().orElseThrow().liveRuns())
                .extracting(LiveRun::colour)
                .containsExactly(1);
    }
}
