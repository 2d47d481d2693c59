package org.pursuit.trackers.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** Kartynnik et al.'s landmarks, with a rigid fit for the angles. It is a fair stand-in for M-PFDMA's closed baseline, FaceAPI. */
@ServiceProvider(service = TrackerPlugin.class)
public final class FaceMesh implements TrackerPlugin {
    @Override
    public String id() {
        return "face-mesh";
    }

    @Override
    public String help() {
        return "Finds a face, and gives its yaw, pitch and roll from 468 landmarks; loses it in profile or under cover; needs the models face-mesh and yunet.";
    }

    @Override
    public List<String> models() {
        return List.of("face-mesh", "yunet");
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public boolean findsTarget() {
        return true;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new FaceMeshTracker(context);
    }
}
