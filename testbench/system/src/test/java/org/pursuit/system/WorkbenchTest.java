package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.UiDriver;

/** A researcher's day at the real window. */
class WorkbenchTest {
    @TempDir
    Path folder;

    @Test
    void clicksGiveATrackThatTheCopiedScriptAndCommandRepeat() throws Exception {
        Path video =
                Samples.video(Files.createDirectories(folder.resolve("day one")).resolve("it's a clip.mp4"), 40);
        try (UiDriver ui = new UiDriver(folder, video)) {
            ui.await("frame", "^1 / 40");
            ui.say("key", "F5");
            ui.await("status", "pursuit needs a first box");
            ui.draw(102, 91, 146, 147);
            ui.say("click", "trackers", "acpf", 0);
            ui.say("key", "F5");
            ui.await("runs", "pursuit\\|\\d+ fps\\|\n.*acpf\\|\\d+ fps");
            ui.await("frame", "^40 / 40$");
            scrubAndInspect(ui);
            ui.say("click", "SheetTable", "particles", 1);
            ui.say("key", "ctrl A", "0", "F5");
            ui.await("status", "1 to 100000");
            ui.say("click", "SheetTable", "particles", 1);
            ui.say("key", "ctrl A", "8", "0", "F5");
            ui.await("runs", "acpf:particles=80\\|\\d+ fps");
            ui.menu("Track", "Copy as script");
            ui.await("status", "acpf:particles=80");
            ui.say("click", "SheetTable", "particles", 1);
            ui.say("key", "ctrl A", "0", "ENTER");
            ui.await("status", "1 to 100000");
            ui.say("click", "SheetTable", "particles", 1);
            ui.say("key", "ctrl A", "9", "0", "ENTER");
            ui.say("click", "Parts");
            ui.menu("Add a feature", "template");
            ui.say("key", "F5");
            ui.await("runs", "\\|acpf\\|(?s).*acpf\\+template:particles=90\\|\\d+ fps");
            ui.say("key", "ctrl E");
            ui.say("set", "chooser", folder.resolve("clicked.csv"));
            ui.await("status", "Wrote");
            String clicked = Files.readString(folder.resolve("clicked.csv"));
            assertThat(clicked).hasLineCount(41);
            ui.menu("Track", "Copy as script");
            ui.await("status", "as a script");
            assertThat(Outcome.of("run", Files.writeString(folder.resolve("copied.groovy"), ui.say("clipboard")))
                            .succeeded()
                            .out())
                    .isEqualTo(clicked);
            ui.menu("Track", "Copy as command");
            ui.await("status", "as a command");
            assertThat(new Launcher(Files.createDirectory(folder.resolve("shell")))
                            .shell(ui.say("clipboard"))
                            .succeeded()
                            .out())
                    .isEqualTo(clicked);
            runScripts(ui);
            ui.quit();
        }
    }

