package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;

/**
 * Labels, keys, results or detections, in pixels from 0 and frames from 1, whatever their file counts from.
 *
 * @param first the first frame that the file speaks of
 * @param last the last, if the file says; or else 0
 */
public record BoxTable(Path file, Layout layout, List<BoxRow> rows, int first, int last) {

    /** Beyond any footage, and small enough that a slip in the frame column cannot exhaust memory. */
    public static final int MOST_FRAMES = 5_000_000;

    /** In one frame. Matching them takes the cube of their number. */
    static final int MOST_TARGETS = 2000;

    /** A box with less than this share in the image lies outside it. */
    private static final double INSIDE = 0.1;

    /** Targets do leave the view, but not in more of their boxes than this. */
    private static final double MOST_OUTSIDE = 0.15;

    enum Layout {
        /** A benchmark's own rows, one for each frame, with no header. */
        BARE,
        /** A row for each frame, under a header. */
        LISTED,
        /** Rows that name their frames. */
        NUMBERED,
        /** The same, where a hidden target has no row, and the seventh column of true boxes says whether they are scored. */
        MOT,
        /** A labelling tool's, with a row wherever a target shows. */
        EXPORT
    }

    BoxTable(Path file, Layout layout, List<BoxRow> rows) {
        this(file, layout, rows, 1, 0);
    }

    BoxTable with(List<BoxRow> others) {
        return new BoxTable(file, layout, others, first, last);
    }

    boolean namesFrames() {
        return layout != Layout.BARE && layout != Layout.LISTED;
    }

    int length() {
        return Math.max(last, rows.stream().mapToInt(BoxRow::frame).max().orElse(0));
    }

    boolean hasSeveralTargets() {
        return rows.stream()
                        .filter(row -> !row.isIgnoredRegion()
                                && !Double.isNaN(row.box().x()))
                        .mapToInt(BoxRow::id)
                        .distinct()
                        .count()
                > 1;
    }

    /** The rows that are of targets, each of which has an id and stands once in a frame. */
    List<BoxRow> identified() {
        Set<Long> seen = new HashSet<>();
        List<BoxRow> own = rows.stream().filter(row -> !row.isIgnoredRegion()).toList();
        for (BoxRow row : own) {
            if (row.id() == BoxRow.NO_ID) {
                throw error(row, "the column 'id' has no value; complete or remove that line");
            }
            if (!seen.add(((long) row.frame() << 32) + row.id())) {
                throw error(
                        row,
                        "id " + row.id() + " stands twice in frame " + row.frame()
                                + "; remove one row, or give each target an id of its own");
            }
        }
        return own;
    }

    BoxTable uncrowded() {
        Map<Integer, Integer> counts = new HashMap<>();
        for (BoxRow row : namesFrames() ? rows : List.<BoxRow>of()) {
            if (counts.merge(row.frame(), 1, Integer::sum) > MOST_TARGETS) {
                throw error(row, "this frame is over the limit of " + MOST_TARGETS + " targets; drop the weak ones");
            }
        }
        return this;
    }

    /** Says so if some of its boxes lie so far outside the image that they must be of a larger one. */
    Optional<String> misfit(List<Box> boxes, BoxContext context) {
        return boxes.size() < 2
                ? Optional.empty()
                : context.image().get().flatMap(image -> {
                    long outside = boxes.stream()
                            .filter(box -> box.sharedArea(image) < INSIDE * box.area())
                            .count();
                    return outside <= Math.max(1, MOST_OUTSIDE * boxes.size())
                            ? Optional.empty()
                            : Optional.of(
                                    file + " seems to be made for another image size: " + outside + " of its "
                                            + boxes.size()
                                            + " boxes lie outside the frames of " + ImageSizes.text(image)
                                            + " pixels; scale them, or state their size in the columns image_width and image_height");
                });
    }

    InputException error(BoxRow row, String problem) {
        return new InputException(file + ", line " + row.line() + ": " + problem);
    }
}
