package org.pursuit.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.cli.targets.FindOptions;
import org.pursuit.cli.targets.FootageOptions;
import org.pursuit.cli.targets.SurveyOptions;
import org.pursuit.cli.targets.TargetOptions;
import org.pursuit.cli.targets.TrackOutput;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.masks.MaskFolders;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.VideoReader;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.MemoryMap;
import org.pursuit.reports.TrackWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "track",
        description = "Follow some targets, or all that a tracker finds, and write a row for each in each frame.")
final class TrackCommand extends DeviceCommand {
    @Parameters(
            paramLabel = "INPUT",
            description =
                    "A video, a folder of images, a sequence in a known layout, scene:NAME, camera:N, a stream's address, or - for standard input.")
    String input = "";

    @Mixin
    TargetOptions targets = new TargetOptions();

    @Mixin
    FindOptions find = new FindOptions();

    @Option(
            names = "--from",
            paramLabel = "FRAME|TIME",
            description = "The first frame, as in 120, 4.5s or 1:05. Rows keep the footage's numbers.")
    String from = "";

    @Option(names = "--to", paramLabel = "FRAME|TIME", description = "The last frame.")
    String to = "";

    @Option(names = "--backwards", description = "Also follow each target back from its first key.")
    boolean backwards;

    @Mixin
    TrackerOptions tracker = new TrackerOptions();

    @Mixin
    FootageOptions footage = new FootageOptions();

