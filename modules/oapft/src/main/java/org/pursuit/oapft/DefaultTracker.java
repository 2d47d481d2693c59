package org.pursuit.oapft;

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
        return "The default: colour, gradients and any depth, with a wide search and an occlusion flag; start here.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("constant-velocity")
                .set("constant-velocity.scale-spread", 0.006)
                .prior("random-walk")
                .set("random-walk.share", 0.35)
                .set("random-walk.spread", 0.55)
                .set("random-walk.scale-spread", 0.006)
                .feature("colour")
                .set("colour.weight", 2)
                .feature("hog")
                .set("hog.weight", 3)
                .set("hog.bins", 16)
                .set("hog.cells", 5)
                .feature("depth")
                .feature("shape")
                .set("shape.weight", 0.7)
                .feature("projection")
                .set("projection.weight", 0.6)
                .set("fusion", "regularised")
                .set("estimator", "mode")
                .set("learn-above", 0.6)
                .set("occlusion", true)
                .set("occlusion.level", 0.55);
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }
}
