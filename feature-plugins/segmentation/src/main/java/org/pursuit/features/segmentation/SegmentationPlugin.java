package org.pursuit.features.segmentation;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class SegmentationPlugin implements FeaturePlugin {
    static final Parameter<Double> FIT = Parameter.number(
            "fit",
            0.6,
            0,
            1,
            "The share of the way that each side of the reported box goes toward the outline in a frame; 0 leaves the box alone.");
    static final Parameter<Double> MOTION = Parameter.number(
            "motion", 0.6, 0, 1, "How much motion against the background adds to the colours in finding the outline.");
    private static final Parameter<Boolean> CHECK =
            Parameter.flag("check", true, "").retired();
    static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.008);

    @Override
    public String id() {
        return "segmentation";
    }

    @Override
    public String help() {
        return "Tells the target from its surroundings by colour and motion; fits the box to its outline and notices drift; vague in grey, and takes in shadows.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIT, MOTION, CHECK, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.05;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new Segmentation(settings, context.backend());
    }
}
