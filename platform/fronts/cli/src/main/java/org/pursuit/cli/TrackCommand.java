package org.pursuit.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.VideoReader;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.MemoryMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "track", description = "Follow a target, or all heads, and write a row for each in each frame.")
final class TrackCommand extends Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            description = "A video, a folder of images, a sequence in a known layout, scene:NAME or camera:N.")
    String input = "";

    @Option(
            names = "--box",
            paramLabel = "x,y,w,h",
            description =
                    "The target in the first frame, counted from 0 (default: the annotation's, or the tracker's detector's).")
    @Nullable
    String box;

    @Option(
            names = "--target",
            paramLabel = "N|NAME",
            description = "Which target of a sequence that has several (default: 1).")
    @Nullable
    String target;

    @Mixin
    TrackerOptions tracker = new TrackerOptions();

    @Mixin
    FootageOptions footage = new FootageOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Where the track goes (default: standard output).")
    @Nullable
    Path file;

    @Option(names = "--format", paramLabel = "csv|xywh|otb|ptb|mot", description = "The track's layout (default: csv).")
    TrackFormat format = TrackFormat.CSV;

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
        TrackerVariant variant = tracker.variant(environment());
        tracker.prepareBackend(environment());
        Clip whole = footage.stressed(chosenClip());
        Clip clip = box == null ? whole : whole.startingAt(BoxArgument.parse(box));
        checkOutputs(
                Stream.of(new File(input).toPath(), variant.script())
                        .filter(Objects::nonNull)
                        .toList(),
                Stream.concat(Stream.of(file, stats, video).filter(Objects::nonNull), memories.stream()));
        if (video != null) {
            AnnotatedVideo.check(video);
            if (input.startsWith(RunEnvironment.CAMERA)) {
                throw new InputException(
                        "--render needs footage that can be read twice; record the camera in the workbench first");
            }
        }
        Progress progress = environment().progress();
        try (Run run = new Run(environment(), variant, tracker.run(environment()));
                TrackOutput output =
                        new TrackOutput(file, format, input.startsWith(RunEnvironment.CAMERA), this::print, progress)) {
            // Rows on a terminal are their own progress.
            progress.begin(file == null && CommandContext.isTerminal("out") ? "" : "Tracking", clip.length());
            Track track = run.follow(clip, (frame, estimate) -> {
                output.add(estimate);
                progress.advance(1);
            });
            progress.end();
            output.finish(run.warnings().stream().noneMatch(warning -> warning.contains(VideoReader.CUT_SHORT)));
            run.warnings().forEach(progress::note);
            noteMismatch(clip, track.length());
            if (stats != null) {
                AtomicFiles.writeText(stats, Json.text(run.stats()));
            }
            memories.forEach(memory -> new MemoryMap(run.insight().memory(), clip).save(memory.toString()));
            if (video != null) {
                AnnotatedVideo.write(video, clip, Map.of(variant.name(), track), progress);
            }
        }
        return 0;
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

    private Clip chosenClip() {
        List<Clip> clips = footage.open(environment(), input);
        if (!clips.stream().allMatch(clip -> clip.sharesFootageWith(clips.get(0)))) {
            throw new InputException(
                    input + " holds " + clips.size() + " sequences; name one of them, or use 'pursuit compare'");
        }
        if (target == null && box == null && clips.size() > 1) {
            environment()
                    .progress()
                    .note(input + " has " + clips.size() + " targets; following the first, and --target picks another");
        }
        return IntStream.range(0, clips.size())
                .filter(i -> target == null
                        || target.equals(String.valueOf(i + 1))
                        || target.equals(clips.get(i).name()))
                .mapToObj(clips::get)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--target cannot be " + target + "; " + input + " has " + clips.size() + ": " + clips));
    }
}
