package org.pursuit.features.segmentation;

import java.util.Arrays;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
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

/** In the manner of Possegger et al.'s and Bertinetto et al.'s colour models. */
@ServiceProvider(service = FeaturePlugin.class)
public final class ForegroundFeature implements FeaturePlugin {
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.04);
    private static final int CELLS_ACROSS = 16;
    private static final int SAMPLES_ACROSS = 12;

    @Override
    public String id() {
        return "foreground";
    }

    @Override
    public String help() {
        return "The share of a box whose colours are likelier on the target than round it; bears any turn or deformation, and is vague in size and in grey.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.03;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        ColourModel colours = new ColourModel();
        Patch patch = new Patch();
        Plane map = new Plane();
        SampledTemplate samples = new SampledTemplate(List.of(map), SAMPLES_ACROSS, false);
        float[] certain = new float[samples.length()];
        Arrays.fill(certain, 1);
        return new Feature() {
            @Override
            public void start(Frame frame, Box target) {
                patch.sample(frame, target);
                colours.start(patch);
            }

            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                colours.map(frame, Grid.covering(particles, CELLS_ACROSS), map);
                context.backend().compare(samples, particles, certain, Distance.L1, distances);
                for (int i = 0; i < particles.count(); i++) {
                    distances[i] /= certain.length;
                }
            }

            @Override
            public void update(Frame frame, Box estimate) {
                patch.sample(frame, estimate);
                colours.learn(patch, settings.get(LEARNING_RATE).floatValue());
            }
        };
    }
}
