package org.pursuit.trackers.baselines;

import org.bytedeco.opencv.opencv_tracking.TrackerCSRT;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.media.Natives;

@ServiceProvider(service = TrackerPlugin.class)
public final class Csrt implements TrackerPlugin {
    @Override
    public String id() {
        return "csrt";
    }

    @Override
    public String help() {
        return "OpenCV's correlation filter with channel and spatial reliability; accurate, slow, lost after long occlusions.";
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        Natives.loadOpenCvTrackers();
        return new OpenCvTracker(TrackerCSRT.create());
    }
}
