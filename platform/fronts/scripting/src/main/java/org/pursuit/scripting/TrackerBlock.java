package org.pursuit.scripting;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Part;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.Recipes;

/** The words inside {@code tracker('name') { ... }}. */
public final class TrackerBlock {
    private final Session session;
    private final @Nullable RecipeTracker base;
    private final List<Plugin> ownParts = new ArrayList<>();
    private final Map<String, Object> changes = new LinkedHashMap<>();
    private Recipe recipe = Recipe.EMPTY;

    TrackerBlock(Session session, @Nullable TrackerVariant from) {
        this.session = session;
        if (from == null) {
            base = null;
        } else if (from.plugin() instanceof RecipeTracker original) {
            if (original instanceof ComposedTracker composed) {
                base = composed.base();
                ownParts.addAll(composed.ownParts());
            } else {
                base = original;
            }
            recipe = Recipes.completed(original.recipe());
            set(from.changes());
        } else {
            throw new InputException(
                    "'" + from.name()
                            + "' is no particle filter, so it has no parts; change its parameters with tracker(id, name: value)");
        }
    }

    public void prior(Object prior) {
        prior(Map.of(), prior);
    }

    public void prior(Map<?, ?> settings, Object prior) {
        add(PluginKind.PRIOR, prior, settings);
    }

    public void prior(String name, Closure<?> body) {
        prior(Map.of(), name, body);
    }

    public void prior(Map<?, ?> settings, String name, Closure<?> body) {
        prior(settings, new ClosurePrior(name, body));
    }

    public void feature(Object feature) {
        feature(Map.of(), feature);
    }

    public void feature(Map<?, ?> settings, Object feature) {
        add(PluginKind.FEATURE, feature, settings);
    }

    public void feature(String name, Closure<?> body) {
        feature(Map.of(), name, body);
    }

    public void feature(Map<?, ?> settings, String name, Closure<?> body) {
        feature(settings, new ClosureFeature(name, body));
    }

    public void detector(Object detector) {
        detector(Map.of(), detector);
    }

    public void detector(Map<?, ?> settings, Object detector) {
        add(PluginKind.DETECTOR, detector, settings);
    }

    public void detector(String name, Closure<?> body) {
        detector(Map.of(), name, body);
    }

    public void detector(Map<?, ?> settings, String name, Closure<?> body) {
        detector(settings, new ClosureDetector(name, body));
    }

    public void fusion(String rule) {
        fusion(Map.of(), rule);
    }

    public void fusion(Map<?, ?> settings, String rule) {
        put("fusion", rule);
        putAll("fusion.", settings);
    }

    public void occlusion() {
        occlusion(true);
    }

    public void occlusion(boolean on) {
        put("occlusion", on);
    }

    public void occlusion(Map<?, ?> settings) {
        occlusion(true);
        putAll("occlusion.", settings);
    }

    public void particles(Number count) {
        put("particles", count);
    }

    /** Any parameter, by its full name. */
    public void set(Map<?, ?> settings) {
        putAll("", settings);
    }

    /** Drops parts of the tracker that is being varied. */
    public void without(String... names) {
        for (String name : names) {
            Predicate<Part> named =
                    part -> part.name().equals(name) || part.id().equals(name);
            if (recipe.parts().stream().noneMatch(named)) {
                throw InputException.unknown(
                        "part", name, recipe.parts().stream().map(Part::name).toList());
            }
            recipe = Recipes.without(recipe, named, plugins());
        }
    }

    TrackerVariant build(String name) {
        if (recipe.parts(PluginKind.FEATURE).isEmpty()) {
            throw new InputException("tracker '" + name
                    + "' has no feature; add one, as in feature 'colour', or vary another tracker with from:");
        }
        List<Plugin> closures = List.copyOf(ownParts);
        // With no closures, a Slurm node rebuilds it from its recipe, and must come to the same key.
        Supplier<Optional<String>> revision = () -> closures.isEmpty()
                ? Optional.of("")
                : ClosureState.of(closures.stream()
                        .map(part -> ((ClosurePart) part).body())
                        .toList());
        TrackerVariant variant = new TrackerVariant(
                        new ComposedTracker(name, Recipes.completed(recipe), base, closures, revision))
                .with(changes);
        variant.settings(session.environment().plugins());
        return variant;
    }

    private void add(PluginKind kind, Object given, Map<?, ?> settings) {
        Plugin plugin = session.plugin(kind.type(), given, ownParts);
        if (plugin instanceof ClosurePart && !ownParts.contains(plugin)) {
            ownParts.add(plugin);
        }
        Map<String, Object> values = Arguments.settings(settings);
        Object label = values.remove("as");
        // Naming a part that is already there changes its settings.
        Part part = label != null
                ? new Part(kind, plugin.id(), label.toString())
                : recipe.parts(kind).stream()
                        .filter(each -> each.name().equals(plugin.id()))
                        .findFirst()
                        .orElse(new Part(kind, plugin.id(), plugin.id()));
        recipe = recipe.with(part);
        // A feature that the base holds switched off is wanted, now that it is named.
        if (recipe.defaults().get(part.prefix() + "weight") instanceof Number weight && weight.doubleValue() == 0) {
            values.putIfAbsent("weight", 1);
        }
        putAll(part.prefix(), values);
        Recipes.parameters(recipe, plugins());
    }

    private void putAll(String prefix, Map<?, ?> settings) {
        Arguments.settings(settings).forEach((name, value) -> put(prefix + name, value));
    }

    /** Each value is checked at once, so that an error names its own line. */
    private void put(String name, Object value) {
        if (base != null
                && base.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(name))) {
            changes.put(name, value);
        } else {
            recipe = recipe.set(name, value.toString());
            Recipes.parameters(Recipes.completed(recipe), plugins());
        }
    }

    private Plugins plugins() {
        return session.environment().plugins().with(ownParts);
    }
}
