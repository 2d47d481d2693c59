package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Sighting;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.NumberTable;

/** Reads files of several targets: MOTChallenge's rows, and any table or tool's export that names frames and ids. */
public final class SightingFiles {
    /** A distractor in MOT20 alone. */
    private static final int UNMOTORISED_VEHICLE = 6;

    private SightingFiles() {}

    /** Without the rows of hidden targets. */
    public static List<Sighting> read(Path file) {
        return read(file, BoxContext.countingFrom(1));
    }

    public static List<Sighting> read(Path file, BoxContext context) {
        if (BoxTables.isExport(file) || !context.columns().isEmpty()) {
            return TrackFiles.numbered(BoxTables.read(file, context, true)).sightings();
        }
        NumberTable table = NumberTable.read(file);
        if (ColumnNames.namesBox(table.header()) && !BoxTables.isMotHeader(file, table)) {
            return TrackFiles.numbered(NamedBoxes.inPixels(table, 0, context)).sightings();
        }
        TrackFiles.checkCrowding(table, 0);
        List<Sighting> sightings = new ArrayList<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (NumberTable.Row row : table.rows()) {
            double[] v = row.values();
            int frame = motFrame(table, row);
            if (!seen.add(List.of(frame, (int) v[1]))) {
                throw TrackFiles.twice(table, row, frame, (int) v[1]);
            }
            // Only the nine-column truth of 2016 and later has classes; before, that column is a world coordinate.
            sightings.add(new Sighting(
                    frame,
                    (int) v[1],
                    motBox(row),
                    v.length < 7 || v[6] != 0,
                    v.length == 9 && v[7] >= 1 ? (int) v[7] : Sighting.PEDESTRIAN));
        }
        return sightings;
    }

    /** MOTChallenge scores only the marked rows of class 1. People's own files often use that column for classes of their own. */
    public static List<Sighting> readTruth(Path file, BoxContext context) {
        boolean mot20 = file.toAbsolutePath().normalize().toString().matches(".*[/\\\\]MOT20-\\d+\\b.*");
        List<Sighting> all = read(file, context).stream()
                .map(each -> mot20 && each.category() == UNMOTORISED_VEHICLE
                        ? new Sighting(each.frame(), each.id(), each.box(), each.marked(), Sighting.DISTRACTOR)
                        : each)
                .toList();
        List<Sighting> marked = all.stream().filter(Sighting::marked).toList();
        long others = marked.stream()
                .filter(each -> each.category() != Sighting.PEDESTRIAN)
                .count();
        if (marked.isEmpty() && !all.isEmpty()) {
            context.notes()
                    .accept(file + ": all " + all.size()
                            + " true boxes are dropped, because their seventh column is 0; make it 1");
        } else if (others > 0 && others == marked.size()) {
            context.notes()
                    .accept(file + " has no box of class 1, so MOTChallenge's rules would drop all " + others
                            + " for their class; all classes are scored instead");
            return all.stream()
                    .map(each -> each.marked()
                            ? new Sighting(each.frame(), each.id(), each.box(), true, Sighting.PEDESTRIAN)
                            : each)
                    .toList();
        } else if (others > 0) {
            context.notes()
                    .accept(file + ": " + others + " of " + marked.size()
                            + " true boxes are dropped for their class; to score them, make their eighth column 1");
        }
        return all;
    }

    /** Reads MOTChallenge's det.txt, or a table with named columns: the finds of each frame. */
    public static Map<Integer, List<Detection>> readDetections(Path file) {
        NumberTable read = NumberTable.read(file);
        if (ColumnNames.namesBox(read.header()) && !BoxTables.isMotHeader(file, read)) {
            return namedDetections(NamedBoxes.inPixels(read, 0, BoxContext.countingFrom(0)));
        }
        NumberTable table = TrackFiles.checkCrowding(read, 0);
        return table.rows().stream()
                .filter(row -> motFrame(table, row) > 0 && motBox(row).isProper())
                .collect(Collectors.groupingBy(
                        row -> motFrame(table, row),
                        Collectors.mapping(
                                row -> new Detection(
                                        motBox(row),
                                        row.values().length > 6 && Double.isFinite(row.values()[6])
                                                ? row.values()[6]
                                                : 1),
                                Collectors.toList())));
    }

    private static Map<Integer, List<Detection>> namedDetections(NumberTable table) {
        int first = BoxRows.firstFrameNumber(table);
        Map<Integer, List<Detection>> found = new HashMap<>();
        for (NumberTable.Row row : table.rows()) {
            int frame = TrackFiles.frame(table, row, table.value(row, "frame") + 1 - first);
            double score = table.value(row, "confidence");
            Box box = BoxRows.box(table, row, 0);
            if (box.isProper()) {
                found.computeIfAbsent(frame, key -> new ArrayList<>())
                        .add(new Detection(box, Double.isFinite(score) ? score : 1));
            }
        }
        if (!table.rows().isEmpty()) {
            TrackFiles.checkCrowding(table, table.header().indexOf("frame"));
        }
        return found;
    }

    private static int motFrame(NumberTable table, NumberTable.Row row) {
        double[] v = row.values();
        if (v.length < 6 || !Double.isFinite(v[1] + v[2] + v[3] + v[4] + v[5])) {
            throw table.error(row, "a MOTChallenge row needs frame,id,x,y,w,h");
        }
        return TrackFiles.frame(table, row, v[0]);
    }

    private static Box motBox(NumberTable.Row row) {
        double[] v = row.values();
        return new Box(v[2] - 1, v[3] - 1, v[4], v[5]);
    }
}
