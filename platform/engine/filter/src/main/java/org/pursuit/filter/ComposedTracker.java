package org.pursuit.filter;

import java.util.List;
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
 * @param revision text that changes when the code of its own parts does
 */
public record ComposedTracker(
        String id, Recipe recipe, @Nullable RecipeTracker base, List<Plugin> ownParts, String revision)
        implements ArrangedTracker {
    @Override
    public String help() {
        return "Composed of " + recipe.parts().stream().map(Part::name).collect(Collectors.joining(", ")) + ".";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return base == null ? List.of() : base.parameters();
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
