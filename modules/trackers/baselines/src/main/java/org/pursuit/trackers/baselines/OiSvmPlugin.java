package org.pursuit.trackers.baselines;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

@ServiceProvider(service = TrackerPlugin.class)
public final class OiSvmPlugin implements TrackerPlugin {
    static final Parameter<Double> RADIUS = Parameter.number(
                    "radius", 0.5, 0.05, 5, "How far the search reaches from the last place.")
            .in("target sizes");
    static final Parameter<Double> SLACK_COST = Parameter.number("c", 0.2, 1e-3, 1e3, "The SVM's cost of slack (C).");
    static final Parameter<Double> HISTOGRAM_WEIGHT = Parameter.number(
            "histogram-weight", 0.7, 0, 10, "The histograms' length in the descriptor, against 1 for each HOG.");
    static final Parameter<Double> SHAPE_WEIGHT = Parameter.number(
            "shape-weight", 0.5, 0, 10, "The length of the point cloud's shape parameters in the descriptor.");
    static final Parameter<Double> FLOW_WEIGHT = Parameter.number(
            "flow-weight", 0.3, 0, 10, "What a box gains in score by its overlap with where the optical flow leads.");
    static final Parameter<Double> SCALE_STEP =
            Parameter.number("scale-step", 0.005, 0, 0.5, "The change of size that each frame tries.");
    static final Parameter<Double> OCCLUDED_ABOVE = Parameter.number(
            "occluded-above", 0.75, 0, 1, "The share of pixels in front of the target from which it is hidden.");
    static final Parameter<Double> LEARN_BELOW = Parameter.number(
            "learn-below", 0.3, 0, 1, "The share of pixels in front of the target up to which it learns.");
    static final Parameter<Double> RECOVER_ABOVE = Parameter.number(
            "recover-above", -0.4, -5, 5, "The SVM's score from which a box beside the occluder is the target.");

    @Override
    public String id() {
        return "oi-svm";
    }

    @Override
    public String help() {
        return "An online SVM on colour, depth and shape, helped by optical flow, with an occlusion indicator from depth; without depth it sees no occlusion.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                RADIUS,
                SLACK_COST,
                HISTOGRAM_WEIGHT,
                SHAPE_WEIGHT,
                FLOW_WEIGHT,
                SCALE_STEP,
                OCCLUDED_ABOVE,
                LEARN_BELOW,
                RECOVER_ABOVE);
    }

    @Override
    public boolean usesDepth(Plugins installed) {
        return true;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new OiSvm(settings, context);
    }
}
