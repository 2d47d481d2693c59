package org.pursuit.experiments.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Sighting;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.ResultFolder;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunRecord;
import org.pursuit.experiments.StoredRun;
import org.pursuit.experiments.Version;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.ResultConventions;
import org.pursuit.files.boxes.SightingFiles;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.files.boxes.VotResults;

/** Reads others' result files as runs. */
public record ImportedFiles(String tracker, Path source, Schedule schedule) {
    /** OTB starts Tiger1 at its sixth image, and pytracking writes no rows before that. */
    private static final int TIGER_START = 6;

    public List<StoredRun> read(List<Reference> sequences, Progress progress) {
        if (!Files.exists(source)) {
            throw new InputException(source + " does not exist; give the folder of " + tracker + "'s result files");
        }
        if (schedule == Schedule.TRE || schedule == Schedule.SRE) {
            throw new InputException("result files cannot be scored under " + schedule.id()
                    + "; run the tracker with 'pursuit compare'");
        }
        ResultNames naming = new ResultNames(tracker, schedule);
        List<String> names = sequences.stream().map(Reference::name).toList();
        List<Function<String, List<Path>>> folders =
                naming.folders(source, names).stream().map(naming::filesIn).toList();
        List<StoredRun> runs = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Reference sequence : sequences) {
            List<Path> files = schedule == Schedule.RESET && sequences.size() == 1 && Files.isRegularFile(source)
                    ? List.of(source)
                    : folders.stream()
                            .flatMap(folder -> folder.apply(sequence.name()).stream())
                            .toList();
            List<List<Path>> repeats = schedule == Schedule.MULTISTART
                    ? List.copyOf(files.stream()
                            .collect(Collectors.groupingBy(
                                    file -> String.valueOf(file.getParent()), TreeMap::new, Collectors.toList()))
                            .values())
                    : files.stream().map(List::of).toList();
            IntStream.range(0, repeats.size()).forEach(i -> runs.add(run(repeats.get(i), sequence, i + 1)));
            if (files.isEmpty()) {
                lacking.add(sequence.name());
            }
        }
        if (runs.isEmpty()) {
            boolean anchored = !new ResultNames(tracker, Schedule.MULTISTART)
                    .folders(source, names)
                    .isEmpty();
            throw new InputException(
                    anchored
                            ? source + " holds multi-start runs; use the protocol multistart"
                            : source + " has no result for these sequences; name each file after its sequence, as in "
                                    + names.get(0)
                                    + (schedule == Schedule.MULTISTART ? "/" + names.get(0) + "_00000000" : "")
                                    + ".txt");
        }
        if (!lacking.isEmpty()) {
            progress.note(tracker + " has no result for " + String.join(", ", lacking));
        }
        return runs;
    }

    private StoredRun run(List<Path> files, Reference sequence, long repeat) {
        List<String> warnings = new ArrayList<>();
        Optional<Box> image = sequence.image().get();
        List<Pass> passes = switch (schedule) {
            case MULTISTART -> anchored(files, sequence, warnings);
            case RESET -> resets(files.get(0), sequence);
            default ->
                List.of(whole(
                        files.get(0),
                        sequence,
                        new BoxContext(
                                sequence.origin(), () -> image, sequence.truth().length(), List.of(), warnings::add)));
        };
        Run.Stats stats = new Run.Stats(
                passes.stream().mapToInt(pass -> pass.track().length()).sum(),
                0,
                "",
                "",
                repeat,
                Map.of("file", Folders.name(files.get(0))),
                Map.of());
        Box bounds = image.orElse(new Box(0, 0, 0, 0));
        return new StoredRun(
                new RunRecord(
                        ResultFolder.FORMAT,
                        Digests.of(passes.toString()),
                        Version.CURRENT,
                        tracker,
                        RunRecord.IMPORTED,
                        sequence.name(),
                        (int) bounds.width(),
                        (int) bounds.height(),
                        stats,
                        null,
                        warnings,
                        schedule,
                        List.of()),
                passes);
    }

    private static Pass whole(Path file, Reference sequence, BoxContext context) {
        Truth truth = sequence.truth();
        if (!truth.crowd().isEmpty()) {
            List<Sighting> found = SightingFiles.read(file, context);
            ResultConventions.check(file, found, truth.crowd()).ifPresent(context.notes());
            Map<Integer, List<Target>> frames = found.stream()
                    .collect(Collectors.groupingBy(
                            Sighting::frame,
                            Collectors.mapping(
                                    each -> new Target(
                                            each.id(),
                                            new Estimate(each.box(), true, 1).tagged(Tags.ofClass(each.className()))),
                                    Collectors.toList())));
            return Pass.whole(new Track(IntStream.rangeClosed(1, truth.length())
                    .mapToObj(frame -> Estimate.of(frames.getOrDefault(frame, List.of())))
                    .toList()));
        }
        Track track = TrackFiles.read(file, sequence.corners(), context);
        Pass pass = lineUp(file, sequence.name(), track, truth);
        ResultConventions.check(file, Pass.overview(List.of(pass)), truth).ifPresent(context.notes());
        return pass;
    }

    /** A one-pass result, from the frame of its first row. */
    public static Pass lineUp(Path file, String sequence, Track track, Truth truth) {
        int first = TrackFiles.firstFrame(file);
        return first > 1
                ? new Pass(first, false, false, new Track(track.estimates().subList(first - 1, track.length())))
                : new Pass(
                        sequence.equalsIgnoreCase("Tiger1") && track.length() == truth.length() - TIGER_START + 1
                                ? TIGER_START
                                : 1,
                        false,
                        false,
                        track);
    }

    private static List<Pass> anchored(List<Path> files, Reference sequence, List<String> warnings) {
        double[] anchors = sequence.anchors().get();
        int length = sequence.truth().length();
        long wanted =
                Arrays.stream(anchors).filter(anchor -> Math.abs(anchor) > 0).count();
        if (wanted > files.size()) {
            warnings.add("it has " + wanted + " anchors, and there are results for only " + files.size());
        }
        return files.stream()
                .map(file -> {
                    int start = 1 + Integer.parseInt(Folders.stem(file).replaceFirst(".*(\\d{8})\\W*$", "$1"));
                    List<VotResults.Step> steps = VotResults.read(file, sequence.origin());
                    boolean backward = (start <= anchors.length && Math.abs(anchors[start - 1]) > 0)
                            ? anchors[start - 1] < 0
                            : steps.size() != length - start + 1;
                    if (start > length || steps.size() != (backward ? start : length - start + 1)) {
                        throw new InputException(file + " has " + steps.size()
                                + " steps, which do not lead from its anchor to an end of the " + length
                                + " frames; run that sequence again");
                    }
                    return new Pass(
                            start,
                            backward,
                            false,
                            new Track(steps.stream()
                                    .map(VotResults.Step::estimate)
                                    .toList()));
                })
                .toList();
    }

    private static List<Pass> resets(Path file, Reference sequence) {
        List<VotResults.Step> steps = VotResults.read(file, sequence.origin());
        if (steps.size() != sequence.truth().length()) {
            throw new InputException(file + " has " + steps.size() + " steps for "
                    + sequence.truth().length() + " frames; run that sequence again");
        }
        return IntStream.range(0, steps.size())
                .filter(start -> steps.get(start).code() == VotResults.STARTED)
                .mapToObj(start -> {
                    int end = IntStream.range(start + 1, steps.size())
                            .filter(step -> steps.get(step).code() > VotResults.SKIPPED)
                            .findFirst()
                            .orElse(steps.size());
                    boolean failed = end < steps.size() && steps.get(end).code() == VotResults.FAILED;
                    return new Pass(
                            start + 1,
                            false,
                            failed,
                            new Track(steps.subList(start, failed ? end + 1 : end).stream()
                                    .map(VotResults.Step::estimate)
                                    .toList()));
                })
                .toList();
    }
}
