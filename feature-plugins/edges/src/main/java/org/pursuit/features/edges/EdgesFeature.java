package org.pursuit.features.edges;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class EdgesFeature implements FeaturePlugin {
    static final Parameter<Double> RANK = Parameter.number(
            "rank", 0.95, 0.01, 1, "The quantile of the partial Hausdorff distance; 1 is the plain one.");
    static final Parameter<Double> THRESHOLD = Parameter.number(
            "threshold",
            1.3,
            0,
            10,
            "The least slope of an edge's zero crossing, against the mean response in the first box.");
    static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.05);

    @Override
    public String id() {
        return "edges";
    }

    @Override
    public String help() {
        return "E: a template of Laplacian-of-Gaussian edges, by Hausdorff distance; blind to colour, confused by clutter and blur.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANK, THRESHOLD, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.15;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new HausdorffTemplate(settings, context.backend());
    }
}
