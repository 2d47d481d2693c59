package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.exchange.Export;
import org.pursuit.experiments.masks.MaskFolders;
import org.pursuit.files.FileNames;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.reports.TrainingSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Write a comparison's tracks as a benchmark takes them, or one track as masks or as a training set.")
final class ExportCommand extends Subcommand {

    private static final List<String> OF_ONE_TRACK = List.of("yolo", "coco", "davis");

    @Parameters(paramLabel = "RESULT_FOLDER|TRACK", description = "The folder of a comparison, or a track's file.")
    Path folder = Path.of("");

    @Option(
            names = "--as",
            required = true,
            paramLabel = "FORM",
            description = "got10k, trackingnet, vot or plain; yolo or coco for a training set; or davis for masks.")
    String form = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A zip for got10k and trackingnet; or else a folder, which gets an entry for each tracker.")
    Path place = Path.of("");

    @Option(
            names = {"--tracker", "--trackers"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these trackers (default: all).")
    List<String> trackers = new ArrayList<>();

    @Option(
            names = "--experiment",
            split = ",",
            paramLabel = "NAME",
            description =
                    "For vot: the experiment's name in the stack (default: unsupervised, longterm and rgbd-unsupervised for one pass, or else baseline).")
    List<String> experiments = new ArrayList<>();

    @Option(
            names = "--footage",
            paramLabel = "INPUT",
            description = "The video or the folder that a track's file is of.")
    String footage = "";

    @Option(
            names = "--every",
            paramLabel = "N",
            description = "For a training set: only every N-th frame (default: 1).")
    int every = 1;

    @Override
    public Integer call() {
        if (!OF_ONE_TRACK.contains(form)) {
            Export.named(form).write(results(), place, experiments, context().progress);
        } else if (Results.liesIn(folder)) {
            Results results = results();
            results.trackers()
                    .forEach(tracker -> results.allSequences()
                            .forEach(sequence -> results.finished(tracker, sequence).stream()
                                    .limit(1)
                                    .forEach(run -> write(
                                            run.track(),
                                            sequence.clip()
                                                    .orElseThrow(
                                                            () -> new InputException("the footage of " + sequence.name()
                                                                    + " is no longer where it was; put it back")),
                                            place.resolve(FileNames.safe(tracker))
                                                    .resolve(FileNames.safe(sequence.name()))))));
        } else if (footage.isEmpty()) {
            throw new InputException(folder + " is no result folder; for a track's file, give --footage VIDEO too");
        } else {
            Clip clip = environment().clips(footage).get(0);
            write(TrackFiles.read(folder, false, clip.boxContext(0, context().progress::note)), clip, place);
        }
        return 0;
    }

    private Results results() {
        Results results = Results.open(environment(), folder);
        return trackers.isEmpty() ? results : results.onlyTrackers(trackers);
    }

    private void write(Track track, Clip clip, Path out) {
        Progress progress = context().progress;
        // Frames before a run began are not labelled, and would teach that nothing is there.
        int from = IntStream.rangeClosed(1, track.length())
                .filter(frame -> track.at(frame).targets().stream()
                        .anyMatch(target -> target.estimate().box().isProper()))
                .findFirst()
                .orElse(1);
        TrainingSet set = TrainingSet.of(track, clip, from, positive("--every", every));
        switch (form) {
            case "yolo" -> set.writeYolo(out, progress);
            case "coco" -> set.writeCoco(out, progress);
            default -> {
                MaskFolders.check(out, clip, List.of());
                MaskFolders.write(out, track, 1, clip, progress::note);
            }
        }
        progress.note("wrote " + out);
    }
}
