package org.pursuit.trackers.defaulttracker;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.candidates.WeighedTracker;

/** The best arrangement of the installed parts that we know. Unlike a paper's tracker, it may change between releases. */
@ServiceProvider(service = TrackerPlugin.class)
public final class DefaultTracker implements WeighedTracker {
    @Override
    public String id() {
        return "pursuit";
    }

    @Override
    public String help() {
        return "The default: a correlation filter that fits its box to the target's outline, says when it is lost, and finds it again; start here.";
    }

    /** The correlation filter measures the size. Particles that walked in it would only blur that, so no prior has a scale-spread. */
    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("peaks", Map.of("scale-spread", 0))
                .prior("random-walk", Map.of("share", 0, "spread", 0.8, "scale-spread", 0))
                .prior("block-motion", Map.of("share", 0, "reach", 1.5, "scale-spread", 0))
                .prior("constant-velocity", Map.of("share", 0, "velocity-rate", 0.3, "scale-spread", 0))
                .prior("memory", Map.of("share", 0))
                .prior("re-detection", Map.of("share", 0.27, "doubt", 0.75, "budget", 16_000, "scale-spread", 0))
                .feature("correlation", Map.of("windows", 4))
                .feature("segmentation", Map.of("fit", 0.8))
                .feature("colour-layout")
                .feature("hog", Map.of("weight", 0, "bins", 8, "resolution", 20, "learning-rate", 0.02))
                .feature("foreground", Map.of("weight", 0))
                .feature("depth", Map.of("weight", 2))
                .occlusion(Map.of("level", 0.55, "probation", 4, "refinements", 0))
                .set("particles", 200)
                .set("estimator", "mode")
                .set("fusion", "regularised")
                .set("learn-above", 0.7);
    }

    @Override
    public String ownWeighing(Settings settings) {
        return "pursuit.csv";
    }
}
