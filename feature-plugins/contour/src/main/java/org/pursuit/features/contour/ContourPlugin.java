package org.pursuit.features.contour;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = FeaturePlugin.class)
public final class ContourPlugin implements FeaturePlugin {
    static final Parameter<Integer> NORMALS = Parameter.integer("normals", 48, 8, 256, "The lines across the outline.");
    static final Parameter<Integer> RESOLUTION =
            Parameter.integer("resolution", 16, 8, 256, "The search steps across a box.");
    static final Parameter<Integer> REACH = Parameter.integer(
                    "search", 3, 1, 32, "How far each line searches to either side.")
            .in("steps");
    static final Parameter<Double> THRESHOLD = Parameter.number(
            "edge-threshold", 0.04, 0, 1, "The least change in brightness over a step that is an edge.");
    static final Parameter<Double> TOLERANCE = Parameter.number(
                    "tolerance", 0.7, 0.05, 32, "The standard deviation of a true edge from the outline.")
            .in("steps");
    static final Parameter<Double> CLUTTER = Parameter.number(
            "clutter", 0.22, 1e-6, 100, "The likelihood of a line with no edge, against 1 more for an exact one.");
    static final Parameter<Boolean> POLARITY = Parameter.flag(
            "polarity", true, "Whether an edge must turn brighter or darker as it did in the first frame.");

    @Override
    public String id() {
        return "contour";
    }

    @Override
    public String help() {
        return "Condensation's search for edges along the normals of an outline that is fitted in the first frame.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NORMALS, RESOLUTION, REACH, THRESHOLD, TOLERANCE, CLUTTER, POLARITY);
    }

    @Override
    public double sigma() {
        return 0.04;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new ContourFeature(
                settings,
                context.backend(),
                (grey, target, costs) -> new RadialContour(grey, target, settings).contour(costs));
    }
}
