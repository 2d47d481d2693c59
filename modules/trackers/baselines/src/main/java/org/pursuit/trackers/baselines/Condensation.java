package org.pursuit.trackers.baselines;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;

/** Isard and Blake, "Condensation: conditional density propagation for visual tracking". */
@ServiceProvider(service = TrackerPlugin.class)
public final class Condensation implements RecipeTracker {
    @Override
    public String id() {
        return "condensation";
    }

    @Override
    public String help() {
        return "Edges along the normals of an outline; suits rigid shapes on a plain background, confused by clutter.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior(
                        "constant-velocity",
                        Map.of("as", "", "spread", 0.21, "scale-spread", 0.005, "velocity-rate", 0.055))
                .feature("contour", Map.of("as", ""));
    }
}
