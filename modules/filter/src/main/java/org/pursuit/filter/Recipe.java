package org.pursuit.filter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/**
 * An arrangement of the particle filter, as plain data. Built-in and scripted trackers are both recipes.
 *
 * @param defaults the values that differ from the parts' own defaults, by full parameter name
 */
public record Recipe(List<Part> parts, Map<String, Object> defaults) {
    public static final Recipe EMPTY = new Recipe(List.of(), Map.of());

    /** The alpha of M-PFDMA's equation 3. */
    private static final double DETECTION_SHARE = 0.15;

    public Recipe {
        parts = List.copyOf(parts);
        defaults = Collections.unmodifiableMap(new TreeMap<>(defaults));
    }

    public Recipe prior(String id) {
        return with(new Part(PluginKind.PRIOR, id, id));
    }

    public Recipe prior(String id, String label) {
        return with(new Part(PluginKind.PRIOR, id, label));
    }

    public Recipe feature(String id) {
        return feature(id, id);
    }

    public Recipe feature(String id, String label) {
        return with(new Part(PluginKind.FEATURE, id, label));
    }

    public Recipe detector(String id) {
        return with(new Part(PluginKind.DETECTOR, id, id));
    }

    public Recipe with(Part part) {
        return parts.contains(part)
                ? this
                : new Recipe(Stream.concat(parts.stream(), Stream.of(part)).toList(), defaults);
    }

    public Recipe set(String name, Object value) {
        Map<String, Object> changed = new HashMap<>(defaults);
        changed.put(name, value);
        return new Recipe(parts, changed);
    }

    /** This recipe without some parts and their defaults. */
    public Recipe without(Predicate<Part> unwanted, Plugins plugins) {
        Map<String, Object> kept = new HashMap<>(defaults);
        parts.stream()
                .filter(unwanted)
                .forEach(part -> parametersOf(part, plugins).forEach(parameter -> kept.remove(parameter.name())));
        return new Recipe(parts.stream().filter(unwanted.negate()).toList(), kept);
    }

    public List<Part> parts(PluginKind kind) {
        return parts.stream().filter(part -> part.kind() == kind).toList();
    }

    /** This recipe as a tracker can run it: with a prior to move by, and one that follows its detectors. */
    public Recipe completed() {
        Recipe moving =
                parts(PluginKind.PRIOR).stream().allMatch(part -> part.id().equals("detection"))
                        ? prior("random-walk")
                        : this;
        boolean unheard = !parts(PluginKind.DETECTOR).isEmpty()
                && parts.stream().noneMatch(part -> part.id().startsWith("detection"));
        return unheard ? moving.prior("detection").set("detection.share", DETECTION_SHARE) : moving;
    }

    /** The filter's parameters, then each part's, with this recipe's defaults. */
    public List<Parameter<?>> parameters(Plugins plugins) {
        List<Parameter<?>> declared = new ArrayList<>(ParticleFilter.PARAMETERS);
        parts.forEach(part -> declared.addAll(parametersOf(part, plugins)));
        if (!parts(PluginKind.DETECTOR).isEmpty()) {
            declared.addAll(List.of(Detectors.CHOICE, Detectors.CHOICE_SETTINGS));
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
        Map<String, Object> values = Settings.of(declared, defaults).asMap();
        declared.replaceAll(parameter -> parameter.withDefault(Objects.requireNonNull(values.get(parameter.name()))));
        return declared;
    }

    /** What its particles hold. */
    StateKind state(Plugins plugins) {
        return parts(PluginKind.FEATURE).stream()
                .map(part -> plugins.get(FeaturePlugin.class, part.id()).state())
                .max(Comparator.naturalOrder())
                .orElse(StateKind.BOX);
    }

    /** A prior has a share only if the recipe gives it one. The others split what is left. */
    boolean hasShare(Part prior) {
        return defaults.containsKey(prior.prefix() + PriorMixture.SHARE.name());
    }

    private List<Parameter<?>> parametersOf(Part part, Plugins plugins) {
        Plugin plugin = plugins.get(part.kind().type(), part.id());
        List<Parameter<?>> own = new ArrayList<>(plugin.parameters());
        if (part.kind() == PluginKind.FEATURE) {
            own.add(Cue.WEIGHT);
            own.add(Cue.SIGMA.withDefault(((FeaturePlugin) plugin).sigma()));
        } else if (part.kind() == PluginKind.DETECTOR) {
            own.addAll(List.of(Detectors.EVERY, Detectors.EVERY_LOST));
        } else if (hasShare(part)) {
            own.addAll(List.of(PriorMixture.SHARE, PriorMixture.TAKEOVER));
        }
        own.replaceAll(parameter -> parameter.prefixed(part.prefix()));
        return own;
    }
}
