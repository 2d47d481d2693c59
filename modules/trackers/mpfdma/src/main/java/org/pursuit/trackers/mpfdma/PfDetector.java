package org.pursuit.trackers.mpfdma;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Recipe;
import org.pursuit.api.TrackerPlugin;

@ServiceProvider(service = TrackerPlugin.class)
public final class PfDetector extends FaceRecipe {
    @Override
    public String id() {
        return "pf-detector";
    }

    @Override
    public String help() {
        return "mpfdma with a random walk in place of memory; regains a face only once it is detected.";
    }

    @Override
    public Recipe recipe() {
        return filter("random-walk", ALPHA);
    }
}
