package org.pursuit.filter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Context;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Part;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/** Makes the working parts of a recipe for one run. */
public record FilterFactory(RecipeTracker tracker, Settings settings, Context context) {
    /** A new filter, for one target. */
    public ParticleFilter filter() {
        return new ParticleFilter(this);
    }

    public DetectorSchedule detectors() {
        return new DetectorSchedule(recipe(), plugins(), settings, context);
    }

    public PriorMixture priors() {
        return new PriorMixture(recipe(), plugins(), settings, context);
    }

    /** The plain filter on one target. */
    public Tracker single() {
        return new SingleTarget(filter(), detectors());
    }

    /** Whether a feature that is switched on proposes candidates. */
    public static boolean proposes(RecipeTracker tracker, Settings settings) {
        return tracker.recipe().parts(PluginKind.FEATURE).stream()
                .map(part -> settings.under(part.prefix()))
                .anyMatch(own -> own.get(FeatureLikelihood.WEIGHT) > 0 && FeatureLikelihood.proposes(own));
    }

    /** Makes the features that are in use, for so many particles. The caller closes what is in the list, also after a failure. */
    public void addFeatures(Frame first, int particles, List<FeatureLikelihood> features) {
        for (Part part : recipe().parts(PluginKind.FEATURE)) {
            FeaturePlugin plugin = plugins().get(FeaturePlugin.class, part.id());
            Settings own = settings.under(part.prefix());
            if (tracker.uses(plugin, settings, first) && own.get(FeatureLikelihood.WEIGHT) > 0) {
                if (plugin.needsDepth() && !first.hasDepth()) {
                    throw new InputException("feature '" + part.id()
                            + "' needs depth, and this footage has none; use RGB-D input, or leave the feature out");
                }
                features.add(new FeatureLikelihood(part.name(), plugin.create(own, context), own, particles));
            }
        }
        if (features.isEmpty()) {
            throw new InputException("tracker '" + tracker.id() + "' has no feature in use; give one a weight above 0");
        }
    }

    Recipe recipe() {
        return Recipes.completed(tracker.recipe());
    }

    Plugins plugins() {
        return Recipes.visibleTo(tracker, context.plugins());
    }

    /** Puts the parts to work in a tracker's own loop, if it has one, and otherwise on a single target. */
    Tracker arrangedAs(@Nullable RecipeTracker model) {
        return model instanceof ArrangedTracker arranged ? arranged.arrange(this) : single();
    }
}
