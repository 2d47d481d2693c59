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
        return Recipe.EMPTY.prior("peaks").set("peaks.scale-spread", 0).set("particles", 200)
 .prior("random-walk").set("random-walk.share", 0.1).set("random-walk.spread", 0.8).set("random-walk.scale-spread", 0)
 .prior("block-motion").set("block-motion.share", 0.07).set("block-motion.scale-spread", 0).set("block-motion.reach", 1.5)
 .prior("constant-velocity", "v").set("v.share", 0.2).set("v.scale-spread", 0).set("v.velocity-rate", 0.3).prior("memory").set("memory.share", 0.05)
 .feature("correlation", "c").prior("re-detection", "r").set("r.share", 0.27).set("occlusion.caution", 0.08).set("occlusion.probation", 6).feature("hog").set("hog.bins", 8).set("hog.resolution", 20).set("c.weight", 4).set("hog.weight", 2).set("r.doubt", 0.75).set("fusion", "regularised").set("hog.learning-rate", 0.02).set("r.scale-spread", 0).feature("foreground", "f").set("f.weight", 2).set("learn-above", 0.6).set("estimator", "mode").set("occlusion", true).set("occlusion.refinements", 0).set("occlusion.level", 0.5); }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }
}
