package org.pursuit.trackers.neural;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.candidates.CalibratedTracker;
import org.pursuit.filter.candidates.WeighedTracker;

/** Chu's NanoTrack v3 with its published settings.  */
@ServiceProvider(service = TrackerPlugin.class)
public final class NanoTrack implements TrackerPlugin {

    @Override
    public String id() {
        return "nanotrack";
    }

    @Override
    public String help() {
        return "A small Siamese network, as published; fits shape well, has no memory and never reports a loss; needs the model nanotrack.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                PublishedLoop.WHOLE_PIXELS, CalibratedTracker.CALIBRATED.withDefault(false), WeighedTracker.WEIGHING);
    }

    @Override
    public List<String> models() {
        return List.of("nanotrack");
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return CalibratedTracker.ifAsked(
                this,
                settings,
                context,
                () -> new PublishedLoop(
                        Map.of(
                                PublishedLoop.WHOLE_PIXELS.name(),
                                settings.get(PublishedLoop.WHOLE_PIXELS),
                                "passes",
                                1),
                        context));
    }
}
