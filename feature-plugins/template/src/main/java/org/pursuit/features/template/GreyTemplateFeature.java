package org.pursuit.features.template;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class GreyTemplateFeature implements FeaturePlugin {
    private static final Parameter<Integer> SAMPLES =
            Parameter.integer("samples", 16, 2, 128, "The samples along a side of the box.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.05);

    @Override
    public String id() {
        return "template";
    }

    @Override
    public String help() {
        return "A grey template, blind to brightness and contrast; exact on rigid targets, confused by deformation.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SAMPLES, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.04;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        Plane grey = new Plane();
        SampledTemplate template = new SampledTemplate(List.of(grey), settings.get(SAMPLES), true);
        return new TemplateFeature(context, Distance.L2, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                grey.sampleGrey(frame, Grid.covering(particles, template.samplesAcross()));
                return template;
            }
        };
    }
}
