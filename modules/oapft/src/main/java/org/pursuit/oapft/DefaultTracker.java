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
        return "The default: colour, gradients, a template and any depth, with an occlusion flag; start here.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("constant-velocity")
                .prior("random-walk")
                .set("random-walk.share", 0.4)
                .set("random-walk.spread", 0.45)
                .feature("colour")
                .feature("hog")
                .set("hog.bins", 16)
                .feature("template")
                .feature("depth")
                .set("fusion", "regularised")
                .set("occlusion", true)
                .set("estimator", "mode");
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }
}
