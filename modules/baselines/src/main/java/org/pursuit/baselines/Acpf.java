package org.pursuit.baselines;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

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
                .prior("constant-velocity", "")
                .feature("kernel-colour", "")
                .set("spread", 0.4)
                .set("scale-spread", 0.004)
                .set("velocity-rate", 0.07);
    }
}
