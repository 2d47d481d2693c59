package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.files.NumberTable;

/** The targets of an annotation tool, as key frames with straight lines between them. */
final class KeyFrames {
    private static final List<String> COLUMNS = List.of("x", "y", "w", "h", "frame", "id");

    /**
     * A target's box in one frame, or {@link Box#NONE} where it leaves.
     *
     * @param continues whether the target goes on to the next key
     */
    private record Key(Box box, boolean continues) {}

    private final Path file;
    private final NavigableMap<Integer, NavigableMap<Integer, Key>> targets = new TreeMap<>();

    KeyFrames(Path file) {
        this.file = file;
    }

    void add(int id, double frame, Box box, boolean continues) {
        if (!(frame >= 1 && frame <= TrackFiles.MOST_FRAMES)) {
            throw new InputException(file + " has a box with no usable frame number; export it again");
        }
        if (targets.computeIfAbsent(id, key -> new TreeMap<>()).put((int) frame, new Key(box, continues)) != null) {
            throw new InputException(file + " has two boxes of one target in frame " + (int) frame
                    + "; label each target as a track of its own");
        }
    }

    /** A row for each frame up to a length. A lone target is hidden wherever it has no box. */
    NumberTable table(double length) {
        if (targets.isEmpty()) {
            throw new InputException(
                    file + " has no boxes; export CVAT's 'CVAT for video', or Label Studio's JSON of a video");
        }
        int last = (int) Math.max(
                Math.min(length, TrackFiles.MOST_FRAMES),
                targets.values().stream().mapToInt(NavigableMap::lastKey).max().orElse(0));
        List<NumberTable.Row> rows = new ArrayList<>();
        for (int frame = 1; frame <= last; frame++) {
            for (Map.Entry<Integer, NavigableMap<Integer, Key>> target : targets.entrySet()) {
                Box box = at(target.getValue(), frame);
                if (targets.size() == 1 || box.isProper()) {
                    rows.add(new NumberTable.Row(
                            frame,
                            new double[] {box.x(), box.y(), box.width(), box.height(), frame, target.getKey()},
                            false));
                }
            }
        }
        return new NumberTable(file, COLUMNS, rows);
    }

    /** The upright box round one that is turned clockwise about a point. */
    static Box turned(Box box, double degrees, double pivotX, double pivotY) {
        if (degrees == 0) {
            return box;
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double dx = box.centreX() - pivotX;
        double dy = box.centreY() - pivotY;
        return Box.centred(
                pivotX + cos * dx - sin * dy,
                pivotY + sin * dx + cos * dy,
                Math.abs(cos) * box.width() + Math.abs(sin) * box.height(),
                Math.abs(sin) * box.width() + Math.abs(cos) * box.height());
    }

    private static Box at(NavigableMap<Integer, Key> keys, int frame) {
        Map.Entry<Integer, Key> before = keys.floorEntry(frame);
        if (before == null || (before.getKey() < frame && !before.getValue().continues)) {
            return Box.NONE;
        }
        Map.Entry<Integer, Key> after = keys.higherEntry(frame);
        Box from = before.getValue().box;
        if (after == null || !after.getValue().box.isProper()) {
            return from;
        }
        Box to = after.getValue().box;
        double share = (double) (frame - before.getKey()) / (after.getKey() - before.getKey());
        return new Box(
                from.x() + share * (to.x() - from.x()),
                from.y() + share * (to.y() - from.y()),
                from.width() + share * (to.width() - from.width()),
                from.height() + share * (to.height() - from.height()));
    }
}
