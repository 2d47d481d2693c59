package org.pursuit.trackers.external;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.files.Digests;
import org.pursuit.files.Quoting;
import org.pursuit.files.TrackerRegistry;

/** One tracker in the VOT toolkit's trackers.ini, and how that toolkit would start it. */
record RegistryEntry(Path file, String name, Map<String, String> values) {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\w+)|\\{(\\w+)})");
    private static final List<String> PROTOCOLS = List.of("trax", "traxpython", "traxmatlab", "traxoctave", "python");

    static RegistryEntry read(Path file, String name) {
        Map<String, Map<String, String>> trackers = TrackerRegistry.read(file);
        Map<String, String> own = trackers.get(name);
        if (own == null) {
            throw InputException.unknown("entry of " + file, name, trackers.keySet());
        }
        return new RegistryEntry(file, name, new TreeMap<>(own));
    }

    /** Whether it names a class that the toolkit would call directly, with no TraX. */
    boolean isPythonClass() {
        return protocol().equals("python");
    }

    /** The toolkit takes any other word for no. */
    boolean flag(String key) {
        return values.getOrDefault(key, "").strip().matches("(?i)true|1|t|y|yes|on");
    }

    double timeout() {
        return Parameter.number("timeout", 30, 0.1, 1e6, "").accept(values.getOrDefault("timeout", "30"));
    }

    /** The arg_ values, which each initialisation gets as properties. */
    Map<String, String> arguments() {
        Map<String, String> arguments = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith("arg_")) {
                arguments.put(key.substring("arg_".length()), value);
            }
        });
        return arguments;
    }

    ProcessBuilder process() {
        ProcessBuilder builder = new ProcessBuilder(command());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(variable -> variable.startsWith("TRAX_"));
        environment.put("TRAX", "1");
        if (protocol().equals("traxpython")) {
            environment.putAll(Map.of("PYTHONUNBUFFERED", "1", "PYTHONDONTWRITEBYTECODE", "1"));
        }
        values.forEach((key, value) -> {
            if (key.startsWith("env_")) {
                environment.put(key.substring("env_".length()).toUpperCase(Locale.ROOT), expanded(value));
            }
        });
        prepend(environment, protocol().endsWith("python") ? "PYTHONPATH" : "", paths("paths"));
        prepend(environment, File.separatorChar == '/' ? "LD_LIBRARY_PATH" : "PATH", paths("linkpaths"));
        return builder;
    }

    /** It covers the entry, the files that its command names, and a Python module's own files. */
    String revision() {
        List<Path> named = command().stream()
                .map(File::new)
                .filter(each -> each.isAbsolute() && each.isFile())
                .map(File::toPath)
                .toList();
        Stream<Path> modules = paths("paths").stream()
                .filter(folder -> isModule())
                .flatMap(folder ->
                        Stream.of(".py", ".m").map(ending -> Path.of(folder, text().replace('.', '/') + ending)));
        return values
                + Digests.ofFiles(named)
                + Stream.concat(named.stream().filter(each -> each.toString().endsWith(".py")), modules)
                        .map(source -> PythonSources.revision(source, paths("paths")))
                        .toList();
    }

    private List<String> command() {
        String addPaths = paths("paths").stream()
                .map(folder -> "addpath('" + folder.replace("'", "''") + "'); ")
                .collect(Collectors.joining());
        String script = "try; " + addPaths + text() + "; catch failure; disp(failure.message); end; quit;";
        return switch (protocol()) {
            case "python" -> python();
            case "traxpython" ->
                Stream.concat(
                                python().stream(),
                                isModule() ? Stream.of("-m", text()) : Stream.of("-c", "import sys; " + text()))
                        .toList();
            case "traxmatlab" ->
                List.of(
                        values.getOrDefault("matlab", program("MATLAB_ROOT", "matlab")),
                        "-nodesktop",
                        "-nosplash",
                        "-r",
                        script);
            case "traxoctave" ->
                List.of(program("OCTAVE_ROOT", "octave"), "--no-gui", "--no-window-system", "--eval", script);
            default -> words(text());
        };
    }

    private List<String> python() {
        return values.containsKey("python")
                ? words(values.getOrDefault("python", ""))
                : List.of(PythonSources.interpreter());
    }

    /** The tracker runs in a folder of its own, so a word that names a file beside the registry becomes that file's whole path. */
    private List<String> words(String command) {
        List<String> words =
                new ArrayList<>(Quoting.words(File.separatorChar == '/' ? command : command.replace('\\', '/')));
        words.replaceAll(word ->
                word.matches("[^/].*[./].*") && new File(String.valueOf(file.getParent()), word).isFile()
                        ? file.resolveSibling(word).toString()
                        : word);
        return words;
    }

    String text() {
        String command = values.getOrDefault("command", "").strip();
        if (command.isEmpty()) {
            throw new InputException(file + ": [" + name + "] has no command; add a line command = ...");
        }
        return command;
    }

    private boolean isModule() {
        return text().matches("[A-Za-z_][\\w.]*");
    }

    private String protocol() {
        String protocol = values.getOrDefault("protocol", "trax");
        if (!PROTOCOLS.contains(protocol)) {
            throw InputException.unknown("protocol of [" + name + "] in " + file, protocol, PROTOCOLS);
        }
        return protocol;
    }

    private List<String> paths(String key) {
        return Stream.of(expanded(values.getOrDefault(key, "")).split(File.pathSeparator + "|;|\\n", 0))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .map(each -> file.resolveSibling(each).normalize().toString())
                .toList();
    }

    private static void prepend(Map<String, String> environment, String variable, List<String> folders) {
        if (!variable.isEmpty() && !folders.isEmpty()) {
            environment.merge(
                    variable,
                    String.join(File.pathSeparator, folders),
                    (before, ours) -> ours + File.pathSeparator + before);
        }
    }

    private static String program(String rootVariable, String program) {
        return Optional.ofNullable(System.getenv(rootVariable))
                .map(root -> Path.of(root, "bin", program).toString())
                .orElse(program);
    }

    private static String expanded(String text) {
        return VARIABLE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNullElse(
                        System.getenv(Objects.requireNonNullElse(found.group(1), found.group(2))), found.group())));
    }
}
