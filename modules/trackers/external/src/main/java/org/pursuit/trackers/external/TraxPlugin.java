package org.pursuit.trackers.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.files.OutsideProgram;

@ServiceProvider(service = TrackerPlugin.class)
public final class TraxPlugin implements TrackerPlugin, OutsideProgram {
    private static final Parameter<String> REGISTRY =
            Parameter.text("registry", "", "The VOT toolkit's trackers.ini or trackers.yaml.");
    private static final Parameter<String> ENTRY = Parameter.text("entry", "", "The tracker's name there.");
    private static final Parameter<Double> TIMEOUT = Parameter.number(
                    "timeout", 0, 0, 1e6, "The longest wait for one answer; 0 takes the entry's, or else 30.")
            .in("seconds");

    @Override
    public String id() {
        return "trax";
    }

    @Override
    public String help() {
        return "Any tracker that is wired for the VOT toolkit. With --registry trackers.ini, its name there is its id.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REGISTRY, ENTRY, TIMEOUT);
    }

    /** The entry's arg_ values. */
    @Override
    public List<Parameter<?>> furtherParameters(Map<String, ?> changes) {
        Map<String, String> arguments = new TreeMap<>();
        try {
            arguments.putAll(entry(
                            Objects.toString(changes.get(REGISTRY.name()), ""),
                            Objects.toString(changes.get(ENTRY.name()), ""))
                    .arguments());
        } catch (InputException unreadable) {
            // A run will say why.
            changes.keySet().stream()
                    .filter(name -> !name.startsWith("segmenter"))
                    .forEach(name -> arguments.put(name, ""));
        }
        parameters().forEach(own -> arguments.remove(own.name()));
        return arguments.entrySet().stream()
                .<Parameter<?>>map(
                        each -> Parameter.text(each.getKey(), each.getValue(), "Its arg_" + each.getKey() + "."))
                .toList();
    }

    @Override
    public Sharing share(List<String> gpus) {
        return WorkerPool.share(gpus);
    }

    @Override
    public boolean startsProgram() {
        return true;
    }

    @Override
    public String revision(Settings settings) {
        return entry(settings).revision();
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        RegistryEntry entry = entry(settings);
        double timeout = settings.get(TIMEOUT) > 0 ? settings.get(TIMEOUT) : entry.timeout();
        Map<String, String> arguments = entry.arguments();
        arguments.replaceAll((name, value) ->
                parameters().stream().anyMatch(own -> own.name().equals(name))
                        ? value
                        : String.valueOf(settings.asMap().get(name)));
        if (!entry.isPythonClass()) {
            return new TraxTracker(entry, arguments, context.seed(), timeout);
        }
        Map<String, String> values = entry.values();
        return new PythonTracker(
                entry.name(),
                PythonClass.prepared(
                        WorkerPool.take(entry, () -> new PythonWorker(entry, entry.name(), entry.process())),
                        Map.of(
                                "kind",
                                "vot",
                                "source",
                                entry.text(),
                                "seed",
                                context.seed(),
                                "arguments",
                                arguments,
                                "untyped",
                                List.of(),
                                "convert",
                                values.getOrDefault("convert", ""),
                                "initialize_method",
                                values.getOrDefault("initialize_method", "init"),
                                "update_method",
                                values.getOrDefault("update_method", "update")),
                        timeout,
                        context),
                timeout);
    }

    private static RegistryEntry entry(Settings settings) {
        return entry(settings.get(REGISTRY), settings.get(ENTRY));
    }

    private static RegistryEntry entry(String registry, String name) {
        if (registry.isEmpty()) {
            throw new InputException(
                    "trax needs a registry; give --registry trackers.ini, and a tracker's name there as its id");
        }
        return RegistryEntry.read(Path.of(registry).toAbsolutePath(), name);
    }
}
