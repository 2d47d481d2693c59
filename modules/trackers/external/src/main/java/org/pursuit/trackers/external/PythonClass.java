package org.pursuit.trackers.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pursuit.api.Context;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;

/**
 * The class in a user's file, as _signature.py reads it from the source.
 *
 * @param kind Tracker, MultiTracker or Detector
 * @param defaults of its keyword arguments; null where the source shows no plain value
 * @param takesAny whether it may have further ones
 * @param choices the classes that could be meant, if there are several
 */
record PythonClass(
        Path file,
        String name,
        String kind,
        JsonNode defaults,
        boolean takesAny,
        boolean takesDetections,
        List<String> choices) {

    static final Parameter<String> FILE = Parameter.text("file", "", "The Python file.");
    static final Parameter<String> CLASS =
            Parameter.text("class", "", "Its class, if that has not the usual name and is not the only one.");
    static final Parameter<Double> TIMEOUT = Parameter.number(
                    "timeout",
                    30,
                    0.1,
                    1e6,
                    "The longest wait for one frame. Loading and the first frame get four times as long.")
            .in("seconds");
    static final List<Parameter<?>> PARAMETERS = List.of(FILE, CLASS, TIMEOUT);
    static final int START_PATIENCE = 4;

    private static final Set<String> TAKEN =
            Set.of("file", "class", "timeout", "seed", "detector", "detector-settings");

    /** Settings are asked for often, and its base classes may change unseen, so an answer holds for some seconds. */
    private static final long KEPT_SECONDS = 10;

    private static final Map<List<Object>, PythonClass> KNOWN = new ConcurrentHashMap<>();

    /** The kinds are joined by commas. */
    static PythonClass of(Map<String, ?> settings, String kinds) {
        String file = Objects.toString(settings.get(FILE.name()), "");
        String name = Objects.toString(settings.get(CLASS.name()), "");
        long period = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime()) / KEPT_SECONDS;
        KNOWN.keySet().removeIf(key -> !key.get(0).equals(period));
        return KNOWN.computeIfAbsent(
                List.of(period, file, Digests.ofContent(file), name, kinds),
                key -> read(new File(file).getAbsoluteFile(), name, kinds));
    }

    /** One for each keyword argument, and for each further change if it takes any. */
    List<Parameter<?>> parameters(Map<String, ?> changes) {
        return Stream.concat(
                        defaults.propertyStream().map(Map.Entry::getKey),
                        changes.keySet().stream().filter(each -> takesAny))
                .filter(each -> !TAKEN.contains(each) && !each.matches("segmenter(\\..*)?"))
                .distinct()
                .<Parameter<?>>map(each -> parameter(each, defaults.path(each)))
                .toList();
    }

    /** A process with the object built. The caller gives it back to the pool. */
    PythonWorker prepared(Settings settings, Context context) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    "'" + settings.get(FILE) + "' is no Python file; name one in place of the id python, as in --"
                            + (kind.equals("Detector") ? "detector" : "tracker") + " mine.py");
        }
        if (!choices.isEmpty()) {
            throw new InputException(file + " has the classes " + String.join(" and ", choices) + "; pick one, as in "
                    + Folders.name(file) + ":class=" + choices.get(0));
        }
        Map<String, Object> arguments = new TreeMap<>();
        parameters(settings.asMap()).stream()
                .filter(each -> !settings.get(each).equals(each.defaultValue()))
                .forEach(each -> arguments.put(each.name(), settings.get(each)));
        Object code = List.of(file, name);
        return prepared(
                WorkerPool.take(
                        code,
                        () -> new PythonWorker(
                                code, Folders.name(file), new ProcessBuilder(PythonSources.interpreter()))),
                Map.of(
                        "kind",
                        kind,
                        "source",
                        file.toString(),
                        "class",
                        name,
                        "seed",
                        context.seed(),
                        "arguments",
                        arguments,
                        "untyped",
                        arguments.keySet().stream()
                                .filter(each -> !defaults.path(each).isValueNode()
                                        || defaults.path(each).isNull())
                                .toList()),
                settings.get(TIMEOUT),
                context);
    }

    static PythonWorker prepared(PythonWorker worker, Map<String, ?> request, double timeout, Context context) {
        context.dependOn(worker::opened);
        try {
            worker.ask("prepare", request, null, START_PATIENCE * timeout);
            return worker;
        } catch (RuntimeException e) {
            worker.close();
            throw e;
        }
    }

    private static Parameter<?> parameter(String name, JsonNode value) {
        String help = "An argument of its __init__.";
        if (value.isBoolean()) {
            return Parameter.flag(name, value.asBoolean(), help);
        }
        if (value.isNumber()) {
            return value.isInt()
                    ? Parameter.integer(name, value.asInt(), Integer.MIN_VALUE, Integer.MAX_VALUE, help)
                    : Parameter.number(name, value.asDouble(), -Double.MAX_VALUE, Double.MAX_VALUE, help);
        }
        return value.isTextual()
                ? Parameter.text(name, value.asText(), help)
                : Parameter.text(name, "", help + " It is read as a Python value, and empty leaves it out.");
    }

    /** Without Python, or without the file, nothing is known, and a run will say why. */
    private static PythonClass read(File file, String name, String kinds) {
        JsonNode found = MissingNode.getInstance();
        if (file.isFile()) {
            List<String> command = new ArrayList<>(List.of(
                    PythonSources.interpreter(), "-I", "-S", "-c", PythonWorker.LOADER, file.toString(), name, kinds));
            command.addAll(PythonSources.searchPath());
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("PURSUIT_SOURCE", PythonSources.own("_signature.py"));
            try (InputStream in = builder.start().getInputStream()) {
                found = Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .replaceFirst("(?s).*(?=\\{\"class\")", "")
                        .getBytes(StandardCharsets.UTF_8));
            } catch (IOException noPython) {
                found = MissingNode.getInstance();
            }
        }
        String usual = kinds.replaceFirst(",.*", "");
        return new PythonClass(
                file.toPath(),
                found.path("class").asText(name.isEmpty() ? usual : name),
                found.path("kind").asText(usual),
                found.path("defaults"),
                found.path("open").asBoolean(true),
                found.path("detections").asBoolean(),
                found.path("choices").valueStream().map(JsonNode::asText).toList());
    }
}
