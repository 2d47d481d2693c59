package org.pursuit.datasets;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

/** The parts of a data set: folders such as val/, and lists of names such as list.txt. */
public final class Splits {
    private static final int DEEPEST = 3;

    private Splits() {}

    /** The folders to read, and the names to keep in their order; with no names, all are kept. */
    public record Split(List<Path> folders, List<String> names) {}

    /** A list of names; or else the folders of that name in the data set; or else its list of that name. */
    public static Split of(Path root, String split) {
        if (new File(split).isFile()) {
            return listed(root, Path.of(split));
        }
        for (int depth = 1; depth <= DEEPEST; depth++) {
            List<Path> folders = below(root, depth)
                    .filter(entry -> Folders.name(entry).equalsIgnoreCase(split) && Files.isDirectory(entry))
                    .toList();
            // DAVIS 2017's lists come after 2016's.
            Optional<Path> list = below(root, depth)
                    .filter(entry ->
                            Folders.name(entry).matches("(?i)" + Pattern.quote(split) + "((ing)?_set)?(\\.txt)?")
                                    && Files.isRegularFile(entry))
                    .reduce((first, second) -> second);
            if (!folders.isEmpty() || list.isPresent()) {
                return folders.isEmpty() ? listed(root, list.orElseThrow()) : new Split(folders, List.of());
            }
        }
        throw new InputException(root + " has no folder or list called '" + split
                + "'; give a split's folder name, or a file with a sequence's name on each line");
    }

    /** A folder's entries as its list.txt picks and orders them. A list that names none of them is something else. */
    public static List<Path> inListOrder(Path folder, List<Path> entries, Consumer<String> notes) {
        Path file = folder.resolve("list.txt");
        List<String> names = Files.isRegularFile(file) ? names(file) : List.of();
        Map<String, Path> byName =
                entries.stream().filter(Files::isDirectory).collect(Collectors.toMap(Folders::name, entry -> entry));
        List<Path> listed =
                names.stream().map(byName::get).filter(Objects::nonNull).toList();
        if (listed.size() < names.size() && !listed.isEmpty()) {
            notes.accept(
                    file + " names " + names.size() + " sequences, and only " + listed.size() + " of them are there");
        }
        if (listed.size() < byName.size() && !listed.isEmpty()) {
            notes.accept(file + " leaves out " + (byName.size() - listed.size()) + " of the folders beside it");
        }
        return listed.isEmpty() ? entries : listed;
    }

    private static Split listed(Path root, Path file) {
        List<String> names = names(file);
        if (names.isEmpty()) {
            throw new InputException(file + " names no sequence; put a name on each line");
        }
        Set<String> wanted = Set.copyOf(names);
        // Reading only the listed folders spares the rest of a large data set.
        List<Path> folders = below(root, 2)
                .filter(entry -> wanted.contains(Folders.name(entry))
                        && TruthFiles.inside(entry).isPresent())
                .toList();
        return new Split(folders.size() == names.size() ? folders : List.of(root), names);
    }

    private static List<String> names(Path file) {
        return TextFiles.read(file)
                .lines()
                .map(line -> line.replaceAll("(?U)^[\\s\"]+|[\\s\",/]+$", ""))
                .filter(line -> !line.matches("(#.*)?"))
                .distinct()
                .toList();
    }

    private static Stream<Path> below(Path folder, int depth) {
        return Folders.list(folder, entry -> !Images.isImage(entry)).stream()
                .flatMap(entry -> depth == 1 ? Stream.of(entry) : below(entry, depth - 1));
    }
}
