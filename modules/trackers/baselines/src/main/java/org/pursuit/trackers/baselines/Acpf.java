package org.pursuit.trackers.baselines;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;

/** Nummiaro, Koller-Meier and Van Gool, "An adaptive color-based particle filter". */
@ServiceProvider(service = TrackerPlugin.class)
public final class Acpf implements RecipeTracker {
    @Override
    public String id() {
        return "acpf";
    }

    @Override
    public String help() {
        return "An adaptive colour histogram; follows deforming shapes, confused by grey footage and like colours.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior(
                        "constant-velocity",
                        Map.of("as", "", "spread", 0.4, "scale-spread", 0.004, "velocity-rate", 0.07))
                .feature("kernel-colour", Map.of("as", ""));
    }
}
