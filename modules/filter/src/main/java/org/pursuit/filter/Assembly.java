package org.pursuit.filter;

import org.pursuit.api.Context;
import org.pursuit.api.Settings;

/** Makes the working parts of a recipe for one run. */
public record Assembly(RecipeTracker tracker, Settings settings, Context context) {
    /** A new filter, for one target. */
    public ParticleFilter filter() {
        return new ParticleFilter(tracker, settings, context);
    }

    public Detectors detectors() {
        return new Detectors(tracker.recipe(), context.plugins().with(tracker.ownParts()), settings, context);
    }
}
