package org.pursuit.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.cli.terminal.BoxArgument;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.KeyFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.VideoReader;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.MemoryMap;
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
            description = "A video, a folder of images, a sequence in a known layout, scene:NAME or camera:N.")
    String input = "";

    @Option(
            names = "--box",
            paramLabel = "x,y,w,h",
            description =
                    "A target in the first frame, counted from 0; repeat it for more (default: the annotation's first boxes, or the tracker's detector's).")
    List<String> boxes = new ArrayList<>();

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description = "Targets' starts and corrections: rows of frame,id,x,y,w,h; a track CSV; or MOT or CVAT.")
    @Nullable
    Path keyFile;

    @Option(
            names = "--target",
            split = ",",
            paramLabel = "N|NAME",
            description = "Which targets of the annotation or the keys (default: all; of OTB's, the first).")
    List<String> targets = new ArrayList<>();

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

    @Option(names = "--out", paramLabel = "FILE", description = "Where the track goes (default: standard output).")
    @Nullable
    Path file;

    @Option(
            names = "--format",
            paramLabel = "csv|xywh|otb|ptb|mot|cvat",
            description = "The track's layout (default: csv).")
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

        List<Clip> clips = chosenClips();
        Clip clip = footage.stressed(clips.get(0));
        Span span = Span.parse(clip, from, to, backwards);
        List<Key> keys = keys(clips, clip, span, variant);
        checkOutputs(
                Stream.of(new File(input).toPath(), variant.script(), keyFile)
                        .filter(Objects::nonNull)
                        .toList(),
                Stream.concat(Stream.of(file, stats, video).filter(Objects::nonNull), memories.stream()));
        if (video != null) {
            AnnotatedVideo.check(video);
            if (input.startsWith(Clip.CAMERA)) {
                throw new InputException(
                        "--render needs footage that can be read twice; record the camera in the workbench first");
            }
        }
        if (file != null && Folders.name(file).matches("(?i).*\\.(mp4|mov|avi|mkv|webm)")) {
            throw new InputException(file + " would get the track's text; --render FILE.mp4 writes a video");
        }
        follow(
                new KeyedRun(environment(), variant, tracker.run(environment()), clip, keys, span),
                clip,
                keys,
                span,
                variant.name());
        return 0;
    }

    private void follow(KeyedRun run, Clip clip, List<Key> keys, Span span, String name) {
        Progress progress = environment().progress();

        try (TrackOutput output =
                new TrackOutput(file, format, run, keys, span, input.startsWith(Clip.CAMERA), this::print, progress)) {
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
            if (format == TrackFormat.CSV && clip.lacksRate() && footage.fps == null) {
                progress.note(clip.name()
                        + " has no frame rate, so its times assume 30 frames a second; --fps sets the rate");
            }
            if (to.isEmpty()) {
                noteMismatch(clip, track.length());
            }
            if (stats != null) {
                AtomicFiles.writeText(stats, Json.text(run.stats()));
            }
            memories.forEach(memory -> new MemoryMap(run.insight().memory(), clip).save(memory.toString()));
            if (video != null) {
                AnnotatedVideo.write(video, clip, Map.of(name, track), span.from(), progress);
            }
        }
    }

    private List<Key> keys(List<Clip> clips, Clip clip, Span span, TrackerVariant variant) {
        List<Key> read = keyFile == null
                ? List.of()
                : FirstKeys.picked(
                        KeyFiles.read(
                                keyFile,
                                new BoxContext(
                                        0,
                                        () -> Optional.of(clip.bounds()),
                                        clip.length(),
                                        List.of(),
                                        environment().progress()::note)),
                        targets);
        List<Key> keys = FirstKeys.drawn(boxes.stream().map(BoxArgument::parse).toList(), span.from(), read);
        if (keys.isEmpty() && clips.size() > 1) {
            keys = IntStream.range(0, clips.size())
                    .mapToObj(i -> {
                        Key own = FirstKeys.of(footage.stressed(clips.get(i)), span, false)
                                .get(0);
                        return new Key(own.frame(), i + 1, own.box(), true, own.source());
                    })
                    .toList();
        } else if (keys.isEmpty()) {
            boolean picks = hasCrowd(clip) && !targets.isEmpty();
            keys = FirstKeys.picked(
                    FirstKeys.of(clip, span, variant.plugin().findsTarget() && !picks), picks ? targets : List.of());
        }
        long count = keys.stream().map(Key::id).distinct().count();
        if (count > 1 && !format.holdsSeveral()) {
            throw new InputException("this format holds one target, and there are " + count
                    + "; choose csv, mot or cvat, or pick one with --target");
        }
        if ((count > 1 || keys.size() > 1) && !memories.isEmpty()) {
            throw new InputException("--memory is of one target with one key; leave the others out");
        }
        return keys;
    }

    private static boolean hasCrowd(Clip clip) {
        return !clip.truth().orElse(Truth.NONE).crowd().isEmpty();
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

    /** OTB and VOT give each target of one footage as a sequence of its own. */
    private List<Clip> chosenClips() {
        List<Clip> clips = footage.open(environment(), input);
        if (!clips.stream().allMatch(clip -> clip.sharesFootageWith(clips.get(0)))) {
            throw new InputException(
                    input + " holds " + clips.size() + " sequences; name one of them, or use 'pursuit compare'");
        }
        if (targets.isEmpty() && boxes.isEmpty() && keyFile == null && clips.size() > 1) {
            environment()
                    .progress()
                    .note(input + " has " + clips.size() + " targets; following the first, and --target picks another");
        }
        return targets.isEmpty() || keyFile != null || hasCrowd(clips.get(0))
                ? clips.subList(0, 1)
                : targets.stream()
                        .distinct()
                        .map(target -> IntStream.range(0, clips.size())
                                .filter(i -> target.equals(String.valueOf(i + 1))
                                        || target.equals(clips.get(i).name()))
                                .mapToObj(clips::get)
                                .findFirst()
                                .orElseThrow(() -> new InputException("--target cannot be " + target + "; " + input
                                        + " has " + clips.size() + ": " + clips)))
                        .toList();
    }
}
