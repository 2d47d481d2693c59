package org.pursuit.filter;

import org.jspecify.annotations.Nullable;
import org.pursuit.api.Context;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/** Makes the working parts of a recipe for one run. */
public record FilterFactory(RecipeTracker tracker, Settings settings, Context context) {
    /** A new filter, for one target. */
    public ParticleFilter filter() {
        return new ParticleFilter(tracker, settings, context);
    }

    public DetectorSchedule detectors() {
        return new DetectorSchedule(
                Recipes.completed(tracker.recipe()), Recipes.visibleTo(tracker, context.plugins()), settings, context);
    }

    /** Puts the parts to work in a tracker's own loop, if it has one, and otherwise on a single target. */
    Tracker arrangedAs(@Nullable RecipeTracker model) {
        return model instanceof ArrangedTracker arranged
                ? arranged.arrange(this)
                : new SingleTarget(filter(), detectors());
    }
}
