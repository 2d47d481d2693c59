package org.pursuit.api;

import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;

/**
 * A tracker that is the shared particle filter in some arrangement. It offers its parts' parameters as its own, and a
 * script can vary it with {@code from:}. A setting that no part has fails the tracker's contract suite.
 */
public interface RecipeTracker extends TrackerPlugin {
    Recipe recipe();

    /** Whether a feature of the recipe takes part in a run, given the settings and the first frame. */
    default boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return true;
    }

    @Override
    default List<Parameter<?>> parameters(Plugins installed) {
        return engine().parameters(this, installed);
    }

    @Override
    default boolean usesDepth(Plugins installed) {
        return recipe().parts(PluginKind.FEATURE).stream()
                .flatMap(part -> installed.find(FeaturePlugin.class, part.id()).stream())
                .anyMatch(FeaturePlugin::needsDepth);
    }

    @Override
    default Tracker create(Settings settings, Context context) {
        return engine().create(this, settings, context);
    }

    private static Engine engine() {
        return Objects.requireNonNull(
                Lookup.getDefault().lookup(Engine.class), "the particle filter's module is not on the class path");
    }

    /** What runs recipes. Pursuit provides it; a plugin neither calls nor implements it. */
    interface Engine {
        List<Parameter<?>> parameters(RecipeTracker tracker, Plugins installed);

        Tracker create(RecipeTracker tracker, Settings settings, Context context);
    }
}
