package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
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

/** Reads trackers' results: a track CSV, known by its header, or a benchmark's own format. */
public final class TrackFiles {

    /** Beyond any footage, and small enough that a slip in the frame column cannot exhaust memory. */
    static final int MOST_FRAMES = 5_000_000;

    private static final int MOST_TARGETS = 2000;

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
        NumberTable table = BoxTables.read(file, context, true);
        if (VotResults.hasResets(table)) {
            throw new InputException(
                    file + " is of a run with resets, which must not be ranked as one pass; use the protocol reset");
        }
        return read(table, corners, context);
    }

    static Track read(NumberTable table, boolean corners, BoxContext context) {
        Path file = table.file();
        if (table.rows().isEmpty()) {
            throw new InputException(file + " has no boxes; give a track CSV or a benchmark's result file");
        }
        if (table.header().contains("frame")) {
            return numbered(table);
        }
        double[] confidences = confidencesBeside(file, table.rows().size());
        List<Estimate> estimates = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            boolean named = BoxRows.namesSides(table);
            if (!named
                    && row.values().length > 8
                    && !row.isMask()
                    && table.rows().get(0).values().length > 1) {
                throw table.error(row, "this is no single-target result; for MOTChallenge files use --protocol mot");
            }
            Box box = BoxRows.box(table, row, context.origin());
            if (corners && !named) {
                box = new Box(
                        box.x(),
                        box.y(),
                        box.width() - context.origin() - box.x(),
                        box.height() - context.origin() - box.y());
                if (box.width() < 0 && box.height() < 0) {
                    throw table.error(
                            row, "this is not Princeton's x1,y1,x2,y2; if it is x,y,w,h, put that header above it");
                }
            }
            double confidence = table.value(row, "confidence");
            if (Double.isNaN(confidence)) {
                confidence = estimates.size() < confidences.length ? confidences[estimates.size()] : 0;
            }
            estimates.add(
                    Double.isNaN(box.x())
                            ? Estimate.MISSING
                            : new Estimate(box, !BoxRows.isFlaggedHidden(table, row), confidence)
                                    .outlined(BoxRows.outline(table, row, context.origin())));
        }
        return new Track(estimates);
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
        return numbered(NumberTable.parse(file, text));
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

    static InputException twice(NumberTable table, NumberTable.Row row, int frame, int id) {
        return table.error(row, "id " + id + " stands twice in frame " + frame + "; remove one row");
    }

    /** The track of a table that names its frames. */
    static Track numbered(NumberTable table) {
        if (!table.header().contains("frame") && !table.rows().isEmpty()) {
            throw table.error(table.rows().get(0), "no column is the frame; name one");
        }
        int first = BoxRows.firstFrameNumber(table);

        NavigableMap<Integer, List<Target>> frames = new TreeMap<>();
        checkCrowding(table, table.header().indexOf("frame"));
        Set<Integer> ids = new HashSet<>();
        Map<Integer, Double> times = new HashMap<>();
        for (NumberTable.Row row : table.rows()) {
            double[] v = inColumnOrder(table, row);
            int frame = frame(table, row, v[0] + 1 - first);
            int id = (int) v[1];
            times.put(frame, table.value(row, "time"));
            List<Target> targets = frames.computeIfAbsent(frame, key -> new ArrayList<>(1));
            if (targets.stream().anyMatch(target -> target.id() == id)) {
                throw twice(table, row, frame, id);
            }
            Box box = new Box(v[2], v[3], v[4], v[5]);
            if (!Double.isNaN(box.x())) {
                ids.add(id);
                targets.add(new Target(
                        id,
                        new Estimate(box, !BoxRows.isFlaggedHidden(table, row), v[7], BoxRows.pose(table, row, box))));
            }
        }
        int last = frames.isEmpty() ? 0 : frames.lastKey();
        return new Track(
                IntStream.rangeClosed(1, last)
                        .mapToObj(frame -> frames.getOrDefault(frame, List.of()))
                        .map(targets -> ids.size() > 1
                                ? (targets.isEmpty() ? Estimate.NOBODY : Estimate.of(targets))
                                : targets.isEmpty()
                                        ? Estimate.MISSING
                                        : targets.get(0).estimate())
                        .toList(),
                IntStream.rangeClosed(1, table.header().contains("time") ? last : 0)
                        .mapToObj(frame -> times.getOrDefault(frame, Double.NaN))
                        .toList());
    }

    /** A row's values in the order of the track CSV's columns. A missing id or visible is 1, and a missing confidence 0. */
    private static double[] inColumnOrder(NumberTable table, NumberTable.Row row) {
        double[] values = new double[TrackFormat.COLUMNS.size()];
        for (int c = 0; c < values.length; c++) {
            String name = TrackFormat.COLUMNS.get(c);
            int column = table.header().indexOf(name);
            boolean mayBeNan = c >= 2 && c < 6;
            if (column >= row.values().length || (column >= 0 && !mayBeNan && Double.isNaN(row.values()[column]))) {
                throw table.error(row, "the column '" + name + "' has no value; complete or remove that line");
            }
            values[c] = column < 0 ? (name.equals("confidence") ? 0 : 1) : row.values()[column];
        }
        if (row.values().length > table.header().size()) {
            throw table.error(
                    row, "there are more values than columns; if commas mark decimals, separate with semicolons");
        }
        return values;
    }

    /** Matching targets takes the cube of their number. */
    static NumberTable checkCrowding(NumberTable table, int frameColumn) {
        Map<Double, Integer> counts = new HashMap<>();
        for (NumberTable.Row row : table.rows()) {
            if (frameColumn < row.values().length
                    && counts.merge(row.values()[frameColumn], 1, Integer::sum) > MOST_TARGETS) {
                throw table.error(
                        row, "this frame is over the limit of " + MOST_TARGETS + " targets; drop the weak ones");
            }
        }
        return table;
    }

    static int frame(NumberTable table, NumberTable.Row row, double value) {
        if (!(value >= 1 && value <= MOST_FRAMES) || value != Math.rint(value)) {
            throw table.error(row, value + " is no frame number; frames count from 1 to " + MOST_FRAMES);
        }
        return (int) value;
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
