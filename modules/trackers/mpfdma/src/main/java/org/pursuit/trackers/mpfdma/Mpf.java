package org.pursuit.trackers.mpfdma;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.TrackerPlugin;

@ServiceProvider(service = TrackerPlugin.class)
public final class Mpf extends FaceRecipe {
    @Override
    public String id() {
        return "mpf";
    }

    @Override
    public String help() {
        return "mpfdma with the memory prior alone; regains a face only near where it has been.";
    }

    @Override
    public Recipe recipe() {
        return withMemory(0);
    }
}
