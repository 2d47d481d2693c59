package org.pursuit.system.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Mask;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.experiments.measuring.Region;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.system.support.HeadlessFront;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunController;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.WorkspaceFile;
import org.pursuit.workspace.targets.FrameRange;
import org.pursuit.workspace.targets.Targets;

/** Checked frames, swaps, ranges and masks in a workspace, with no window. */
class ReviewingTest {
    private static final Box WALL = new Box(240, 20, 44, 56);

    @TempDir
    Path folder;

    private HeadlessFront front;
    private Workspace workspace;
    private RunController runner;
    private OpenSequence sequence;

    @BeforeEach
    void start() throws Exception {
        front = new HeadlessFront(folder.resolve("drafts"));
        Samples.video(folder.resolve("clip.mp4"), 30);
        open();
    }

    @AfterEach
    void closeFront() {
        front.close();
        assertThat(front.failures).isEmpty();
    }

    private void open() throws Exception {
        front.close();
        workspace = front.workspace();
        runner = new RunController(workspace);
        workspace.open(
                () -> workspace.environment().clips(folder.resolve("clip.mp4").toString()), opened -> {});
        front.until(() -> workspace.current().isPresent());
        sequence = workspace.current().orElseThrow();
    }

    private TargetEditor draw(Box box) {
        TargetEditor target = TargetEditor.ofNew(workspace, sequence);
        target.setKey(1, box);
        return target;
    }

    private LiveRun run() throws Exception {
        runner.run(sequence, "auto");
        settled();
        return sequence.liveRuns().get(0);
    }

    private Track settled() throws Exception {
        front.until(() -> !runner.isBusy());
        return workspace.settled(sequence, sequence.liveRuns().get(0));
    }

    private static List<Box> boxes(Track track, int id, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(frame -> track.of(id).at(frame).box())
                .toList();
    }

    private void assertThatItsScriptRepeats(LiveRun run) throws Exception {
        String script = run.setup()
                        .orElseThrow()
                        .script(sequence.address(), workspace.environment().plugins(), sequence.targets(), folder)
                + RunSetup.script(sequence.survey());
        assertThat(Outcome.of("run", Files.writeString(folder.resolve("s.groovy"), script))
                        .succeeded()
                        .out())
                .startsWith(TrackFormat.CSV.text(settled()));
    }

    @Test
    void checkedFramesOutlastAnyCorrectionAndTheChangedOnesShow() throws Exception {
        TargetEditor target = draw(Samples.place(1));
        LiveRun run = run();
        List<Box> approved = boxes(run.track(), 1, 5, 12);
        target.check(new FrameRange(5, 12), run);
        Box old = settled().at(20).box();
        target.setKey(20, WALL);

        assertThat(boxes(settled(), 1, 5, 12)).isEqualTo(approved);
        assertThat(run.before(1, 20)).isEqualTo(old);
        assertThat(run.before(1, 8)).isEqualTo(Box.NONE);
        assertThatThrownBy(() -> target.setKey(8, WALL)).hasMessageContaining("checked in frame 8");
        assertThatItsScriptRepeats(run);
    }

    @Test
    void targetsSwapEndAndGoStraightWithinTheRangeAndKeepTheirNames() throws Exception {
        TargetEditor mover = draw(Samples.place(1));
        TargetEditor wall = draw(WALL);
        workspace.workOn(new FrameRange(1, 25));
        LiveRun run = run();
        mover.swapWith(2, 15, run);
        Track swapped = settled();
        assertThat(swapped.length()).isEqualTo(25);
        assertThat(swapped.of(1).at(22).box().overlap(WALL)).isGreaterThan(0.7);
        assertThat(swapped.of(2).at(22).box().overlap(Samples.place(22))).isGreaterThan(0.7);

        mover.drawLines(new FrameRange(11, 15), run);
        wall.end(24);
        wall.rename("Zoë, \"the wall\"");
        wall.classify("brick");
        Track edited = settled();
        assertThat(edited.of(1).at(13).box())
                .isEqualTo(
                        swapped.of(1).at(11).box().toward(swapped.of(1).at(15).box(), 0.5));
        assertThat(boxes(edited, 2, 24, 25)).containsOnly(Box.NONE);
        assertThat(edited.of(2).at(3).tags()).isEqualTo(new Tags("Zoë, \"the wall\"", "brick", Map.of()));
    }

    @Test
    void anImportedTrackIsRearrangedWithNoTracking() throws Exception {
        LiveRun run = runner.add(
                sequence,
                "theirs",
                new Track(IntStream.rangeClosed(1, 30)
                        .mapToObj(frame -> Estimate.of(List.of(
                                new Target(4, new Estimate(Samples.place(frame), true, 1)),
                                new Target(7, new Estimate(WALL, true, 1)))))
                        .toList()));
        TargetEditor target = TargetEditor.of(workspace, sequence, run, 4);
        target.swapWith(7, 10, run);
        target.check(new FrameRange(1, 9), run);
        target.end(20);

        assertThat(runner.isBusy()).isFalse();
        assertThat(boxes(settled(), 4, 9, 10)).containsExactly(Samples.place(9), WALL);
        assertThat(boxes(settled(), 4, 20, 30)).containsOnly(Box.NONE);
        workspace.undo();
        assertThat(boxes(settled(), 4, 20, 30)).containsOnly(WALL);
    }

    @Test
    void masksAndMeasuresComeBackAndRepeatInAScript() throws Exception {
        TargetEditor.ofNew(workspace, sequence).setMask(1, Mask.of(Samples.place(1)));
        workspace.survey(
                "Measure",
                old -> old.with(List.of(new Region("gate", List.of(new Point(150, 0), new Point(150, 240))))));
        LiveRun run = run();
        assertThat(run.at(1, 20).mask().overlap(Mask.of(Samples.place(20)))).isGreaterThan(0.7);
        assertThatItsScriptRepeats(run);
        Targets targets = sequence.targets();
        Survey survey = sequence.survey();
        assertThat(WorkspaceFile.snapshot(workspace, folder.resolve("w.pursuit"))
                        .get())
                .contains("\"format\": 3");

        workspace.flush();
        open();
        assertThat(sequence.targets()).isEqualTo(targets);
        assertThat(sequence.survey()).isEqualTo(survey);
        assertThat(settled().at(20).mask()).isEqualTo(run.at(1, 20).mask());
    }

    @Test
    void aCorrectionThatQuittingBrokeOffIsWorkedInBeforeAnyExport() throws Exception {
        TargetEditor target = draw(WALL);
        run();
        target.setKey(20, Samples.place(20));
        Files.writeString(
                folder.resolve("w.pursuit"),
                WorkspaceFile.snapshot(workspace, folder.resolve("w.pursuit")).get());
        List<Box> whole = boxes(settled(), 1, 1, 30);
        workspace.flush();
        AtomicFiles.deleteTree(folder.resolve("drafts"));

        AtomicBoolean opened = new AtomicBoolean();
        WorkspaceFile.open(workspace, folder.resolve("w.pursuit"), () -> opened.set(true));
        front.until(opened::get);
        sequence = workspace.current().orElseThrow();
        assertThatThrownBy(this::settled).hasMessageContaining("still being tracked");
        assertThat(boxes(settled(), 1, 1, 30)).isEqualTo(whole);
    }
}
