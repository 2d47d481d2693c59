package org.pursuit.mpfdma;

import java.util.List;
import org.pursuit.api.Parameter;
import org.pursuit.api.Tracker;
import org.pursuit.filter.Assembly;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;
import org.pursuit.filter.SingleTarget;

/**
 * Mikami et al., "Enhancing memory-based particle filter with detection-based memory acquisition for robustness under
 * severe occlusion". The paper's three filters share all of this, and differ in their priors alone.
 */
public abstract class FaceRecipe implements RecipeTracker {
    /** Equation 3. */
    static final double ALPHA = 0.15;

    private static final Parameter<String> FIRST_DETECTOR = Parameter.text(
            "first-detector",
            "isc-cascade",
            "The detector of the first face, where a false alarm would cost the whole run.");

    FaceRecipe() {}

    /** The template checks every find, so the detector may be bold. */
    private static Recipe detectors() {
        return Recipe.EMPTY
                .detector("isc")
                .set("isc.every", 8)
                .set("isc.every-lost", 1)
                .set("isc.threshold", -5)
                .set("isc.most", 8);
    }

    /** The observation, the detectors' prior with some share, and one other prior. */
    static Recipe filter(String prior, double detectionShare) {
        return detectors()
                .set("particles", 2000)
                .feature("sparse-template")
                .feature("sparse-template", "coarse")
                .set("coarse.radius", 0.15)
                .set("coarse.points", 128)
                .set("coarse.weight", 0.7)
                .set("coarse.unseen", 0.48)
                .set("coarse.anchor", 0.3)
                .set("polish", 8)
                .set("stable-above", 0.33)
                .set("regain-above", 0.49)
                .set("learn-above", 0.4)
                .prior(prior)
                .set(prior + ".spread", 0.06)
                .set(prior + ".scale-spread", 0.015)
                .set(prior + ".tail", 0.3)
                .prior("detection")
                .set("detection.share", detectionShare)
                .set("detection.takeover", detectionShare > 0 ? 0.4 : 0)
                .set("detection.spread", 0.05)
                .set("detection.scale-spread", 0.07)
                .set("detection.angle-spread", 9);
    }

    static Recipe withMemory(double detectionShare) {
        return filter("memory", detectionShare)
                .set("memory.recency", 1)
                .set("memory.store-above", 0.44)
                .set("memory.widen", 0.08);
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of(FIRST_DETECTOR);
    }

    @Override
    public final boolean findsTarget() {
        return true;
    }

    @Override
    public final Tracker arrange(Assembly parts) {
        return new FaceTracker(
                new SingleTarget(parts.filter(), parts.detectors()),
                parts.context().detector(parts.settings().get(FIRST_DETECTOR)));
    }
}
