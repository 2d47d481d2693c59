package org.pursuit.workbench.actions;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.Measurements;
import org.pursuit.reports.Table;
import org.pursuit.reports.TrackWriter;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** The commands that write the selected run to a file. */
public final class ExportCommands {
    public final List<Command> all;
    public final List<Command> measures;
    final Command importing;
    private final Workbench workbench;
    private final Commands commands;

    ExportCommands(Workbench workbench, Commands commands) {
        this.workbench = workbench;
        this.commands = commands;
        all = List.of(
                export("Tracks as CSV…", "menu E", ".csv"),
                export("Tracks for MOTChallenge…", "", ".txt"),
                export("Tracks for CVAT…", "", ".xml"),
                export("Tracks for COCO…", "", ".json"),
                export("Masks as a folder…", "", ".masks"),
                export("Annotated video…", "", ".mp4"),
                export("Snapshot…", "", ".png").when(commands::hasFootage),
                commands.add("A script that repeats it…", "", () -> {
                            Supplier<String> text = commands.repeating(true);
                            Dialogs.save("Save as a script", named("-tracks.groovy"))
                                    .ifPresent(file -> start(file, () -> AtomicFiles.writeText(file, text.get())));
                        })
                        .when(commands::isRepeatable));
        measures = List.of(
                table("Each frame's place and speed…", "-motion", Measurements::table),
                table("Each target's totals…", "-totals", Measurements::summary),
                table("Crossings…", "-crossings", Measurements::crossings),
                table("Times in zones…", "-zones", Measurements::zones));
        importing = commands.add(
                        "Import tracks…",
                        "menu I",
                        () -> Dialogs.open("Import tracks to correct").ifPresent(this::read))
                .when(commands::hasFootage);
    }

    /** Asks where a plot of the selected run's measurements is to go. */
    public void plot(String kind) {
        measured("-" + kind + ".svg", (measured, file) -> measured.plot(kind).save(file.toString()));
    }

    private Command table(String name, String suffix, Function<Measurements, Table> table) {
        return commands.add(
                        name,
                        "",
                        () -> measured(
                                suffix + ".csv",
                                (measured, file) -> table.apply(measured).save(file.toString())))
                .when(() -> commands.hasFootage() && workbench.view.liveRun().isPresent());
    }

    private void measured(String suffix, BiConsumer<Measurements, Path> write) {
        OpenSequence sequence = commands.sequence();
        Track track = workbench.workspace.settled(sequence, liveRun());
        Survey survey = sequence.survey();
        Dialogs.save("Export", named(suffix))
                .ifPresent(file -> start(
                        file,
                        () -> write.accept(
                                Measurements.of(track, clip(sequence), survey, workbench.status.meter), file)));
    }

    private void read(Path file) {
        OpenSequence sequence = commands.sequence();
        Clip clip = clip(sequence);
        workbench
                .workspace
                .background()
                .start(
                        () -> TrackFiles.read(
                                file,
                                clip.hasCornerResults(),
                                clip.boxContext(clip.origin(), workbench.status.meter::note)),
                        track -> workbench.view.select(workbench.runner.add(sequence, Folders.stem(file), track)));
    }

    private Path named(String suffix) {
        return Path.of(FileNames.safe(commands.sequence().name()) + suffix);
    }

    private LiveRun liveRun() {
        return workbench
                .view
                .liveRun()
                .orElseThrow(() -> new InputException("there is no run to export; press F5 first"));
    }

    private static Clip clip(OpenSequence sequence) {
        return sequence.clip().orElseThrow(() -> new InputException("the footage is missing; locate it first"));
    }

    private Command export(String name, String key, String ending) {
        return commands.add(
                        name,
                        key,
                        () -> Dialogs.save(
                                        "Export",
                                        named((ending.equals(".png")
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
        start(file, ending.equals("png") ? snapshot(file) : track(file, ending, sequence));
    }

    private void start(Path file, Runnable work) {
        workbench
                .workspace
                .background()
                .startLong(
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
        LiveRun liveRun = liveRun();
        Track track = workbench.workspace.settled(sequence, liveRun);
        List<Key> keys = sequence.targetsOf(liveRun).taggedKeys();
        Survey survey = sequence.survey();
        int length = sequence.length();
        if (ending.equals("mp4")) {
            return () -> AnnotatedVideo.write(
                    file, clip(sequence), Map.of(liveRun.title(), track), liveRun.firstFrame(), workbench.status.meter);
        }
        String layout = Optional.ofNullable(
                        Map.of("csv", "csv", "txt", "mot", "xml", "cvat", "json", "coco", "masks", "davis")
                                .get(ending))
                .orElseThrow(
                        () -> new InputException(
                                file
                                        + ": end the name with .csv, .txt (MOTChallenge), .xml (CVAT), .json (COCO), .masks, .mp4 or .png"));
        Optional<TrackFormat> plain =
                TrackWriter.rowsOf(layout).filter(any -> survey.marks().isEmpty());
        return () -> plain.ifPresentOrElse(
                format -> AtomicFiles.writeText(file, format.text(track, keys, length, List.of())),
                () -> new TrackWriter(track, clip(sequence), keys, List.of(), liveRun.firstFrame(), survey)
                        .write(file, layout, length, workbench.status.meter::note));
    }
}
