package org.pursuit.filter;

import java.util.Map;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;

/** A paper's tracker. It has our additions by default, and one setting gives the published method. */
public interface PaperTracker extends RecipeTracker {
    Parameter<Boolean> AS_PUBLISHED = Parameter.flag(
            "as-published",
            false,
            "Turns off all that we have added to the paper's method, and takes constants that are tuned for that form.");

    /** The settings that the published form changes. */
    Recipe published();

    @Override
    default Map<String, ?> impliedDefaults(Settings chosen) {
        return chosen.get(AS_PUBLISHED) ? published().defaults() : Map.of();
    }
}
