package org.pursuit.trackers.external;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
            Pattern.compile("(?m)^[ \\t]*(?:from[ \\t]+([\\w.]+)[ \\t]+)?import[ \\t]*(\\([^)]*|[\\w., \\t]+)");

    private PythonSources() {}

    static String interpreter() {
        return Optional.ofNullable(System.getenv("PURSUIT_PYTHON"))
                .filter(name -> !name.isBlank())
                .map(name -> name.contains(File.separator) ? new File(name).getAbsolutePath() : name)
                .orElse(File.separatorChar == '/' ? "python3" : "python");
    }

    /** The folders of PYTHONPATH. */
    static List<String> searchPath() {
        return List.of(
                Objects.requireNonNullElse(System.getenv("PYTHONPATH"), "").split(File.pathSeparator, 0));
    }

    /** A digest of a file and of those that it imports, directly or not, from beside it or from some folders. It serves a program that cannot say what it opens. */
    static String revision(Path main, List<String> folders) {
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
                        .forEach(module -> Stream.concat(
                                        Stream.of(main.resolveSibling("."), file.resolveSibling(".")),
                                        Stream.concat(folders.stream(), searchPath().stream())
                                                .map(Path::of))
                                .forEach(folder -> Stream.of(".py", "/__init__.py")
                                        .forEach(ending -> waiting.add(
                                                folder.resolve(module + ending).normalize()))));
            }
        }
        return Digests.of(texts.values().toString());
    }

    /** One of the files of python/src/pursuit that this module carries. */
    static String own(String name) {
        try (InputStream text = requireNonNull(PythonSources.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> modules(MatchResult statement) {
        String from = Objects.requireNonNullElse(statement.group(1), "");
        return Stream.concat(
                        Stream.of(from),
                        Stream.of(statement.group(2).split("[^\\w.]+", 0))
                                .map(name -> from.matches("\\.*") ? from + name : from + "." + name))
                .map(name ->
                        "../".repeat(Math.max(0, name.replaceFirst("[^.].*", "").length() - 1))
                                + name.replaceFirst("^\\.+", "").replace('.', '/'))
                .filter(name -> !name.isEmpty());
    }
}
