package org.pursuit.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/** What a recipe means to the filter: its parameters, its state, and the parts that it leaves unsaid. */
public final class Recipes {
    /** The alpha of M-PFDMA's equation 3. */
    private static final double DETECTION_SHARE = 0.15;

    private Recipes() {}

    /** The installed plugins, with the closures that a scripted tracker brings. */
    public static Plugins visibleTo(RecipeTracker tracker, Plugins installed) {
        return tracker instanceof ComposedTracker composed ? installed.with(composed.ownParts()) : installed;
    }

    /** A recipe without some parts and their defaults. */
    public static Recipe without(Recipe recipe, Predicate<Part> unwanted, Plugins plugins) {
        Map<String, Object> kept = new HashMap<>(recipe.defaults());
        recipe.parts().stream()
                .filter(unwanted)
                .forEach(part ->
                        parametersOf(recipe, part, plugins).forEach(parameter -> kept.remove(parameter.name())));
        return new Recipe(recipe.parts().stream().filter(unwanted.negate()).toList(), kept);
    }

    /** A recipe as a tracker can run it: with a prior to move by, and one that follows its detectors. */
    public static Recipe completed(Recipe recipe) {
        Recipe moving = recipe.parts(PluginKind.PRIOR).stream()
                        .allMatch(part -> part.id().equals("detection"))
                ? recipe.prior("random-walk")
                : recipe;
        boolean unheard = !recipe.parts(PluginKind.DETECTOR).isEmpty()
                && recipe.parts().stream().noneMatch(part -> part.id().startsWith("detection"));
        return unheard ? moving.prior("detection", Map.of("share", DETECTION_SHARE)) : moving;
    }

    /** The filter's parameters, then each part's, with the recipe's defaults. */
    public static List<Parameter<?>> parameters(Recipe recipe, Plugins plugins) {
        List<Parameter<?>> declared = new ArrayList<>(ParticleFilter.PARAMETERS);
        recipe.parts().forEach(part -> declared.addAll(parametersOf(recipe, part, plugins)));
        if (!recipe.parts(PluginKind.DETECTOR).isEmpty()) {
            declared.addAll(List.of(DetectorSchedule.CHOICE, DetectorSchedule.CHOICE_SETTINGS));
        }
        declared.addAll(Stability.PARAMETERS);
        declared.addAll(Fusion.PARAMETERS);
        declared.addAll(OcclusionFlag.PARAMETERS);
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : declared) {
            if (!names.add(parameter.name())) {
                throw new InputException("two parts have the parameter '" + parameter.name()
                        + "'; give one of them another label with as:");
            }
        }
        Map<String, Object> values = Settings.of(declared, recipe.defaults()).asMap();
        declared.replaceAll(parameter -> parameter.withDefault(Objects.requireNonNull(values.get(parameter.name()))));
        return declared;
    }

    /** What its particles hold. */
    static StateKind state(Recipe recipe, Plugins plugins) {
        return recipe.parts(PluginKind.FEATURE).stream()
                .map(part -> plugins.get(FeaturePlugin.class, part.id()).state())
                .max(Comparator.naturalOrder())
                .orElse(StateKind.BOX);
    }

    /** A prior has a share only if the recipe gives it one. The others split what is left. */
    static boolean hasShare(Recipe recipe, Part prior) {
        return recipe.defaults().containsKey(prior.prefix() + PriorMixture.SHARE.name());
    }

    private static List<Parameter<?>> parametersOf(Recipe recipe, Part part, Plugins plugins) {
        Plugin plugin = plugins.get(part.kind().type(), part.id());
        List<Parameter<?>> own = new ArrayList<>(plugin.parameters());
        if (part.kind() == PluginKind.FEATURE) {
            own.add(FeatureLikelihood.WEIGHT);
            own.add(FeatureLikelihood.SIGMA.withDefault(((FeaturePlugin) plugin).sigma()));
            if (((FeaturePlugin) plugin).proposes()) {
                own.add(FeatureLikelihood.PROPOSE);
            }
        } else if (part.kind() == PluginKind.DETECTOR) {
            own.addAll(List.of(DetectorSchedule.EVERY, DetectorSchedule.EVERY_LOST));
        } else if (hasShare(recipe, part)) {
            own.addAll(List.of(PriorMixture.SHARE, PriorMixture.TAKEOVER));
        }
        own.replaceAll(parameter -> parameter.prefixed(part.prefix()));
        return own;
    }
}
