package org.pursuit.oapft;

import java.util.List;
import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

/**
 * Meshgi et al., "Occlusion aware particle filter tracker to handle complex and persistent occlusions". Algorithm 1 is
 * the shared filter with its occlusion flag and regularised fusion; this arranges it with the features of Table 1.
 * docs/papers/oapft.md lists where the text was silent or misprinted.
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Oapft implements RecipeTracker {
    private static final String AUTO = "auto";
    private static final String LETTERS = "BCDEGST";
    private static final List<String> IDS =
            List.of("projection", "colour", "depth", "edges", "hog", "shape", "texture");

    /** They stand for the 1 / sigma of (4). Edges and texture count little, because any textured occluder matches them. */
    private static final List<Double> WEIGHTS = List.of(0.65, 2.4, 1.2, 0.45, 2.7, 0.75, 0.5);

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
        return List.of(FEATURES);
    }

    @Override
    public Recipe recipe() {
        Recipe recipe = Recipe.EMPTY
                .prior("constant-velocity", "")
                .set("spread", 0.15)
                .set("scale-spread", 0.005)
                .set("fusion", "regularised")
                .set("occlusion", true)
                .set("occlusion.level", 0.48)
                .set("learn-above", 0.62);
        for (int i = 0; i < IDS.size(); i++) {
            recipe = recipe.feature(IDS.get(i)).set(IDS.get(i) + ".weight", WEIGHTS.get(i));
        }
        return recipe;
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
}
