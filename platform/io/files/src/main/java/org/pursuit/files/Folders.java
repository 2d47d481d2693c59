package org.pursuit.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.InputException;

/** Lists folders in the order that people mean. */
public final class Folders {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int LONGEST_NUMBER = 24;

    private Folders() {}

    /** A folder's entries in natural order, 2 before 10, without dot files. Anything but a folder has none. */
    public static List<Path> list(Path folder, Predicate<Path> wanted) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            Map<String, Path> sorted = new TreeMap<>();
            entries.filter(entry -> !name(entry).startsWith(".") && !name(entry).equals("__MACOSX"))
                    .filter(wanted)
                    .forEach(entry -> sorted.put(sortKey(name(entry)), entry));
            return List.copyOf(sorted.values());
        } catch (IOException e) {
            throw new InputException("cannot list " + folder + "; check that you may read it", e);
        }
    }

    /** The last part of a path, also of ".". */
    public static String name(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    private static String sortKey(String name) {
        String padded = DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, LONGEST_NUMBER - digits.group().length())) + digits.group());
        return padded + '\0' + name;
    }
}
