package org.pursuit.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.Plugin;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/**
 * A tracker that was put together at run time.
 *
 * @param base the tracker that it varies, whose own parameters it keeps
 * @param revision text that changes when its own parts do, or none if that cannot be told
 */
public record ComposedTracker(
        String id,
        Recipe recipe,
        @Nullable RecipeTracker base,
        List<Plugin> ownParts,
        Supplier<Optional<String>> revision)
        implements ArrangedTracker {
    /** One with no parts of its own. */
    public ComposedTracker(String id, Recipe recipe, @Nullable RecipeTracker base) {
        this(id, recipe, base, List.of(), () -> Optional.of(""));
    }

    @Override
    public String help() {
        return "Composed of " + recipe.parts().stream().map(Part::name).collect(Collectors.joining(", ")) + ".";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return base == null ? List.of() : base.parameters();
    }

    /** What the script or the user has set stays as it is. */
    @Override
    public Map<String, ?> impliedDefaults(Settings chosen) {
        if (base == null) {
            return Map.of();
        }
        Map<String, Object> inherited = base.recipe().defaults();
        Map<String, Object> implied = new HashMap<>(base.impliedDefaults(chosen));
        implied.keySet().removeIf(name -> !Objects.equals(recipe.defaults().get(name), inherited.get(name)));
        return implied;
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        boolean inherited = base != null
                && base.recipe().parts().stream().anyMatch(part -> part.id().equals(feature.id()));
        return base == null || !inherited || base.uses(feature, settings, first);
    }

    @Override
    public boolean findsTarget() {
        return base != null && base.findsTarget();
    }

    @Override
    public Tracker arrange(FilterFactory parts) {
        return parts.arrangedAs(base);
    }
}
