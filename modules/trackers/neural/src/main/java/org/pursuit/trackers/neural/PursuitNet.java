package org.pursuit.trackers.neural;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;

/** The network fits the shape. The features that learn as they go tell the target from its look-alikes, and say when it is hidden. */
@ServiceProvider(service = TrackerPlugin.class)
public final class PursuitNet implements RecipeTracker {
    @Override
    public String id() {
        return "pursuit-net";
    }

    @Override
    public String help() {
        return "A Siamese network with the default tracker's parts; regains a lost target, and doubts when a look-alike is near; needs the model nanotrack.";
    }

    @Override
    public List<String> models() {
        return List.of("nanotrack");
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("peaks", Map.of("scale-spread", 0))
                .prior("random-walk", Map.of("share", 0.1, "spread", 0.8, "scale-spread", 0))
                .prior("constant-velocity", Map.of("share", 0.1, "velocity-rate", 0.3, "scale-spread", 0))
                .prior("memory", Map.of("share", 0.05))
                .prior("re-detection", Map.of("share", 0.25, "doubt", 0.6, "budget", 16_000, "scale-spread", 0))
                .feature("siamese", Map.of("weight", 4, "passes", 4))
                .feature("correlation", Map.of("weight", 3, "scale-gain", 0))
                .feature("segmentation", Map.of("weight", 1.5, "fit", 0.2))
                .feature("depth", Map.of("weight", 2))
                .occlusion(Map.of("level", 0.6, "probation", 0, "refinements", 0))
                .set("particles", 200)
                .set("estimator", "mode")
                .set("fusion", "regularised")
                .set("learn-above", 0.35);
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }
}
