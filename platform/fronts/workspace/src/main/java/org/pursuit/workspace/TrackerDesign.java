package org.pursuit.workspace;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.experiments.RunRecord;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.Quoting;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.Recipes;

/**
 * A tracker as it was clicked together.
 *
 * @param base the installed tracker that it varies, or empty
 * @param dropped the names of the base's parts that it leaves out
 * @param changes the parameters that differ from their defaults
 */
public record TrackerDesign(
        String name, String base, List<Part> added, List<String> dropped, Map<String, String> changes) {
    /** What a further prior starts with. Without a share of its own, it would have no parameter for one. */
    private static final String SHARE = "0.25";

    public TrackerDesign {
        requireNonNull(name);
        requireNonNull(base);
        added = List.copyOf(added);
        dropped = List.copyOf(dropped);
        changes = Collections.unmodifiableMap(new TreeMap<>(changes));
    }

    public static TrackerDesign of(String tracker) {
        return new TrackerDesign(tracker, tracker, List.of(), List.of(), Map.of());
    }

    public static TrackerDesign of(TrackerVariant variant) {
        return new TrackerDesign(
                variant.name(),
                variant.plugin().id(),
                List.of(),
                List.of(),
                variant.changes().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> each.getValue().toString())));
    }

    /** A plain filter to start composing from. */
    public static TrackerDesign plain(String name) {
        return new TrackerDesign(
                name,
                "",
                List.of(
                        new Part(PluginKind.PRIOR, "random-walk", "random-walk"),
                        new Part(PluginKind.FEATURE, "colour", "colour")),
                List.of(),
                Map.of());
    }

    /** The design behind a stored run, if its tracker is installed. */
    static Optional<TrackerDesign> behind(RunRecord run, Plugins plugins) {
        return plugins.find(TrackerPlugin.class, run.source()).map(plugin -> {
            Map<String, String> changes = changes(run, plugin.parameters(plugins));
            try {
                changes = changes(run, plugins.parameters(plugin, changes));
            } catch (InputException outdated) {
                // A value that is no longer allowed is reported when the design is run.
            }
            return new TrackerDesign(run.tracker(), run.source(), List.of(), List.of(), changes);
        });
    }

    private static Map<String, String> changes(RunRecord run, List<Parameter<?>> parameters) {
        Map<String, String> changes = new TreeMap<>();
        for (Parameter<?> parameter : parameters) {
            Object usual = parameter.defaultValue();
            String used = run.stats()
                    .parameters()
                    .getOrDefault(parameter.name(), usual)
                    .toString();
            if (!used.equals(usual.toString())) {
                changes.put(parameter.name(), used);
            }
        }
        return changes;
    }

    public boolean isComposed() {
        return base.isEmpty() || !added.isEmpty() || !dropped.isEmpty();
    }

    /** Its name with its changes, as tables show it. */
    public String title() {
        return name.contains(":")
                ? name
                : name
                        + partsInTitle()
                        + changes.entrySet().stream()
                                .map(each -> ":" + each.getKey() + "=" + each.getValue())
                                .collect(Collectors.joining());
    }

    /** A name of the user's own needs none, but an installed tracker's id must not stand for other parts. */
    private String partsInTitle() {
        return !name.equals(base)
                ? ""
                : Stream.concat(
                                added.stream().map(part -> "+" + part.name()),
                                dropped.stream().map(part -> "-" + part))
                        .collect(Collectors.joining());
    }

    public TrackerVariant variant(Plugins plugins) {
        return new TrackerVariant(plugin(plugins)).with(changes).named(title());
    }

    public TrackerPlugin plugin(Plugins plugins) {
        TrackerPlugin installed = base.isEmpty() ? null : plugins.get(TrackerPlugin.class, base);
        if (installed != null && !isComposed()) {
            return installed;
        }
        Recipe recipe = inherited(plugins);
        for (Part part : added) {
            recipe = sharesParticles(part, plugins)
                    ? recipe.with(part).set(part.prefix() + "share", SHARE)
                    : recipe.with(part);
        }
        return new ComposedTracker(name + partsInTitle(), Recipes.completed(recipe), (RecipeTracker) installed);
    }

    /** The defaults that its changes imply, or none if it cannot be made. */
    public Map<String, ?> impliedDefaults(Plugins plugins) {
        try {
            TrackerPlugin plugin = plugin(plugins);
            return plugin.impliedDefaults(plugins.settings(plugin, changes));
        } catch (InputException partMissing) {
            return Map.of();
        }
    }

    public List<Part> parts(Plugins plugins) {
        return Stream.concat(inherited(plugins).parts().stream(), added.stream())
                .toList();
    }

    public TrackerDesign named(String newName) {
        return new TrackerDesign(newName, base, added, dropped, changes);
    }

    /** A value that is the default is no change. */
    public TrackerDesign set(Parameter<?> parameter, Object value) {
        Object accepted = parameter.accept(value);
        Map<String, String> all = new TreeMap<>(changes);
        all.compute(
                parameter.name(), (key, old) -> accepted.equals(parameter.defaultValue()) ? null : accepted.toString());
        return new TrackerDesign(name, base, added, dropped, all);
    }

    public TrackerDesign adding(PluginKind kind, String id, Plugins plugins) {
        String label = id;
        Set<String> taken = parts(plugins).stream().map(Part::name).collect(Collectors.toSet());
        for (int copy = 2; taken.contains(label); copy++) {
            label = id + "-" + copy;
        }
        return rearranged(
                Stream.concat(added.stream(), Stream.of(new Part(kind, id, label)))
                        .toList(),
                dropped,
                plugins);
    }

    public TrackerDesign dropping(Part part, Plugins plugins) {
        return added.contains(part)
                ? rearranged(added.stream().filter(each -> !each.equals(part)).toList(), dropped, plugins)
                : rearranged(
                        added,
                        Stream.concat(dropped.stream(), Stream.of(part.name())).toList(),
                        plugins);
    }

    /** Groovy that ends with this tracker in the variable "chosen". */
    public String script(Plugins plugins) {
        StringBuilder text = new StringBuilder();
        if (isComposed()) {
            text.append("def composed = tracker(" + Quoting.groovy(name + partsInTitle())
                    + (base.isEmpty() ? "" : ", from: " + Quoting.groovy(base)) + ") {\n");
            dropped.forEach(part -> text.append("    without " + Quoting.groovy(part) + "\n"));
            added.forEach(part -> text.append("    " + part.kind().id() + " " + Quoting.groovy(part.id())
                    + (part.label().equals(part.id()) ? "" : ", as: " + Quoting.groovy(part.label()))
                    + (sharesParticles(part, plugins) ? ", share: " + SHARE : "") + "\n"));
            text.append("}\n");
        }
        return text + "def chosen = tracker(" + (isComposed() ? "composed" : Quoting.groovy(base))
                + changes.entrySet().stream()
                        .map(each -> ", " + Quoting.groovy(each.getKey()) + ": "
                                + (each.getValue().matches("(0|[1-9]\\d*)(\\.\\d+)?|true|false")
                                        ? each.getValue()
                                        : Quoting.groovy(each.getValue())))
                        .collect(Collectors.joining())
                + ")\n";
    }

    private TrackerDesign rearranged(List<Part> nowAdded, List<String> nowDropped, Plugins plugins) {
        Map<String, String> kept = new TreeMap<>(changes);
        kept.keySet()
                .retainAll(plugins.settings(
                                new TrackerDesign(name, base, nowAdded, nowDropped, Map.of()).plugin(plugins), Map.of())
                        .asMap()
                        .keySet());
        return new TrackerDesign(name, base, nowAdded, nowDropped, kept);
    }

    private Recipe inherited(Plugins plugins) {
        return !base.isEmpty() && plugins.get(TrackerPlugin.class, base) instanceof RecipeTracker original
                ? Recipes.without(original.recipe(), part -> dropped.contains(part.name()), plugins)
                : Recipe.EMPTY;
    }

    private boolean sharesParticles(Part part, Plugins plugins) {
        return part.kind() == PluginKind.PRIOR
                && !parts(plugins).stream()
                        .filter(each -> each.kind() == PluginKind.PRIOR)
                        .findFirst()
                        .equals(Optional.of(part));
    }
}
