package org.pursuit.trackers.baselines;

import org.bytedeco.opencv.opencv_tracking.TrackerKCF;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.media.Natives;

@ServiceProvider(service = TrackerPlugin.class)
public final class Kcf implements TrackerPlugin {
    @Override
    public String id() {
        return "kcf";
    }

    @Override
    public String help() {
        return "OpenCV's kernelised correlation filter; fast, of fixed size, and quick to report a loss.";
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        Natives.loadOpenCvTrackers();
        return new OpenCvTracker(TrackerKCF.create());
    }
}
