package org.pursuit.models;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Part;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;

/** Which models a plugin needs under some settings. */
public final class ModelNeeds {
    private ModelNeeds() {}

    /** Its own, and those of its recipe's installed parts. */
    public static List<String> of(Plugin plugin, Settings settings, Plugins plugins) {
        List<String> models = new ArrayList<>(plugin.models(settings));
        if (plugin instanceof RecipeTracker composed) {
            for (Part part : composed.recipe().parts()) {
                plugins.find(part.kind().type(), part.id())
                        .ifPresent(found -> models.addAll(found.models(settings.under(part.prefix()))));
            }
        }
        return models.stream().distinct().toList();
    }
}
