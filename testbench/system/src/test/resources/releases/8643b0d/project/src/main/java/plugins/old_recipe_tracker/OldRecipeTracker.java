package plugins.old_recipe_tracker;

import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;

/** The shared particle filter with installed parts. "pursuit list features" and "pursuit list priors" show their settings. */
@ServiceProvider(service = TrackerPlugin.class)
public final class OldRecipeTracker implements RecipeTracker {
    @Override
    public String id() {
        return "old-recipe";
    }

    @Override
    public String help() {
        return "Colour and gradients under a memory prior; says when the target is hidden.";
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("random-walk")
                .prior("memory", Map.of("share", 0.2))
                .feature("colour")
                .feature("hog", Map.of("weight", 2))
                .occlusion(Map.of("threshold", 0.5))
                .set("particles", 400);
    }
}
