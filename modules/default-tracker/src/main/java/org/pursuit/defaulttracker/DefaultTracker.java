package org.pursuit.defaulttracker;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

/** The best arrangement of the installed parts that we know. Unlike a paper's tracker, it may change between releases. */
@ServiceProvider(service = TrackerPlugin.class)
public final class DefaultTracker implements RecipeTracker {
    @Override
    public String id() {
        return "pursuit";
    }

    @Override
    public String help() {
        return "The default: a correlation filter that says when the target is hidden, and finds it again; start here.";
    }

    @Override
    public Recipe recipe() {
        Recipe recipe = features(priors(Recipe.EMPTY))
                .set("particles", 200)
                .set("estimator", "mode")
                .set("fusion", "regularised")
                .set("learn-above", 0.6)
                .set("occlusion", true)
                .set("occlusion.level", 0.5)
                .set("occlusion.probation", 6)
                .set("occlusion.refinements", 0);
        // The correlation filter measures the size. Particles that walked in it would only blur that.
        for (String prior : List.of("peaks", "random-walk", "constant-velocity", "block-motion", "re-detection")) {
            recipe = recipe.set(prior + ".scale-spread", 0);
        }
        return recipe;
    }

    private static Recipe priors(Recipe recipe) {
        return recipe.prior("peaks")
                .prior("random-walk")
                .set("random-walk.share", 0.1)
                .set("random-walk.spread", 0.8)
                .prior("block-motion")
                .set("block-motion.share", 0.07)
                .set("block-motion.reach", 1.5)
                .prior("constant-velocity")
                .set("constant-velocity.share", 0.2)
                .set("constant-velocity.velocity-rate", 0.3)
                .prior("memory")
                .set("memory.share", 0.05)
                .prior("re-detection")
                .set("re-detection.share", 0.27)
                .set("re-detection.doubt", 0.75);
    }

    private static Recipe features(Recipe recipe) {
        return recipe.feature("correlation")
                .set("correlation.weight", 4)
                .feature("hog")
                .set("hog.weight", 2)
                .set("hog.bins", 8)
                .set("hog.resolution", 20)
                .set("hog.learning-rate", 0.02)
                .feature("foreground")
                .set("foreground.weight", 1.3)
                .feature("depth")
                .set("depth.weight", 2);
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }
}
