package org.pursuit.filter;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Context;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** A tracker that is the particle filter in some arrangement. */
public interface RecipeTracker extends TrackerPlugin {
    Recipe recipe();

    /** Parts that belong to this tracker alone, such as a script's closures. */
    default List<Plugin> ownParts() {
        return List.of();
    }

    /** Whether a feature of the recipe takes part in a run, given the settings and the first frame. */
    default boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return true;
    }

    @Override
    default List<Parameter<?>> parameters(Plugins installed) {
        List<Parameter<?>> all = new ArrayList<>(parameters());
        all.addAll(recipe().parameters(installed.with(ownParts())));
        return all;
    }

    @Override
    default boolean usesDepth(Plugins installed) {
        return recipe().parts(PluginKind.FEATURE).stream()
                .anyMatch(part -> installed
                        .with(ownParts())
                        .get(FeaturePlugin.class, part.id())
                        .needsDepth());
    }

    @Override
    default Tracker create(Settings settings, Context context) {
        return arrange(new Assembly(this, settings, context));
    }

    /** Puts the parts to work. A tracker that finds its own targets, or has several, overrides it. */
    default Tracker arrange(Assembly parts) {
        return new SingleTarget(parts.filter(), parts.detectors());
    }
}
