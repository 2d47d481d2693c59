package org.pursuit.experiments.exchange;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.experiments.Progress;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;

/** Keeps an export from mixing with what an earlier one left in its folder. */
final class EarlierExport {

    private static final String PLACE = ".earlier";

    private EarlierExport() {}

    /** Moves the result files in some folders aside, unless they are about to be written again. Toolkits do not look there. */
    static void setAside(Path out, List<Path> folders, Set<String> coming, Progress progress) {
        Set<Path> kept = coming.stream().map(out::resolve).collect(Collectors.toSet());
        List<Path> stale = folders.stream()
                .flatMap(EarlierExport::results)
                .filter(file -> !kept.contains(file))
                .toList();
        if (stale.isEmpty()) {
            return;
        }
        Path aside = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> out.resolve(PLACE).resolve(String.valueOf(number)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            for (Path file : stale) {
                Path moved = aside.resolve(out.relativize(file));
                Files.createDirectories(requireNonNull(moved.getParent()));
                Files.move(file, moved);
                for (Path folder = requireNonNull(file.getParent());
                        !folder.equals(out) && isEmpty(folder);
                        folder = requireNonNull(folder.getParent())) {
                    Files.delete(folder);
                }
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(aside, e);
        }
        progress.note("moved " + stale.size() + " files of an earlier export to " + aside);
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return !Files.isSymbolicLink(folder) && entries.findAny().isEmpty();
        }
    }

    private static Stream<Path> results(Path folder) {
        return Stream.concat(Stream.of(folder), Folders.list(folder, Files::isDirectory).stream())
                .flatMap(each ->
                        Folders.list(each, file -> Folders.name(file).matches(".*\\.(txt|value|bin)")).stream());
    }
}
