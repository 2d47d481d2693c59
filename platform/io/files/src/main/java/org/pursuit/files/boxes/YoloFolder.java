package org.pursuit.files.boxes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.NumberTable;
import org.pursuit.files.TextFiles;

/** What Ultralytics writes with save_txt: a file for each frame that has finds, with rows of class, centre and size, then perhaps a score and an id. */
public final class YoloFolder {

    private static final Pattern NAME = Pattern.compile("(?i)(.*?)(\\d{1,9})\\.txt");
    private static final List<String> HEADER =
            List.of("frame", "id", "class", "centre_x", "centre_y", "w", "h", "confidence");
    private static final int BOX = 5;

    private YoloFolder() {}

    /** Whether a folder, or the folder "labels" in it, has such files. */
    public static boolean recognises(Path folder) {
        return files(folder).stream()
                .map(TextFiles::start)
                .filter(start -> !start.isEmpty())
                .findFirst()
                .filter(start -> start.matches("(?s)\\d+(\\.0)?([ \\t]+-?[01](\\.\\d+)?(e-\\d+)?){4}(\\s.*)?"))
                .isPresent();
    }

    /** Where only tracks are wanted, rows that the tracker gave no id are left out. */
    static BoxTable read(Path folder, BoxContext context, boolean needsIds) {
        if (!recognises(folder)) {
            throw new InputException(folder + " is a folder, and has no YOLO file for each frame; give a file");
        }
        List<String> videos =
                files(folder).stream().map(file -> part(file, 1)).distinct().toList();
        if (videos.size() > 1) {
            throw new InputException(folder + " has the files of several videos, such as '" + videos.get(0) + "' and '"
                    + videos.get(1) + "'; keep one video's in a folder");
        }
        Box image = context.bounds(folder, "YOLO's normalised rows");
        Map<Path, List<NumberTable.Row>> frames = new LinkedHashMap<>();
        files(folder).forEach(file -> frames.put(file, checked(NumberTable.read(file))));
        List<NumberTable.Row> all =
                frames.values().stream().flatMap(List::stream).toList();
        // A lone sixth number is the score, unless it is always whole.
        boolean scored = all.stream().anyMatch(row -> row.values().length > BOX + 1 || row.value(BOX) % 1 > 0);
        int idColumn = scored ? BOX + 1 : BOX;
        boolean tracked = all.stream().anyMatch(row -> row.values().length > idColumn);
        List<String> classes = classes(folder);
        List<NumberTable.Row> rows = new ArrayList<>();
        frames.forEach((file, own) -> own.stream()
                .filter(row -> !tracked || !needsIds || row.values().length > idColumn)
                .forEach(row -> rows.add(new NumberTable.Row(
                        row.line(),
                        new double[] {
                            Integer.parseInt(part(file, 2)),
                            tracked ? row.value(idColumn) : 1,
                            row.value(0),
                            row.value(1) * image.width(),
                            row.value(2) * image.height(),
                            row.value(3) * image.width(),
                            row.value(4) * image.height(),
                            scored ? row.value(BOX) : Double.NaN
                        },
                        false,
                        row.value(0) < classes.size() ? Map.of(2, classes.get((int) row.value(0))) : Map.of()))));
        if (rows.size() < all.size()) {
            context.notes().accept(folder + ": " + (all.size() - rows.size()) + " boxes have no id, and are left out");
        }
        // A first frame with no find has no row that would show it.
        int shift = frames.keySet().stream().anyMatch(file -> Integer.parseInt(part(file, 2)) == 0)
                        && rows.stream().noneMatch(row -> row.value(0) == 0)
                ? 1
                : 0;
        rows.forEach(row -> row.values()[0] += shift);
        return new BoxTable(
                folder,
                BoxTable.Layout.MOT,
                BoxRows.named(new NumberTable(folder, HEADER, rows), 0, context, true)
                        .rows());
    }

    private static List<NumberTable.Row> checked(NumberTable table) {
        for (NumberTable.Row row : table.rows()) {
            if (row.values().length < BOX
                    || row.values().length > BOX + 2
                    || !(row.value(0) >= 0)
                    || !(Math.max(row.value(3), row.value(4)) <= RowShapes.MOST_SHARE)) {
                throw table.error(
                        row,
                        "this is not a class, a centre and a size in shares of the image, then perhaps a score and an id; save boxes, not polygons or key points");
            }
        }
        return table.rows();
    }

    private static List<String> classes(Path folder) {
        return Stream.of("classes.txt", "labels/classes.txt")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .limit(1)
                .flatMap(file -> TextFiles.read(file).lines())
                .map(String::strip)
                .toList();
    }

    public static List<Path> files(Path folder) {
        return Folders.list(
                Files.isDirectory(folder.resolve("labels")) ? folder.resolve("labels") : folder,
                file -> NAME.matcher(Folders.name(file)).matches() && Files.isRegularFile(file));
    }

    private static String part(Path file, int group) {
        return NAME.matcher(Folders.name(file)).replaceFirst("$" + group);
    }
}
