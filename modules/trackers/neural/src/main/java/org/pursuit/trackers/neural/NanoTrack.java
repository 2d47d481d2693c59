package org.pursuit.trackers.neural;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** Chu's NanoTrack v3 with its published settings. The feature siamese holds the network and the choice of a box. */
@ServiceProvider(service = TrackerPlugin.class)
public final class NanoTrack implements TrackerPlugin {
    private static final Parameter<Boolean> WHOLE_PIXELS = Parameter.flag(
            "whole-pixels",
            true,
            "Whether crops are rounded to whole pixels, as published. Exact ones fit small targets better.");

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
        return List.of(WHOLE_PIXELS);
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
        FeaturePlugin siamese = context.plugins().get(FeaturePlugin.class, "siamese");
        Feature network = siamese.create(
                context.plugins()
                        .settings(siamese, Map.of("passes", 1, WHOLE_PIXELS.name(), settings.get(WHOLE_PIXELS))),
                context);
        return new Tracker() {
            @Override
            public void start(Frame frame, Box target) {
                network.start(frame, target);
            }

            @Override
            public Estimate track(Frame frame) {
                Detection best = network.peaks(frame, new Particles(0)).get(0);
                network.update(frame, best.box());
                return new Estimate(best.box(), true, best.score());
            }

            @Override
            public void close() {
                network.close();
            }
        };
    }
}
