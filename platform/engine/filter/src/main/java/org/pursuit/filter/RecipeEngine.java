package org.pursuit.filter;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/** Gives the API's recipe trackers their parameters and their filter. */
@ServiceProvider(service = RecipeTracker.Engine.class)
public final class RecipeEngine implements RecipeTracker.Engine {
    @Override
    public List<Parameter<?>> parameters(RecipeTracker tracker, Plugins installed) {
        List<Parameter<?>> all = new ArrayList<>(tracker.parameters());
        all.addAll(Recipes.parameters(Recipes.completed(tracker.recipe()), Recipes.visibleTo(tracker, installed)));
        return all;
    }

    @Override
    public Tracker create(RecipeTracker tracker, Settings settings, Context context) {
        return new FilterFactory(tracker, settings, context).arrangedAs(tracker);
    }
}
