package org.pursuit.trackers.defaulttracker;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.candidates.WeighedTracker;
import org.pursuit.filter.crowds.CrowdDetections;
import org.pursuit.filter.crowds.CrowdPlugin;
import org.pursuit.filter.crowds.CrowdTracker;
import org.pursuit.filter.crowds.Describer;

/** The tracker behind --find. Like the other default trackers, it may change between releases. */
@ServiceProvider(service = TrackerPlugin.class)
public final class PursuitMulti implements CrowdPlugin {

    @Override
    public String id() {
        return "pursuit-multi";
    }

    @Override
    public String help() {
        return "Follows all that a detector finds, by motion against the camera's and by each target's look; gives a target its id again after an occlusion.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        CrowdDetections.PARAMETERS.stream(),
                        Stream.of(
                                Describer.EMBEDDING,
                                CrowdTracker.PATIENCE,
                                CrowdTracker.START_ABOVE,
                                CrowdTracker.REPORT_ABOVE,
                                WeighedTracker.WEIGHING))
                .toList();
    }

    @Override
    public boolean isCorrectedByKeys() {
        return true;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new CrowdTracker(settings, WeighedTracker.weighing(settings, getClass(), "pursuit-multi.csv"), context);
    }
}
