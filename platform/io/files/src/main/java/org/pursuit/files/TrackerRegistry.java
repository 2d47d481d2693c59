package org.pursuit.files;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the VOT toolkit's lists of trackers: trackers.ini and trackers.yaml. */
public final class TrackerRegistry {

    private static final Map<String, String> PREFIXES = Map.of("env", "env_", "arguments", "arg_");

    private TrackerRegistry() {}

    /** The file itself, or those of a folder, in the toolkit's order. */
    public static List<Path> files(Path place) {
        List<Path> inside = Stream.of("trackers.yaml", "trackers.ini")
                .map(place::resolve)
                .filter(Files::isRegularFile)
                .toList();
        return !inside.isEmpty() ? inside : List.of(Files.isDirectory(place) ? place.resolve("trackers.ini") : place);
    }

    /** Each tracker's entries, as trackers.ini would name them. */
    public static Map<String, Map<String, String>> read(Path file) {
        if (Folders.name(file).matches("(?i).*\\.ya?ml")) {
            return yaml(file);
        }
        Map<String, Map<String, String>> sections = IniFiles.read(file);
        Map<String, String> shared = sections.getOrDefault("DEFAULT", Map.of());
        sections.keySet().removeAll(List.of("", "DEFAULT"));
        for (Map<String, String> own : sections.values()) {
            shared.forEach(own::putIfAbsent);
            own.replaceAll((key, value) -> value.replace("%%", "%"));
        }
        return sections;
    }

    private static Map<String, Map<String, String>> yaml(Path file) {
        Map<String, Map<String, String>> trackers = new LinkedHashMap<>();
        try {
            Node root = new Yaml().compose(new StringReader(TextFiles.read(file)));
            entries(file, root).forEach((name, tracker) -> {
                Map<String, String> own = trackers.computeIfAbsent(name, unused -> new LinkedHashMap<>());
                entries(file, tracker).forEach((key, value) -> {
                    if (value instanceof MappingNode) {
                        entries(file, value)
                                .forEach((inner, text) ->
                                        own.put(PREFIXES.getOrDefault(key, key + "_") + inner, text(text)));
                    } else {
                        own.put(key, text(value));
                    }
                });
            });
        } catch (YAMLException e) {
            throw new InputException(
                    file
                            + (e instanceof MarkedYAMLException at && at.getProblemMark() != null
                                    ? ", line " + (at.getProblemMark().getLine() + 1)
                                    : "")
                            + ": this is not YAML; correct it",
                    e);
        }
        return trackers;
    }

    private static Map<String, Node> entries(Path file, @Nullable Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw new InputException(file
                    + " is no list of trackers; give each a line NAME: and below it, indented, command: and protocol:");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.getValue().forEach(entry -> entries.put(text(entry.getKeyNode()), entry.getValueNode()));
        return entries;
    }

    /** The toolkit takes every value as text. A list's items get a line each. */
    private static String text(Node node) {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> item instanceof ScalarNode scalar ? scalar.getValue() : "")
                        .collect(Collectors.joining("\n"))
                : node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }
}
