package org.pursuit.trackers.mpfdma;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.TrackerPlugin;

@ServiceProvider(service = TrackerPlugin.class)
public final class Mpfdma extends FaceRecipe {
    @Override
    public String id() {
        return "mpfdma";
    }

    @Override
    public String help() {
        return "Finds a face and gives its yaw, pitch and roll; regains it from memory and detections; loses it beyond 60 degrees.";
    }

    @Override
    public Recipe recipe() {
        return withMemory(ALPHA);
    }
}
