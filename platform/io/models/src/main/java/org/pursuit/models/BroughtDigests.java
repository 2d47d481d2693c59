package org.pursuit.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pursuit.api.InputException;
import org.pursuit.files.AtomicFiles;

/** The record of the files that a user brought: a line with the format, and then lines as sha256sum writes them. */
final class BroughtDigests {
    /** No file of a model can have this name. */
    private static final String FILE = ".sha256";

    private static final String FORMAT = "# format ";
    private static final int VERSION = 1;

    private BroughtDigests() {}

    static void write(Path folder, Map<String, String> digests) {
        AtomicFiles.writeText(
                folder.resolve(FILE),
                digests.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                        .collect(Collectors.joining("", FORMAT + VERSION + "\n", "")));
    }

    /** By the files' names. A missing or garbled record has none, so its model counts as damaged. */
    static Map<String, String> read(Path folder) {
        List<String> lines;
        try {
            lines = Files.readAllLines(folder.resolve(FILE));
        } catch (IOException unreadable) {
            return Map.of();
        }
        if (lines.stream().anyMatch(line -> line.matches(FORMAT + "\\d+") && !line.equals(FORMAT + VERSION))) {
            throw new InputException(folder + " was written by a newer Pursuit; update, or add the model again");
        }
        return lines.stream()
                .map(line -> line.split("  ", 2))
                .filter(words -> words.length == 2)
                .collect(Collectors.toMap(words -> words[1], words -> words[0], (first, second) -> first));
    }
}
