package org.pursuit.trackers.neural;

import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Tracker;

/** The loop of a published Siamese tracker: one search round the last box, whose best cell is the next. The feature siamese holds the network. */
final class PublishedLoop implements Tracker {
    static final Parameter<Boolean> WHOLE_PIXELS = Parameter.flag(
            "whole-pixels",
            true,
            "Whether crops are rounded to whole pixels, as published. Exact ones fit small targets better.");

    private final Feature network;

    /** The choices are settings of the feature. */
    PublishedLoop(Map<String, ?> choices, Context context) {
        FeaturePlugin siamese = context.plugins().get(FeaturePlugin.class, "siamese");
        network = siamese.create(context.plugins().settings(siamese, choices), context);
    }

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
}
