package org.pursuit.trackers.external;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.files.Digests;
import org.pursuit.files.TextFiles;

/** Finds the interpreter, and the user's own files that a Python tracker consists of. */
final class PythonSources {
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^[ \\t]*(?:from[ \\t]+([\\w.]+)[ \\t]+)?import[ \\t]+([\\w., \\t]+)");

    private PythonSources() {}

    static String interpreter() {
        return Optional.ofNullable(System.getenv("PURSUIT_PYTHON"))
                .filter(name -> !name.isBlank())
                .map(name -> name.contains(File.separator) ? new File(name).getAbsolutePath() : name)
                .orElse(File.separatorChar == '/' ? "python3" : "python");
    }

    /** A digest of a file and of those beside or below it that it imports, directly or not. */
    static String revision(Path main) {
        Map<Path, String> texts = new LinkedHashMap<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(main));
        while (!waiting.isEmpty()) {
            Path file = waiting.remove();
            if (Files.isRegularFile(file) && !texts.containsKey(file)) {
                String text = TextFiles.read(file);
                texts.put(file, text);
                IMPORT.matcher(text)
                        .results()
                        .flatMap(PythonSources::modules)
                        .forEach(module -> Stream.of(main, file)
                                .forEach(beside -> Stream.of(".py", "/__init__.py")
                                        .forEach(ending -> waiting.add(beside.resolveSibling(module + ending)))));
            }
        }
        return Digests.of(texts.values().toString());
    }

    private static Stream<String> modules(MatchResult statement) {
        String from = Objects.requireNonNullElse(statement.group(1), "");
        return Stream.concat(
                        Stream.of(from),
                        Stream.of(statement.group(2).split("[,\\s]+", 0)).map(name -> from + "." + name))
                .map(name -> name.replaceAll("^\\.+", "").replace('.', '/'))
                .filter(name -> !name.isEmpty());
    }
}