    @Test
    void aVideoBecomesThreeCorrectedTracksThatOutlastQuitting() throws Exception {
        Path video = Samples.video(folder.resolve("clip.mp4"), 40);
        try (UiDriver ui = new UiDriver(folder)) {
            ui.say("click", "own video");
            ui.say("set", "chooser", video);
            ui.await("advice", "Drag a box round each");
            ui.draw(10, 150, 60, 210);
            ui.draw(240, 20, 290, 80);
            ui.draw(20, 30, 64, 86);
            ui.say("key", "F5");
            ui.await("runs", "^[^\n]*pursuit\\|\\d+ fps\\|$");
            ui.await("frame", "^40 / 40$");

            ui.say("click", "runs", "pursuit", 2);
            ui.say("key", "shift LEFT");
            ui.await("frame", "^30 / 40$");
            ui.await("time", "^1.16 s$");
            ui.draw(42, 58, 182, 148);
            ui.await("runs", "^[^\n]*pursuit, corrected\\|\\d+ fps\\|$");
            ui.await("targets", "target 3\\|2 keys");

            ui.say("click", "Remove run");
            ui.say("key", "ctrl Z");
            ui.await("status", "Undo: Remove the run pursuit");
            ui.quit();
        }
        try (UiDriver ui = new UiDriver(folder)) {
            ui.say("click", "clip.mp4");
            ui.await("targets", "target 3\\|2 keys");
            ui.await("frame", "^1 / 40");
            for (String name : List.of("out.csv", "out.xml", "out.mp4", "out.png")) {
                ui.say("key", "ctrl E");
                ui.say("set", "chooser", folder.resolve(name));
                ui.await("status", "Wrote .*" + name);
            }
            ui.quit();
        }
        Track track = TrackFiles.read(folder.resolve("out.csv"));
        assertThat(track.ids()).containsExactly(1, 2, 3);
        assertThat(List.of(26, 30, 40))
                .allSatisfy(frame -> assertThat(track.of(3).at(frame).box().overlap(Samples.place(frame)))
                        .isGreaterThan(0.7));
        assertThat(track.of(2).at(40).box().overlap(new Box(240, 20, 50, 60))).isGreaterThan(0.5);
        assertThat(folder.resolve("out.xml")).content().containsPattern("frame=\"29\".*\"key\">true");
        assertThat(Samples.all(Samples.environment()
                        .clips(folder.resolve("out.mp4").toString())
                        .get(0)))
                .hasSize(40);
        assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getWidth()).isEqualTo(960);
    }

    @Test
    void labelsSurviveACrashAndAWorkspaceSurvivesAMove() throws Exception {
        Path video = Samples.video(folder.resolve("clip.mp4"), 21);
        try (UiDriver ui = new UiDriver(folder, video)) {
            ui.await("frame", "^1 / 21");
            ui.say("click", "Label");
            ui.draw(102, 91, 146, 147);
            ui.say("key", "END");
            ui.await("advice", "Drag a box to label");
            ui.draw(142, 111, 186, 167);
            ui.say("key", "I", "LEFT", "H", "LEFT", "H", "ctrl Z");
            ui.await("advice", "^Labelled$");
            Launcher.await(() -> Folders.list(folder.resolve("home/drafts"), any -> true).stream()
                    .anyMatch(draft -> TextFiles.read(draft).split("HIDDEN").length == 2
                            && TextFiles.read(draft).contains("20, 21")));
        }
        try (UiDriver ui = new UiDriver(folder)) {
            ui.await("sequences", "clip\\|unsaved");
            ui.say("key", "ctrl T");
            ui.say("set", "chooser", folder.resolve("clip.groundtruth.txt"));
            ui.await("sequences", "clip\\|truth");
            Truth truth =
                    Samples.environment().clips(video.toString()).get(0).truth().orElseThrow();
            assertThat(truth.at(11).box().overlap(Samples.place(11))).isGreaterThan(0.9);
            assertThat(truth.labels()).hasSize(21).filteredOn(Label::isHidden).containsExactly(truth.at(20));
            experiment(ui);
            ui.say("key", "ctrl S");
            ui.say("set", "chooser", folder.resolve("work.pursuit"));
            ui.await("status", "Saved .*work.pursuit");
            ui.quit();
        }
        Path moved = Files.move(video, folder.resolve("moved.mp4"));
        try (UiDriver ui = new UiDriver(folder, folder.resolve("work.pursuit"))) {
            ui.say("click", "Locate…");
            ui.say("set", "chooser", moved);
            ui.await("sequences", "moved");
            ui.await("runs", "pursuit seed 2");
            ui.say("key", "ctrl S");
            ui.await("status", "Saved");
            assertThat(Files.readString(folder.resolve("work.pursuit"))).contains("\"input\": \"moved.mp4\"");
            Samples.assumeFfmpegDevices();
            ui.menu("File", "Record from a camera…");
            ui.say("set", "device", "test");
            ui.say("click", "Record…");
            ui.say("set", "chooser", folder.resolve("filmed.mp4"));
            ui.await("frame", "^1 / 120");
            ui.say("click", "Close sequence");
            ui.await("runs", "pursuit seed 2");
            ui.say("click", "Close sequence");
            ui.say("click", "Cancel");
            ui.await("runs", "pursuit seed 2");
            ui.quit();
        }
        assertThat(folder.resolve("home/last-session.pursuit")).content().contains("moved.mp4");
        assertThat(folder.resolve("home/last-session-1.pursuit")).content().contains("clip.mp4");
    }

    private static void scrubAndInspect(UiDriver ui) throws Exception {
        ui.say("click", "scrubber");
        ui.await("frame", "^2[01] / 40");
        ui.say("key", "HOME", "shift RIGHT", "LEFT");
        ui.await("frame", "^10 / 40");
        ui.say("key", "ctrl 6");
        ui.say("click", "Particles");
        ui.say("click", "Heat map");
        ui.await("advice", "^Drag a box to correct");
        ui.draw(142, 128, 142, 128);
        ui.await("screen", "weight .* distance");
        ui.say("key", "ctrl 5");
    }

    private static void runScripts(UiDriver ui) throws Exception {
        ui.say("key", "ctrl 4");
        ui.say("set", "script", "println 'busy'\nwhile (true) { }");
        ui.say("click", "Run the script");
        ui.await("output", "busy");
        ui.say("click", "Stop the script");
        ui.await("output", "stopped");
        ui.say("set", "script", "println current().length()\ntracker('rpbf')\n\n");
        ui.say("click", "Run the script");
        ui.await("output", "40\nscript, line 2: .*'rbpf'");
        ui.say("click", "output", 30, 28);
        ui.await("script", "@1$");
        ui.say("set", "script", "show track('rbpf', current(), box: [102, 91, 44, 56])");
        ui.say("click", "Run the script");
        ui.await("runs", "\\|script\\|");
    }

    private void experiment(UiDriver ui) throws Exception {
        ui.say("key", "ctrl 3");
        ui.say("set", "seeds", 2);
        ui.say("click", "Run the experiment");
        ui.await("ranking", "\\|1\\|pursuit\\|0\\.[6-9]");
        ui.say("click", "Results");
        ui.say("click", "Export the report…");
        ui.say("set", "chooser", folder.resolve("report.html"));
        ui.await("status", "Wrote .*report.html");
        ui.say("double", "result runs", "clip|2", 0);
        ui.await("runs", "pursuit seed 2");
    }

    @Test
    void quittingWhileRecordingAsksFirst() throws Exception {
        Samples.assumeFfmpegDevices();
        try (UiDriver ui = new UiDriver(folder)) {
            ui.menu("File", "Record from a camera…");
            ui.say("set", "device", "test-live");
            ui.say("click", "Record…");
            ui.say("set", "chooser", folder.resolve("filmed.mp4"));
            ui.await("Stop and open", "true");
            ui.say("close", "NbMainWindow");
            ui.say("click", "Cancel");
            ui.say("click", "Stop and open");
            ui.await("sequences", "filmed");
            ui.quit();
        }
        assertThat(folder.resolve("filmed.mp4")).isNotEmptyFile();
    }
}
