package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;

/** Gives a file's boxes as keys. */
public final class KeyFiles {
    private KeyFiles() {}

    public static List<Key> read(Path file, BoxContext context) {
        BoxTable table = BoxTables.read(file, context, BoxTables.Use.KEYS);
        // Rows with no frames could as well be several targets in the first one.
        if (!table.namesFrames() && !table.rows().isEmpty() && table.rows().size() != context.frames()) {
            throw table.error(
                    table.rows().get(0),
                    "keys need the header frame,id,x,y,w,h, or a row for every frame; put it above them");
        }
        List<Key> read = table.rows().stream()
                .filter(row -> row.isKey() && !row.isIgnoredRegion())
                .map(row -> key(table, row))
                .toList();
        List<Key> keys = table.layout() == BoxTable.Layout.MOT ? withGapsHidden(read) : read;
        table.misfit(keys.stream().filter(Key::visible).map(Key::box).toList(), context)
                .ifPresent(problem -> {
                    throw new InputException(problem);
                });
        if (keys.stream().noneMatch(Key::visible)) {
            throw new InputException(file + " has no keys; give rows under the header frame,id,x,y,w,h");
        }
        Key.byTarget(keys);
        return keys;
    }

    private static Key key(BoxTable table, BoxRow row) {
        if (row.id() == BoxRow.NO_ID) {
            throw table.error(row, "the id is no whole number; correct it");
        }
        Estimate given = row.estimate();
        boolean absent = !table.namesFrames() && !given.box().isProper();
        return new Key(
                row.frame(),
                row.id(),
                given.box(),
                given.visible() && !absent,
                table.file() + ", line " + row.line(),
                given.outline(),
                given.tags());
    }

    /** A whole track in MOTChallenge's form has no row while its target is hidden. */
    private static List<Key> withGapsHidden(List<Key> keys) {
        int last = keys.stream().mapToInt(Key::frame).max().orElse(0);
        List<Key> beforeGaps = Key.byTarget(keys).values().stream()
                .flatMap(own -> own.values().stream().filter(key -> !own.containsKey(key.frame() + 1)))
                .toList();
        return 2 * beforeGaps.size() > keys.size()
                ? keys
                : Stream.concat(
                                keys.stream(),
                                beforeGaps.stream()
                                        .filter(key -> key.frame() < last)
                                        .map(key -> new Key(key.frame() + 1, key.id(), key.box(), false, key.source())))
                        .toList();
    }
}
