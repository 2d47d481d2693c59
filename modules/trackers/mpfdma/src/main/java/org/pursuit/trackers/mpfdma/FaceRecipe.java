package org.pursuit.trackers.mpfdma;

import java.util.List;
import java.util.Map;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.Tracker;
import org.pursuit.filter.ArrangedTracker;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.PaperTracker;
import org.pursuit.filter.SingleTarget;

/**
 * Mikami et al., "Enhancing memory-based particle filter with detection-based memory acquisition for robustness under
 * severe occlusion". The paper's three filters share all of this, and differ in their priors alone.
 */
public abstract class FaceRecipe implements ArrangedTracker, PaperTracker {
    /** Equation 3. */
    static final double ALPHA = 0.15;

    private static final Parameter<String> FIRST_DETECTOR = Parameter.text(
            "first-detector",
            "isc-cascade",
            "The detector of the first face, where a false alarm would cost the whole run.");

    private static final Parameter<Boolean> IDENTITY =
            Parameter.flag("identity", true, "Whether it refuses a face that looks like another person's.");

    FaceRecipe() {}

    /** The observation, the detectors' prior with some share, and one other prior. The template checks every find, so the detector may be bold. */
    static Recipe filter(String prior, double detectionShare) {
        return Recipe.EMPTY
                .detector("isc", Map.of("every", 8, "every-lost", 1, "threshold", -5, "most", 8))
                .feature("sparse-template")
                .feature(
                        "sparse-template",
                        Map.of(
                                "as", "coarse", "radius", 0.15, "points", 128, "weight", 0.7, "unseen", 0.48, "anchor",
                                0.3))
                .prior(prior, Map.of("spread", 0.06, "scale-spread", 0.015, "tail", 0.3))
                .prior(
                        "detection",
                        Map.of(
                                "share",
                                detectionShare,
                                "takeover",
                                detectionShare > 0 ? 0.4 : 0,
                                "spread",
                                0.05,
                                "scale-spread",
                                0.07,
                                "angle-spread",
                                9))
                .set("particles", 2000)
                .set("polish", 8)
                .set("stable-above", 0.33)
                .set("regain-above", 0.49)
                .set("learn-above", 0.4);
    }

    static Recipe withMemory(double detectionShare) {
        return filter("memory", detectionShare)
                .prior("memory", Map.of("recency", 1, "store-above", 0.44, "widen", 0.08));
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of(AS_PUBLISHED, FIRST_DETECTOR, IDENTITY);
    }

    /** One template, which is coarser than ours because 2,000 particles seldom lie on its peak, and one threshold of stability. */
    @Override
    public Recipe published() {
        Recipe plain = Recipe.EMPTY
                .set("identity", false)
                .set("polish", 0)
                .set("coarse.weight", 0)
                .set("detection.takeover", 0)
                .set("regain-above", 0)
                .set("stable-above", 0.4)
                .set("isc.every", 2)
                .feature("sparse-template", Map.of("radius", 0.1, "points", 500, "unseen", 0.6, "sigma", 0.004))
                .prior("detection", Map.of("spread", 0.04, "angle-spread", 13))
                .prior("memory", Map.of("widen", 0, "store-above", 0.44, "carry", 0.8));
        Map<String, Double> steps = Map.of("spread", 0.06, "scale-spread", 0.01, "angle-spread", 5.0, "tail", 0.1);
        return plain.prior("memory", steps).prior("random-walk", steps);
    }

    @Override
    public final boolean findsTarget() {
        return true;
    }

    @Override
    public final Tracker arrange(FilterFactory parts) {
        return new FaceTracker(
                new SingleTarget(
                        parts.filter(),
                        parts.detectors(),
                        parts.settings().get(IDENTITY)
                                ? new FaceIdentity(parts.context())
                                : new SingleTarget.Identity() {}),
                parts.context().detector(parts.settings().get(FIRST_DETECTOR)));
    }
}