    @Mixin
    SurveyOptions survey = new SurveyOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where the track goes (default: standard output).")
    @Nullable
    Path file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "The track's layout: csv, xywh, otb, ptb, mot, cvat, coco, or yolo, which is a folder (default: csv).")
    String format = "csv";

    @Option(
            names = "--masks",
            paramLabel = "DIR",
            description = "Also write an indexed PNG for each frame, in which a pixel's value is its target's id.")
    @Nullable
    Path masks;

    @Option(
            names = "--measures",
            description =
                    "Add the columns centroid_x, centroid_y, area and orientation, which come from each target's mask.")
    boolean measures;

    @Option(names = "--render", paramLabel = "FILE.mp4", description = "Also write an annotated video.")
    @Nullable
    Path video;

    @Option(
            names = "--stats",
            paramLabel = "FILE.json",
            description = "Also write the time taken, the backend and the parameters.")
    @Nullable
    Path stats;

    @Option(
            names = "--memory",
            paramLabel = "FILE",
            description = "Also save the memory prior's states as .csv, or draw them as .svg.")
    List<Path> memories = new ArrayList<>();

    @Override
    public Integer call() {
        boolean masked = masks != null || measures || targets.areMasks();
        TrackerVariant named = tracker.variant(
                environment(),
                find.isGiven() ? "pursuit-multi" : "pursuit",
                plain -> find.applied(
                        masked ? plain.masking() : plain, environment().plugins()));
        List<Clip> clips =
                targets
                        .chosen(
                                input,
                                footage.open(environment(), input),
                                masks != null,
                                environment().progress())
                        .stream()
                        .map(footage::stressed)
                        .toList();
        Clip clip = clips.get(0);
        Span span = Span.parse(clip, from, to, backwards);
        List<Key> keys = targets.keys(clips, span, named, environment());
        TrackerVariant variant = !targets.files().isEmpty()
                        && keys.stream()
                                .anyMatch(key ->
                                        key.outline() != null && key.outline().isMask())
                ? named.masking()
                : named;
        check(clip, keys, variant);
        follow(
                new KeyedRun(environment(), variant, tracker.run(environment()), clip, keys, span),
                clip,
                keys,
                span,
                variant);
        return 0;
    }

    private void check(Clip clip, List<Key> keys, TrackerVariant variant) {
        long count = keys.stream().map(Key::id).distinct().count();
        if ((count > 1 || variant.findsAll())
                && !TrackWriter.rowsOf(format).map(TrackFormat::holdsSeveral).orElse(true)) {
            throw new InputException(
                    "this format holds one target, and there are " + (count > 1 ? String.valueOf(count) : "several")
                            + "; choose csv, mot or cvat, or pick one with --target");
        }
        if (keys.size() > 1 && !memories.isEmpty()) {
            throw new InputException("--memory is of one target with one key; leave the others out");
        }
        boolean toFolder = TrackWriter.isFolder(format);
        if (toFolder && file == null) {
            throw new InputException("--format " + format + " writes a file for each frame; give --out FOLDER");
        }
        checkOutputs(
                Stream.concat(
                                Stream.of(new File(input).toPath(), variant.script())
                                        .filter(Objects::nonNull),
                                Stream.concat(targets.files().stream(), survey.files()))
                        .toList(),
                Stream.concat(
                        Stream.of(toFolder ? null : file, stats, video).filter(Objects::nonNull), memories.stream()));
        Stream.of(masks, toFolder ? file : null)
                .filter(Objects::nonNull)
                .forEach(folder -> MaskFolders.check(folder, clip, targets.files()));
        if (video != null) {
            AnnotatedVideo.check(video);
            clip.requireSecondPass("--render", "");
        }
        if (file != null && Folders.name(file).matches("(?i).*\\.(mp4|mov|avi|mkv|webm)")) {
            throw new InputException(file + " would get the track's text; --render FILE.mp4 writes a video");
        }
    }

    private void follow(KeyedRun run, Clip clip, List<Key> keys, Span span, TrackerVariant variant) {
        Progress progress = environment().progress();

        try (TrackOutput output = new TrackOutput(
                file,
                format,
                run,
                span,
                new TrackWriter(
                        new Track(List.of()),
                        clip,
                        keys,
                        measures ? TrackColumn.MEASURES : List.of(),
                        span.from(),
                        survey.survey(format, clip, progress::note)),
                this::print,
                progress)) {
            // Rows on a terminal are their own progress.
            progress.begin(output.streams() && CommandContext.isTerminal("out") ? "" : "Tracking", run.frames());
            Track track = run.follow((frame, estimate, runs) -> {
                output.add(frame, estimate);
                progress.advance(1);
            });
            progress.end();
            output.finish(run.warnings().stream().noneMatch(warning -> warning.contains(VideoReader.CUT_SHORT)));
            run.warnings().forEach(progress::note);
            if (run.solve() == Solve.WHOLE) {
                Doubts.of(track).stream()
                        .filter(doubt -> doubt.expectedWrong() >= 1)
                        .findFirst()
                        .ifPresent(doubt -> progress.note("most worth checking: target " + doubt.id() + " in frame "
                                + doubt.frame() + ", round which about " + Math.round(doubt.expectedWrong())
                                + " frames may be wrong"));
            }
            if (format.equalsIgnoreCase("csv") && clip.lacksRate() && footage.fps == null) {
                progress.note(clip.name()
                        + " has no frame rate, so its times assume 30 frames a second; --fps sets the rate");
            }
            if (to.isEmpty()) {
                noteMismatch(clip, track.length());
            }
            if (masks != null) {
                MaskFolders.write(masks, track, span.from(), clip, progress::note);
            }
            if (stats != null) {
                AtomicFiles.writeText(stats, Json.text(run.stats()));
            }
            memories.forEach(memory -> new MemoryMap(run.insight().memory(), clip).save(memory.toString()));
            if (video != null) {
                AnnotatedVideo.write(video, clip, Map.of(variant.name(), track), span.from(), progress);
            }
        }
    }

    private void noteMismatch(Clip clip, int frames) {
        int labels = clip.truth().map(Truth::length).orElse(0);
        if (labels > 1 && labels != frames) {
            environment()
                    .progress()
                    .note(clip.name() + " has " + labels + " rows of labels for " + frames
                            + " frames; row 1 is taken as frame 1");
        }
    }
}
