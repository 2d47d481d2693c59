package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.files.ColumnNames;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/** Reads keys: a table with the columns frame, id, x, y, w and h, such as a track CSV; MOTChallenge's rows; or CVAT's XML. */
public final class KeyFiles {
    private KeyFiles() {}

    public static List<Key> read(Path file, BoxContext context) {
        List<Key> keys = TextFiles.start(file).startsWith("<") ? CvatXml.keys(file) : rows(file, context);
        if (keys.stream().noneMatch(Key::visible)) {
            throw new InputException(file + " has no keys; give rows under the header frame,id,x,y,w,h");
        }
        Key.byTarget(keys);
        return keys;
    }

    private static List<Key> rows(Path file, BoxContext context) {
        NumberTable raw = NumberTable.read(file);
        boolean named = ColumnNames.namesBox(raw.header()) && !BoxTables.isMotHeader(file, raw);
        if (raw.rows().isEmpty()) {
            return List.of();
        }
        // Six bare columns could count their pixels from 0 or from 1.
        if (named
                ? !raw.header().contains("frame")
                : raw.rows().get(0).values().length < (raw.header().isEmpty() ? 7 : 6)) {
            throw raw.error(raw.rows().get(0), "keys need the header frame,id,x,y,w,h; put it above them");
        }
        NumberTable table =
                named ? NamedBoxes.inPixels(raw, 0, context) : BoxTables.motRows(raw, BoxContext.countingFrom(1));
        List<Key> keys = table.rows().stream().map(row -> key(table, row)).toList();
        return named ? keys : withGapsHidden(keys);
    }

    private static Key key(NumberTable table, NumberTable.Row row) {
        double id = table.header().contains("id") ? table.value(row, "id") : 1;
        if (id != (int) id) {
            throw table.error(row, "the id is no whole number; correct it");
        }
        return new Key(
                TrackFiles.frame(table, row, table.value(row, "frame")),
                (int) id,
                BoxRows.box(table, row, 0),
                !BoxRows.isFlaggedHidden(table, row),
                table.file() + ", line " + row.line());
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
