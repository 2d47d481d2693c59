package org.pursuit.trackers.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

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
        return List.of(PublishedLoop.WHOLE_PIXELS);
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
        return new PublishedLoop(settings.asMap(), context);
    }
}
