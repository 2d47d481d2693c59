package org.pursuit.workbench.actions;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** The commands that write the selected run to a file. */
public final class ExportCommands {
    public final List<Command> all;
    private final Workbench workbench;
    private final Commands commands;

    ExportCommands(Workbench workbench, Commands commands) {
        this.workbench = workbench;
        this.commands = commands;
        all = List.of(
                export("Tracks as CSV…", "menu E", ".csv"),
                export("Tracks for MOTChallenge…", "", ".txt"),
                export("Tracks for CVAT…", "", ".xml"),
                export("Annotated video…", "", ".mp4"),
                export("Snapshot…", "", ".png").when(commands::hasFootage));
    }

    private Command export(String name, String key, String ending) {
        return commands.add(
                        name,
                        key,
                        () -> Dialogs.save(
                                        "Export",
                                        Path.of(FileNames.safe(
                                                        commands.sequence().name())
                                                + (ending.equals(".png")
                                                        ? "-"
                                                                + commands.sequence()
                                                                        .cursor()
                                                        : "-tracks")
                                                + ending))
                                .ifPresent(this::write))
                .when(() -> workbench.view.liveRun().isPresent());
    }

    /** The name's ending decides, so that no file holds something other than it says. */
    private void write(Path file) {
        String ending = Folders.name(file).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
        OpenSequence sequence = commands.sequence();
        if (sequence.address().isPath()
                && file.normalize().equals(Path.of(sequence.address().input()))) {
            throw new InputException(file + " is the footage itself; choose another name");
        }
        Runnable work = ending.equals("png") ? snapshot(file) : track(file, ending, sequence);
        workbench
                .workspace
                .background()
                .start(
                        () -> {
                            work.run();
                            return "Wrote " + file;
                        },
                        workbench.status::tell,
                        workbench.status.meter::end);
    }

    private static Runnable snapshot(Path file) {
        BufferedImage image = WorkbenchWindow.show(ViewerWindow.class).snapshot();
        return () -> AtomicFiles.write(file, temporary -> ImageIO.write(image, "png", temporary.toFile()));
    }

    private Runnable track(Path file, String ending, OpenSequence sequence) {
        LiveRun liveRun = workbench
                .view
                .liveRun()
                .orElseThrow(() -> new InputException("there is no run to export; press F5 first"));
        if (liveRun.isRunning()) {
            throw new InputException(liveRun.name() + " is still running; wait for it, or stop it");
        }
        Track track = liveRun.track();
        List<Key> keys = sequence.targetsOf(liveRun).keys();
        Function<TrackFormat, Runnable> text =
                format -> () -> AtomicFiles.writeText(file, format.text(track, keys, sequence.length(), List.of()));
        return switch (ending) {
            case "csv" -> text.apply(TrackFormat.CSV);
            case "txt" -> text.apply(TrackFormat.MOT);
            case "xml" -> text.apply(TrackFormat.CVAT);
            case "mp4" ->
                () -> AnnotatedVideo.write(
                        file,
                        sequence.clip()
                                .orElseThrow(() -> new InputException("the footage is missing; locate it first")),
                        Map.of(liveRun.title(), track),
                        liveRun.firstFrame(),
                        workbench.status.meter);
            default ->
                throw new InputException(
                        file + ": end the name with .csv, .txt (MOTChallenge), .xml (CVAT), .mp4 or .png");
        };
    }
}
