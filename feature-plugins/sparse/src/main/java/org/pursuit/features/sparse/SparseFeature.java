package org.pursuit.features.sparse;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;
import org.pursuit.api.TemplateFeature;

/** In the manner of Lozano and Otsuka's sparse template condensation, which M-PFDMA is built on. */
@ServiceProvider(service = FeaturePlugin.class)
public final class SparseFeature implements FeaturePlugin {
    static final Parameter<Integer> POINTS = Parameter.integer("points", 256, 8, 2000, "The template's points.");
    static final Parameter<Double> TOLERANCE = Parameter.number(
            "tolerance",
            0.8,
            0.01,
            100,
            "The residual, in local contrasts, at which a point's robust error is a half.");
    static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.1);
    static final Parameter<Double> ANCHOR = Parameter.number(
            "anchor",
            1,
            0,
            1,
            "The share of the template that stays the first frame's; 1 is the paper's fixed template.");

    static final Parameter<Double> RADIUS = Parameter.number(
                    "radius",
                    0.075,
                    0.01,
                    1,
                    "How far contrast is measured round a point; small is exact, and large bears blur.")
            .in("face widths");
    static final Parameter<Double> UNSEEN =
            Parameter.number("unseen", 0.52, 0, 1, "The error of a point that faces away.");

    @Override
    public String id() {
        return "sparse-template";
    }

    @Override
    public String help() {
        return "Grey points on a generic 3-D face, with a robust error; gives yaw, pitch and roll to about 50 degrees; for faces only.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POINTS, RADIUS, TOLERANCE, UNSEEN, LEARNING_RATE, ANCHOR);
    }

    @Override
    public double sigma() {
        return 0.01;
    }

    @Override
    public StateKind state() {
        return StateKind.POSE;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new SparseTemplate(settings, context.backend());
    }
}
