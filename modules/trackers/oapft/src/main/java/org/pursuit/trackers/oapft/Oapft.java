package org.pursuit.trackers.oapft;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.ArrangedTracker;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.PaperTracker;
import org.pursuit.filter.candidates.CalibratedTracker;
import org.pursuit.filter.candidates.WeighedTracker;

/**
 * Meshgi et al., "Occlusion aware particle filter tracker to handle complex and persistent occlusions". Algorithm 1 is
 * the shared filter with its occlusion flag and regularised fusion; this arranges it with the features of Table 1.
 * docs/papers/oapft.md lists where the text was silent or misprinted.
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Oapft implements PaperTracker, ArrangedTracker {
    private static final String AUTO = "auto";
    private static final String LETTERS = "BCDEGST";
    private static final List<String> IDS =
            List.of("projection", "colour", "depth", "edges", "hog", "shape", "texture");

    private static final Parameter<String> FEATURES = Parameter.text(
            "features", AUTO, "Any of the letters BCDEGST. auto is all seven, or CEGT on footage with no depth.");

    @Override
    public String id() {
        return "oapft";
    }

    @Override
    public String help() {
        return "Seven fused features and an occlusion flag; says when the target is hidden and regains it; best with depth.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AS_PUBLISHED, CalibratedTracker.CALIBRATED, WeighedTracker.WEIGHING, FEATURES);
    }

    /** Nothing pauses its learning, so it must learn slowly, or a slow occluder becomes the target. */
    @Override
    public Recipe published() {
        return Recipe.EMPTY
                .set("calibrated", false)
                .set("occlusion.refinements", 0)
                .set("occlusion.mask", 0)
                .set("learn-above", 0)
                .set("depth.smoothing", 0)
                .set("velocity-rate", 0)
                .set("fusion.one-floor", true)
                .set("scale-spread", 0.015)
                .set("aspect-spread", 0.015)
                .set("occlusion.level", 0.37)
                .set("projection.learning-rate", 0.01)
                .set("colour.learning-rate", 0.005)
                .set("depth.learning-rate", 0.03)
                .set("edges.learning-rate", 0.01)
                .set("hog.learning-rate", 0.005)
                .set("shape.learning-rate", 0.015)
                .set("texture.learning-rate", 0.01);
    }

    /** Features that were chosen to work without depth must not get it through the occluders' mask. */
    @Override
    public Map<String, ?> impliedDefaults(Settings chosen) {
        Map<String, Object> implied = new HashMap<>(PaperTracker.super.impliedDefaults(chosen));
        if (chosen.get(FEATURES).matches("(?i)[CEGT]+")) {
            implied.put("occlusion.mask", 0);
        }
        return implied;
    }

    /** The weights stand for the 1 / sigma of (4). Edges and texture count little, because any textured occluder matches them. They learn slowly, so that they hold the box to the target's size. */
    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior(
                        "constant-velocity",
                        Map.of("as", "", "spread", 0.15, "scale-spread", 0.011, "aspect-spread", 0.004))
                .feature("projection", Map.of("weight", 0.65))
                .feature("colour", Map.of("weight", 2.4))
                .feature("depth", Map.of("weight", 1.2))
                .feature("edges", Map.of("weight", 0.45, "learning-rate", 0.005))
                .feature("hog", Map.of("weight", 2.7))
                .feature("shape", Map.of("weight", 0.75))
                .feature("texture", Map.of("weight", 0.5, "learning-rate", 0.005))
                .occlusion(Map.of("level", 0.48))
                .set("fusion", "regularised")
                .set("learn-above", 0.62);
    }

    @Override
    public boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        String letters = settings.get(FEATURES).toUpperCase(Locale.ROOT);
        if (letters.equalsIgnoreCase(AUTO)) {
            return first.hasDepth() || !feature.needsDepth();
        }
        if (!letters.matches("[" + LETTERS + "]+")) {
            throw new InputException("parameter 'features' cannot be '" + settings.get(FEATURES)
                    + "'; give auto, or any of the letters " + LETTERS);
        }
        return letters.indexOf(LETTERS.charAt(IDS.indexOf(feature.id()))) >= 0;
    }

    @Override
    public Tracker arrange(FilterFactory parts) {
        return CalibratedTracker.ifAsked(this, parts.settings(), parts.context(), parts::single);
    }
}
