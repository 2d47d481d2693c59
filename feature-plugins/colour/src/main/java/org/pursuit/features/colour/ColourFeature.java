package org.pursuit.features.colour;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class ColourFeature implements FeaturePlugin {
    private static final Parameter<Integer> BINS =
            Parameter.integer("bins", 40, 2, 256, "The colours, found by k-means in the first frame.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.03);
    private static final int SAMPLES_ACROSS = 20;

    @Override
    public String id() {
        return "colour";
    }

    @Override
    public String help() {
        return "C: a colour histogram over adaptive bins, by KL divergence; survives deformation, confused by like colours.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BINS, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.04;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        BinMap map = new BinMap(settings.get(BINS));
        AdaptiveBins bins = new AdaptiveBins(settings.get(BINS));
        return new TemplateFeature(context, Distance.KULLBACK_LEIBLER, settings.get(LEARNING_RATE)) {
            @Override
            public void start(Frame frame, Box target) {
                bins.fit(frame, target, context.random());
                super.start(frame, target);
            }

            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                map.sample(frame, Grid.covering(particles, 2 * SAMPLES_ACROSS), pixel -> bins.of(frame.colour(pixel)));
                return new RegionHistogram(List.of(map), SAMPLES_ACROSS, true);
            }
        };
    }
}
