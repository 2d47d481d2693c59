package org.pursuit.trackers.rbpf;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;

/**
 * "Rao-Blackwellized particle filtering with Gaussian mixture models for robust visual tracking". The filter samples
 * position and scale by (5); {@link HogMixtures} filters each particle's appearance in closed form, (6) to (15).
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Rbpf implements RecipeTracker {
    @Override
    public String id() {
        return "rbpf";
    }

    @Override
    public String help() {
        return "Each particle learns its own HOG mixtures; fast, good on faces and changing light, poor on tumbling shapes.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY.prior("uniform-walk", Map.of("as", "")).feature("hog-mixture", Map.of("as", ""));
    }
}
