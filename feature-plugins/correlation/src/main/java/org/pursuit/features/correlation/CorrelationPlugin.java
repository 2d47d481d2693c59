package org.pursuit.features.correlation;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = FeaturePlugin.class)
public final class CorrelationPlugin implements FeaturePlugin {
    static final Parameter<Double> WINDOW = Parameter.number(
                    "window", 4, 3, 8, "The side of a window, which is both the background and the search area.")
            .in("target sizes");
    static final Parameter<Integer> WINDOWS = Parameter.integer(
            "windows",
            3,
            1,
            16,
            "The most searches in a frame: where the target is expected, and then where particles gather.");
    static final Parameter<Double> HUE =
            Parameter.number("colour", 1.8, 0, 10, "The weight of the colour channels beside the gradients.");
    static final Parameter<Double> INERTIA = Parameter.number(
            "inertia", 25, 1, 1000, "How near the filter stays to its last self; higher learns more slowly.");
    private static final Parameter<Double> OLD_MODELS =
            Parameter.number("old-models", 0.7, 0, 1, "").retired();
    static final Parameter<Double> SCALE_GAIN = Parameter.number(
            "scale-gain",
            1,
            0,
            2,
            "The factor on a measured change of size; higher follows a fast zoom, and drifts more.");
    static final Parameter<Double> SHAPE_GAIN = Parameter.number(
            "shape-gain", 0, 0, 1, "The same for a change of aspect ratio; try 0.25 on a target that tumbles.");

    @Override
    public String id() {
        return "correlation";
    }

    @Override
    public String help() {
        return "A correlation filter on gradients and colour, trained against the background; precise on rigid targets, and best with the prior 'peaks'.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WINDOW, WINDOWS, HUE, INERTIA, OLD_MODELS, SCALE_GAIN, SHAPE_GAIN);
    }

    @Override
    public boolean proposes() {
        return true;
    }

    @Override
    public double sigma() {
        return 0.03;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new Correlation(settings, context.backend().vectors());
    }
}
