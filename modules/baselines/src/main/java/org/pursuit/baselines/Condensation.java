package org.pursuit.baselines;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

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
                .prior("constant-velocity", "")
                .feature("contour", "")
                .set("spread", 0.21)
                .set("scale-spread", 0.005)
                .set("velocity-rate", 0.055);
    }
}
