package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;

/** The targets of an annotation tool, as key frames with straight lines between them. */
public final class KeyFrames {

    /** A row that is not visible says that its target leaves. One that continues goes on to the next. */
    private record Given(BoxRow row, boolean continues) {}

    private final Path file;
    private final NavigableMap<Integer, NavigableMap<Integer, Given>> targets = new TreeMap<>();

    public KeyFrames(Path file) {
        this.file = file;
    }

    public int frame(double number) {
        if (!(number >= 1 && number <= BoxTable.MOST_FRAMES)) {
            throw new InputException(file + " has a box with no usable frame number; export it again");
        }
        return (int) number;
    }

    public void add(BoxRow row, boolean continues) {
        if (targets.computeIfAbsent(row.id(), id -> new TreeMap<>()).put(row.frame(), new Given(row, continues))
                != null) {
            throw new InputException(file + " has two boxes of one target in frame " + row.frame()
                    + "; label each target as a track of its own");
        }
    }

    /** The given rows, and those that the tool fills in, for the frames that were to be labelled. A last frame of 0 is not known. */
    public BoxTable table(int first, double stated) {
        if (targets.isEmpty()) {
            throw new InputException(
                    file + " has no boxes; export CVAT's 'CVAT for video', or Label Studio's JSON of a video");
        }
        int last = (int) Math.max(
                Math.min(stated, BoxTable.MOST_FRAMES),
                targets.values().stream().mapToInt(NavigableMap::lastKey).max().orElse(0));
        List<BoxRow> rows = new ArrayList<>();
        for (NavigableMap<Integer, Given> keys : targets.values()) {
            keys.forEach((frame, given) -> {
                Map.Entry<Integer, Given> next = keys.higherEntry(frame);
                rows.add(given.row);
                IntStream.range(
                                frame + 1,
                                given.continues && given.row.estimate().visible()
                                        ? (next == null ? last + 1 : next.getKey())
                                        : 0)
                        .forEach(between ->
                                rows.add(between(given.row, next == null ? given.row : next.getValue().row, between)));
            });
        }
        rows.sort(Comparator.comparingInt(BoxRow::frame));
        return new BoxTable(
                file, BoxTable.Layout.EXPORT, rows, Math.min(first, rows.get(0).frame()), stated > 0 ? last : 0);
    }
    /** The upright box round one that is turned clockwise about a point. */
    public static Box turned(Box box, double degrees, double pivotX, double pivotY) {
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

    private static BoxRow between(BoxRow before, BoxRow after, int frame) {
        Box from = before.box();
        boolean moves = after.frame() > frame && after.estimate().visible();
        Box to = moves ? after.box() : from;
        double share = moves ? (double) (frame - before.frame()) / (after.frame() - before.frame()) : 0;
        Box box = from.toward(to, share);
        return new BoxRow(
                before.line(),
                frame,
                before.id(),
                new Estimate(box, true, Double.NaN).tagged(before.estimate().tags()),
                Double.NaN,
                before.category(),
                false);
    }
}
