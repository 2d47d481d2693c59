package org.pursuit.features.projection;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class ProjectionFeature implements FeaturePlugin {
    /** From {@code pursuit run scripts/oapft-fit-projection.groovy}, on the rendered scenes. */
    private static final String FITTED =
            "2.76 0.76 0.53 0.06 4.92 2.19 0.53 0.06 0.53 0.06 0.53 0.06 2.83 0.79 0.53 0.06 4.95 2.23";

    static final Parameter<String> BETAS =
            Parameter.text("betas", FITTED, "Alpha and beta of each of the 3 x 3 cells, row by row.");
    static final Parameter<Double> BAND = Parameter.number(
            "band", 0.25, 0.001, 1, "How far from the target's median depth is still foreground, as a share of it.");
    static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.03);

    @Override
    public String id() {
        return "projection";
    }

    @Override
    public String help() {
        return "B: how well the foreground fills each of 3 x 3 cells, under fitted Beta distributions, by L1 distance; holds the scale.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BETAS, BAND, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.8;
    }

    @Override
    public boolean needsDepth() {
        return true;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new ProjectionConfidence(settings, context.backend());
    }
}
