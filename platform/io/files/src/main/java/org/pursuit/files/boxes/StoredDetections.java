package org.pursuit.files.boxes;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pursuit.api.Detection;

/**
 * Another program's finds.
 *
 * @param every the frames from one run of its detector to the next
 */
public record StoredDetections(NavigableMap<Integer, List<Detection>> frames, int every) {

    /** With fewer frames than this, even steps between them may be chance. */
    private static final int EVIDENT = 5;

    public static StoredDetections read(Path file, BoxContext context) {
        BoxTable table = BoxTables.read(file, context, BoxTables.Use.DETECTIONS);
        List<BoxRow> rows = table.rows().stream()
                .filter(row -> row.box().isProper() && row.estimate().visible() && !row.isIgnoredRegion())
                .toList();
        boolean unscored = !rows.isEmpty()
                && Stream.of(-1.0, 0.0).anyMatch(none -> rows.stream().allMatch(row -> row.confidenceOr(1) == none));
        if (unscored) {
            context.notes()
                    .accept(file + " has the score " + (int) rows.get(0).confidenceOr(0)
                            + " in every row, which is taken to mean that it has none; all its boxes count as sure");
        }
        table.misfit(rows.stream().map(BoxRow::box).toList(), context).ifPresent(context.notes());
        NavigableMap<Integer, List<Detection>> frames = new TreeMap<>();
        rows.forEach(row -> frames.computeIfAbsent(row.frame(), frame -> new ArrayList<>())
                .add(new Detection(
                        row.box(),
                        unscored ? 1 : row.confidenceOr(1),
                        row.estimate().tags().className())));
        int every = frames.size() < EVIDENT
                ? 1
                : frames.keySet().stream()
                        .map(frame -> BigInteger.valueOf((long) frame - frames.firstKey()))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .intValue();
        if (every > 1) {
            context.notes()
                    .accept(file + " has boxes only once in " + every
                            + " frames, so its detector is taken not to have run in between");
        }
        return new StoredDetections(frames, every);
    }

    /** Whether the detector ran in a frame. */
    public boolean covers(int frame) {
        return every == 1 || frame < frames.firstKey() || Math.floorMod(frame - frames.firstKey(), every) == 0;
    }

    public List<Detection> at(int frame) {
        return frames.getOrDefault(frame, List.of());
    }
}
