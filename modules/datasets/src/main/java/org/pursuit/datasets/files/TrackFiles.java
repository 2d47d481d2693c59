package org.pursuit.datasets.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;

/** Reads trackers' results: a track CSV, known by its header, or a benchmark's own format. */
public final class TrackFiles {
    private static final Estimate MISSING = new Estimate(Box.NONE, false, 0);

    /** Beyond any footage, and small enough that a slip in the frame column cannot exhaust memory. */
    private static final int MOST_FRAMES = 20_000_000;

    private TrackFiles() {}

    /**
     * Reads one target's track.
     *
     * @param corners whether a file that is no track CSV holds Princeton's x1,y1,x2,y2
     * @param origin what such a file counts from
     */
    public static Track read(Path file, boolean corners, int origin) {
        NumberTable table = NumberTable.read(file);
        if (table.rows().isEmpty()) {
            throw new InputException(file + " has no boxes; give a track CSV or a benchmark's result file");
        }
        if (isTrackCsv(table)) {
            return single(table);
        }
        double[] confidences = confidencesBeside(file);
        List<Estimate> estimates = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            if (row.values().length > 8 && !row.isMask()) {
                throw table.error(row, "this is no single-target result; for MOTChallenge files use --protocol mot");
            }
            Box box = BoxRows.box(table, row, origin);
            if (corners && !BoxRows.namesSides(table)) {
                box = new Box(box.x(), box.y(), box.width() - origin - box.x(), box.height() - origin - box.y());
                if (box.width() < 0 && box.height() < 0) {
                    throw table.error(
                            row, "this is not Princeton's x1,y1,x2,y2; if it is x,y,w,h, put that header above it");
                }
            }
            double confidence = estimates.size() < confidences.length ? confidences[estimates.size()] : 0;
            estimates.add(Double.isNaN(box.x()) ? MISSING : new Estimate(box, true, confidence));
        }
        return new Track(estimates);
    }

    /** Reads a track CSV or a MOTChallenge file, without the rows of hidden targets. */
    public static List<Sighting> readSightings(Path file) {
        NumberTable table = NumberTable.read(file);
        boolean csv = isTrackCsv(table);
        List<Sighting> sightings = new ArrayList<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (NumberTable.Row row : table.rows()) {
            double[] v = csv ? inColumnOrder(table, row) : row.values();
            if (v.length < 6 || !Double.isFinite(v[1] + v[2] + v[3] + v[4] + v[5])) {
                throw table.error(row, "a MOTChallenge row needs frame,id,x,y,w,h");
            }
            int frame = frame(table, row, v[0]);
            if (!seen.add(List.of(frame, (int) v[1]))) {
                throw table.error(row, "id " + (int) v[1] + " stands twice in frame " + frame + "; remove one row");
            }
            Box box = new Box(v[2], v[3], v[4], v[5]);
            if (!csv) {
                // Only the nine-column truth of 2016 and later has classes; before, that column is a world coordinate.
                sightings.add(new Sighting(
                        frame,
                        (int) v[1],
                        box.shifted(-1, -1),
                        v.length < 7 || v[6] != 0,
                        v.length == 9 ? (int) v[7] : Sighting.PEDESTRIAN));
            } else if (v[6] != 0) {
                sightings.add(new Sighting(frame, (int) v[1], box, true, Sighting.PEDESTRIAN));
            }
        }
        return sightings;
    }

    private static boolean isTrackCsv(NumberTable table) {
        return table.header().containsAll(List.of("frame", "x", "y", "w", "h"));
    }

    private static Track single(NumberTable table) {
        List<Estimate> estimates = new ArrayList<>();
        for (NumberTable.Row row : table.rows()) {
            double[] v = inColumnOrder(table, row);
            int frame = frame(table, row, v[0]);
            while (estimates.size() < frame) {
                estimates.add(MISSING);
            }
            if (!estimates
                    .set(frame - 1, new Estimate(new Box(v[2], v[3], v[4], v[5]), v[6] != 0, v[7]))
                    .equals(MISSING)) {
                throw table.error(row, "frame " + frame + " stands twice; for several targets use --protocol mot");
            }
        }
        return new Track(estimates);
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

    private static int frame(NumberTable table, NumberTable.Row row, double value) {
        if (!(value >= 1 && value <= MOST_FRAMES) || value != Math.rint(value)) {
            throw table.error(row, value + " is no frame number; frames count from 1");
        }
        return (int) value;
    }

    /** The VOT toolkit keeps confidences in a file of their own, with an empty line where there is none. */
    private static double[] confidencesBeside(Path file) {
        Path beside = file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "_confidence.value");
        if (!Files.isRegularFile(beside)) {
            return new double[0];
        }
        List<NumberTable.Row> rows = NumberTable.read(beside).rows();
        double[] confidences =
                new double[rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line()];
        rows.forEach(row -> confidences[row.line() - 1] = Double.isNaN(row.values()[0]) ? 0 : row.values()[0]);
        return confidences;
    }
}
