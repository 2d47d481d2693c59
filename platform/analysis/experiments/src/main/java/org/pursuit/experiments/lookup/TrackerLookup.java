package org.pursuit.experiments.lookup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.TrackerRegistry;
import org.pursuit.filter.SettingPairs;

/**
 * Finds a tracker by its id, its file or its entry in a registry.
 *
 * @param scripts loads a tracker from a Groovy file
 */
public record TrackerLookup(Plugins plugins, Function<Path, TrackerVariant> scripts) {
    private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=[\\w.-]+=[^/\\\\]*$)");

    /** Reads "rbpf", "mine.groovy", "mine.py" or "rbpf:particles=200:shared=true". */
    public TrackerVariant named(String description) {
        return named(description, List.of());
    }

    /** The same, where the trackers of a registry come before the installed ones. */
    public TrackerVariant named(String description, List<TrackerVariant> registered) {
        List<String> parts = List.of(BEFORE_SETTING.split(description.strip(), -1));
        String source = parts.get(0);
        TrackerVariant plain = source.endsWith(".groovy")
                ? scripts.apply(Path.of(source))
                : source.endsWith(".py")
                        ? python(FileNames.path(source))
                        : registered.stream()
                                .filter(each -> each.name().equals(source))
                                .findFirst()
                                .orElseGet(() -> installed(source, registered));
        return plain.variant(SettingPairs.parse(parts.subList(1, parts.size())));
    }

    /** The trackers of the VOT toolkit's trackers.ini. Reading it starts none of them. */
    public List<TrackerVariant> registry(Path place) {
        List<Path> files = TrackerRegistry.files(place.toAbsolutePath().normalize());
        Map<String, TrackerVariant> all = new LinkedHashMap<>();
        files.forEach(file -> TrackerRegistry.read(file)
                .keySet()
                .forEach(name -> all.putIfAbsent(
                        name,
                        named("trax")
                                .with(Map.of("registry", file))
                                .with(Map.of("entry", name))
                                .named(name))));
        if (all.isEmpty()) {
            throw new InputException(files.get(0) + " lists no tracker; give each a [name] line and a command");
        }
        return List.copyOf(all.values());
    }

    private TrackerVariant python(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist; check the path");
        }
        return named("python")
                .with(Map.of("file", file.toAbsolutePath().normalize()))
                .named(Folders.stem(file));
    }

    private TrackerVariant installed(String id, List<TrackerVariant> registered) {
        return new TrackerVariant(plugins.find(TrackerPlugin.class, id)
                .orElseThrow(() -> InputException.unknown(
                        "tracker",
                        id,
                        Stream.concat(
                                        registered.stream().map(TrackerVariant::name),
                                        plugins.all(TrackerPlugin.class).stream()
                                                .map(Plugin::id))
                                .toList())));
    }
}
