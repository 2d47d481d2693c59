package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Metric;
import org.pursuit.api.ModelPlugin;
import org.pursuit.api.Part;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.RecipeEngine;
import org.pursuit.filter.Recipes;
import org.pursuit.models.ModelNeeds;
import org.pursuit.models.ModelStore;
import org.pursuit.scenes.stress.Stress;

/**
 * Tells when the code behind a run has changed, from jars' checksums. A jar stands on its packed libraries, on the modules
 * that it declares, and on every plugin whose id its classes spell out, since it may look that one up.
 */
final class CodeRevision {
    private CodeRevision() {}

    /** It also fails if a model is missing, before any run is started. */
    static String of(TrackerVariant variant, BackendPlugin backend, Plugins plugins) {
        TrackerPlugin tracker = variant.plugin();
        List<Object> used = new ArrayList<>(List.of(backend, tracker));
        String text = tracker.id();
        Set<String> named = new HashSet<>();
        Settings settings = variant.settings(plugins);
        settings.asMap().values().stream()
                .filter(String.class::isInstance)
                .forEach(value -> named.addAll(List.of(
                        value.toString().replaceAll("[^,=]*[./\\\\][^,=]*", "").split("[^\\w-]+", -1))));
        if ("auto".equals(variant.changes().get(SegmenterPlugin.CHOICE.name()))) {
            used.add(plugins.get(SegmenterPlugin.class, "colour"));
        }
        if (tracker instanceof RecipeTracker composed) {
            List<Part> parts = Recipes.completed(composed.recipe()).parts();
            parts.forEach(part -> used.add(
                    Recipes.visibleTo(composed, plugins).get(part.kind().type(), part.id())));
            used.add(new RecipeEngine());
            text += parts;
        }
        if (tracker instanceof ComposedTracker scripted && scripted.base() != null) {
            used.add(scripted.base());
        }
        List<Plugin> others = Stream.of(PluginKind.values())
                .flatMap(kind -> plugins.all(kind.type()).stream())
                .map(Plugin.class::cast)
                .filter(plugin -> !(plugin instanceof Metric || plugin instanceof ModelPlugin))
                .toList();
        others.stream().filter(plugin -> named.contains(plugin.id())).forEach(used::add);
        List<String> models = new ArrayList<>(ModelNeeds.of(
                tracker,
                settings,
                tracker instanceof RecipeTracker composed ? Recipes.visibleTo(composed, plugins) : plugins));
        // A setting may choose a detector. A tracker's id in it is more likely the name of a network or a folder.
        others.stream()
                .filter(plugin -> named.contains(plugin.id()) && !(plugin instanceof TrackerPlugin))
                .forEach(plugin -> models.addAll(plugin.models()));
        ModelStore store = ModelStore.atHome(plugins);
        store.require(models);
        return text
                + models.stream().map(store::named).map(store::digests).toList()
                + checksums(used.stream().map(Object::getClass), others);
    }

    /** The code that reads or renders a clip. */
    static String of(Class<?> reader) {
        return checksums(Stream.of(reader, Stress.class), List.of());
    }

    /** With no jar, as among loose classes, the release's number has to do. */
    private static String checksums(Stream<Class<?>> code, List<Plugin> others) {
        Deque<Path> waiting =
                code.flatMap(type -> CodeJar.of(type).stream()).collect(Collectors.toCollection(ArrayDeque::new));
        Set<Path> reached = new HashSet<>();
        Set<String> checksums = new TreeSet<>(Set.of(Version.CURRENT));
        while (!waiting.isEmpty()) {
            Path file = waiting.remove();
            if (reached.add(file)) {
                CodeJar jar = CodeJar.read(file);
                checksums.add(jar.checksum());
                waiting.addAll(jar.needs());
                others.stream()
                        // Every run stands on the API, which names only the segmenter that "auto" means.
                        .filter(plugin -> jar.ids().contains(plugin.id())
                                && !CodeJar.of(Plugin.class).equals(Optional.of(file)))
                        .flatMap(plugin -> CodeJar.of(plugin.getClass()).stream())
                        .forEach(waiting::add);
            }
        }
        return checksums.toString();
    }
}
