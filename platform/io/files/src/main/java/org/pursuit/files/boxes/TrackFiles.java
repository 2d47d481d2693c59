package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/** Gives a file's boxes as a track. */
public final class TrackFiles {

    private TrackFiles() {}

    /** A track that Pursuit wrote, or one that needs no footage to be understood. */
    public static Track read(Path file) {
        return read(file, false, BoxContext.countingFrom(0));
    }

    /**
     * Reads one target's track, or a table of several.
     *
     * @param corners whether rows with no header are Princeton's x1,y1,x2,y2
     */
    public static Track read(Path file, boolean corners, BoxContext context) {
        BoxTable table = BoxTables.read(file, context, BoxTables.Use.TRACK);
        if (table.layout() == BoxTable.Layout.BARE
                && table.rows().stream()
                        .skip(1)
                        .anyMatch(row -> Double.isNaN(row.box().x()))
                && VotResults.hasResets(file)) {
            throw new InputException(
                    file + " is of a run with resets, which must not be ranked as one pass; use the protocol reset");
        }
        return track(corners && table.layout() == BoxTable.Layout.BARE ? asCorners(table, context.origin()) : table);
    }

    static Track track(BoxTable table) {
        if (table.rows().isEmpty()) {
            throw new InputException(table.file() + " has no boxes; give a track CSV or a benchmark's result file");
        }
        if (table.namesFrames()) {
            return numbered(table);
        }
        double[] beside = confidencesBeside(table.file(), table.rows().size());
        return new Track(table.rows().stream()
                .map(row -> Double.isNaN(row.box().x())
                        ? Estimate.MISSING
                        : row.estimate()
                                .withConfidence(
                                        row.confidenceOr(row.frame() <= beside.length ? beside[row.frame() - 1] : 0)))
                .toList());
    }

    private static BoxTable asCorners(BoxTable table, int origin) {
        return table.with(table.rows().stream()
                .map(row -> {
                    Box read = row.box();
                    Box box = new Box(
                            read.x(), read.y(), read.width() - origin - read.x(), read.height() - origin - read.y());
                    if (box.width() < 0 && box.height() < 0) {
                        throw table.error(
                                row, "this is not Princeton's x1,y1,x2,y2; if it is x,y,w,h, put that header above it");
                    }
                    return row.with(new Estimate(box, true, Double.NaN));
                })
                .toList());
    }

    /** The first frame that a track CSV has a row for. Any other file starts at 1. */
    public static int firstFrame(Path file) {
        if (VotResults.isBinary(file) || !TextFiles.start(file).startsWith(String.join(",", TrackFormat.COLUMNS))) {
            return 1;
        }
        NumberTable table = NumberTable.read(file);
        return (int) Math.max(
                1,
                table.rows().stream().mapToDouble(row -> row.values()[0]).min().orElse(1));
    }

    /** Reads the text of a track CSV that is a part of a larger file. */
    public static Track parse(Path file, String text) {
        NumberTable table = NumberTable.parse(file, text);
        return numbered(
                BoxRows.named(table, 0, BoxContext.countingFrom(0), true).uncrowded());
    }

    /** The text that {@link #parse} reads. A last frame with no target gets an empty row, so that the length is kept. */
    public static String wholeText(Track track) {
        int last = track.length();
        return TrackFormat.CSV.text(
                last == 0 || !track.at(last).targets().isEmpty()
                        ? track
                        : new Track(
                                Stream.concat(track.estimates().stream().limit(last - 1L), Stream.of(Estimate.MISSING))
                                        .toList(),
                                track.times()));
    }

    private static Track numbered(BoxTable table) {
        Map<Integer, List<Target>> frames = new HashMap<>();
        Map<Integer, Double> times = new HashMap<>();
        for (BoxRow row : table.identified()) {
            if (!Double.isNaN(row.time())) {
                times.put(row.frame(), row.time());
            }
            if (!Double.isNaN(row.box().x())) {
                frames.computeIfAbsent(row.frame(), frame -> new ArrayList<>(1))
                        .add(new Target(row.id(), row.estimate().withConfidence(row.confidenceOr(0))));
            }
        }
        boolean several = table.hasSeveralTargets();
        return new Track(
                IntStream.rangeClosed(1, table.length())
                        .mapToObj(frame -> frames.getOrDefault(frame, List.of()))
                        .map(targets -> targets.isEmpty()
                                ? (several ? Estimate.NOBODY : Estimate.MISSING)
                                : several
                                        ? Estimate.of(targets)
                                        : targets.get(0).estimate())
                        .toList(),
                IntStream.rangeClosed(1, times.isEmpty() ? 0 : table.length())
                        .mapToObj(frame -> times.getOrDefault(frame, Double.NaN))
                        .toList());
    }

    /** The VOT toolkit and pytracking keep confidences in a file of their own, with an empty line where there is none. */
    private static double[] confidencesBeside(Path file, int frames) {
        Path beside = Stream.of("_confidence.value", "_object_presence_scores.txt")
                .map(ending -> file.resolveSibling(Folders.stem(file) + ending))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
        if (beside == null) {
            return new double[0];
        }
        long lines = TextFiles.read(beside).lines().count();
        if (lines < frames) {
            throw new InputException(beside + " has " + lines + " lines for " + frames
                    + " boxes; give it a line for each box, or remove it");
        }
        List<NumberTable.Row> rows = NumberTable.read(beside).rows();
        double[] confidences =
                new double[rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line()];
        rows.forEach(row -> confidences[row.line() - 1] = Double.isNaN(row.values()[0]) ? 0 : row.values()[0]);
        return confidences;
    }
}
