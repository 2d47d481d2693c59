package org.pursuit.experiments.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.StoredRun;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.files.boxes.VotResults;

/** Writes results as benchmarks and their toolkits take them, each sequence in its truth's own coordinates. */
public enum Export {
    GOT10K,
    TRACKINGNET,
    VOT,
    PLAIN;

    private static final int GOT10K_REPEATS = 3;

    /** Some stacks call theirs "baseline", but others keep runs with resets under that name, and would misread these. */
    private static final List<String> ONE_PASS_EXPERIMENTS = List.of("unsupervised", "longterm", "rgbd-unsupervised");

    public static Export named(String id) {
        return Stream.of(values())
                .filter(kind -> kind.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "form of export",
                        id,
                        Stream.of(values()).map(Export::id).toList()));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Results results, Path out, Progress progress) {
        write(results, out, List.of(), progress);
    }

    /**
     * A zip holds one tracker. For several, the place is a folder that gets a zip for each.
     *
     * @param named the names of VOT's experiments, or none for those in which its stacks look for such runs
     */
    public void write(Results results, Path out, List<String> named, Progress progress) {
        check(results, out);
        if (this != VOT && !named.isEmpty()) {
            throw new InputException("only vot has experiments; leave --experiment out");
        }
        List<String> experiments = !named.isEmpty()
                ? named.stream().map(FileNames::safe).toList()
                : results.schedule() == Schedule.ONE_PASS ? ONE_PASS_EXPERIMENTS : List.of("baseline");
        boolean zipped = this == GOT10K || this == TRACKINGNET;
        for (String tracker : results.trackers()) {
            Map<String, String> files = new LinkedHashMap<>();
            String own = FileNames.safe(tracker);
            List<String> folders = this == VOT
                    ? experiments.stream().map(name -> own + "/" + name).toList()
                    : List.of(own);
            folders.forEach(folder -> results.allSequences()
                    .forEach(sequence -> add(results.finished(tracker, sequence), sequence, folder, files)));
            Path place = !zipped || isZip(out) ? out : out.resolve(FileNames.safe(tracker) + ".zip");
            if (zipped) {
                zip(place, files);
            } else {
                EarlierExport.setAside(
                        out,
                        this == VOT
                                ? folders.stream().map(out::resolve).toList()
                                : Folders.list(out, entry -> isRepeat(entry, own, results)),
                        files.keySet(),
                        progress);
                files.forEach((name, text) -> AtomicFiles.writeText(out.resolve(name), text));
            }
            progress.note("wrote " + files.size() + (files.size() == 1 ? " file of " : " files of ") + tracker + " to "
                    + place);
        }
    }

    /** A tracker's plain folder, or one of its repeats'. VOT's has folders in it. */
    private static boolean isRepeat(Path entry, String tracker, Results results) {
        String name = Folders.name(entry);
        return Folders.list(entry, Files::isDirectory).isEmpty()
                && (name.equals(tracker)
                        || (name.matches(Pattern.quote(tracker) + "_\\d{3}")
                                && !results.trackers().contains(name)));
    }

    private void check(Results results, Path out) {
        Schedule schedule = results.schedule();
        if (schedule != Schedule.ONE_PASS && (this != VOT || schedule == Schedule.TRE || schedule == Schedule.SRE)) {
            throw new InputException("these are " + schedule.id() + " runs, which " + id()
                    + " cannot hold; export one-pass runs" + (this == VOT ? "" : ", or VOT's as vot"));
        }
        if (isZip(out) && (this == VOT || this == PLAIN)) {
            throw new InputException(id() + " is written as a folder; give a name without .zip");
        }
        if (isZip(out) && results.trackers().size() > 1) {
            throw new InputException("a zip holds one tracker, and these results have "
                    + String.join(", ", results.trackers()) + "; pick one with --tracker, or give a folder");
        }
        results.trackers().stream()
                .filter(tracker -> !results.isComplete(tracker))
                .findFirst()
                .ifPresent(tracker -> {
                    throw new InputException(
                            tracker
                                    + " has not finished on every sequence; run the comparison again, or pick another with --tracker");
                });
        if (this != PLAIN
                && results.allSequences().stream()
                        .anyMatch(sequence -> !sequence.truth().crowd().isEmpty())) {
            throw new InputException(id() + " holds one target for each sequence; export several as plain");
        }
    }

    private void add(List<StoredRun> runs, Results.Subject sequence, String tracker, Map<String, String> files) {
        // Benchmarks' names must stay as they are, and none has a slash.
        String name = sequence.name().matches("[^./\\\\][^/\\\\]*") ? sequence.name() : FileNames.safe(sequence.name());
        IntFunction<String> repeat = i -> String.format(Locale.ROOT, "_%03d", i + 1);
        switch (this) {
            case GOT10K -> {
                List<StoredRun> kept = runs.subList(0, Math.min(GOT10K_REPEATS, runs.size()));
                IntStream.range(0, kept.size())
                        .forEach(i -> files.put(
                                name + "/" + name + repeat.apply(i) + ".txt", boxes(kept.get(i), sequence, 3)));
                files.put(
                        name + "/" + name + "_time.txt",
                        (kept.stream().map(Export::seconds).collect(Collectors.joining(",")) + "\n")
                                .repeat(kept.get(0).track().length()));
            }
            case TRACKINGNET -> files.put(name + ".txt", boxes(runs.get(0), sequence, 2));
            case PLAIN ->
                IntStream.range(0, runs.size())
                        .forEach(i -> files.put(
                                tracker + (runs.size() == 1 ? "" : repeat.apply(i)) + "/" + name + ".txt",
                                sequence.truth().crowd().isEmpty()
                                        ? boxes(runs.get(i), sequence, 3)
                                        : TrackFormat.MOT.text(runs.get(i).track())));
            case VOT -> {
                Schedule schedule = runs.get(0).record().schedule();
                String stem = tracker + "/" + name + "/" + name;
                if (schedule == Schedule.MULTISTART) {
                    runs.get(0)
                            .passes()
                            .forEach(pass -> vot(
                                    stem + String.format(Locale.ROOT, "_%08d", pass.start() - 1),
                                    List.of(new Pass(1, false, false, pass.track())),
                                    0,
                                    runs.get(0),
                                    sequence.origin(),
                                    files));
                } else {
                    IntStream.range(0, runs.size())
                            .forEach(i -> vot(
                                    stem + repeat.apply(i),
                                    runs.get(i).passes(),
                                    schedule == Schedule.RESET
                                            ? sequence.truth().length()
                                            : 0,
                                    runs.get(i),
                                    sequence.origin(),
                                    files));
                }
            }
        }
    }

    private static void vot(
            String stem, List<Pass> passes, int leastSteps, StoredRun run, int origin, Map<String, String> files) {
        int steps = Math.max(
                leastSteps,
                passes.stream()
                        .mapToInt(pass -> pass.start() - 1 + pass.track().length())
                        .max()
                        .orElse(0));
        List<String> regions = new ArrayList<>(Collections.nCopies(steps, String.valueOf(VotResults.SKIPPED)));
        List<String> confidences = new ArrayList<>(Collections.nCopies(steps, ""));
        for (Pass pass : passes) {
            for (int step = 0; step < pass.track().length(); step++) {
                Estimate estimate = pass.track().at(step + 1);
                boolean failure = pass.failed() && step == pass.track().length() - 1;
                regions.set(
                        pass.frame(step) - 1,
                        step == 0
                                ? String.valueOf(VotResults.STARTED)
                                : failure ? String.valueOf(VotResults.FAILED) : VotResults.region(estimate, origin));
                confidences.set(
                        pass.frame(step) - 1,
                        step == 0 ? "" : TrackFormat.numbers(estimate.visible() ? estimate.confidence() : 0));
            }
        }
        files.put(stem + ".txt", String.join("\n", regions) + "\n");
        files.put(stem + "_confidence.value", String.join("\n", confidences) + "\n");
        if (!run.imported()) {
            files.put(stem + "_time.value", (seconds(run) + "\n").repeat(steps));
        }
    }

    /** Servers take no NaN, so a frame with no box gets an empty one. The first row is the box that was given. */
    private static String boxes(StoredRun run, Results.Subject sequence, int decimals) {
        String row = String.join(",", Collections.nCopies(4, "%." + decimals + "f")) + "\n";
        return IntStream.rangeClosed(1, run.track().length())
                .mapToObj(frame -> {
                    Box given = frame == 1 && !run.track().at(1).box().isProper()
                            ? sequence.truth().at(1).box()
                            : run.track().at(frame).box();
                    Box box = given.isProper()
                            ? given.shifted(sequence.origin(), sequence.origin())
                            : new Box(0, 0, 0, 0);
                    return String.format(Locale.ROOT, row, box.x(), box.y(), box.width(), box.height());
                })
                .collect(Collectors.joining());
    }

    /** A run keeps only its whole time, so each frame gets the mean. */
    private static String seconds(StoredRun run) {
        return String.format(
                Locale.ROOT,
                "%.8f",
                run.record().stats().trackerSeconds() / run.record().stats().frames());
    }

    private static boolean isZip(Path out) {
        return Folders.name(out).toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private static void zip(Path file, Map<String, String> files) {
        AtomicFiles.write(file, temporary -> {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temporary))) {
                for (Map.Entry<String, String> each : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(each.getKey()));
                    zip.write(each.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        });
    }
}
