package org.pursuit.features.hog;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Context;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class HogFeature implements FeaturePlugin {
    private static final Parameter<Integer> BINS = Parameter.integer("bins", 36, 2, 72, "The signed orientations.");
    private static final Parameter<Integer> CELLS =
            Parameter.integer("cells", 4, 1, 12, "The cells along a side of the box.");
    private static final Parameter<Integer> RESOLUTION =
            Parameter.integer("resolution", 32, 8, 256, "The samples across a box from which gradients are taken.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.03);

    /** About the length of a descriptor of sensor noise alone. */
    private static final float NOISE = 0.005f;

    @Override
    public String id() {
        return "hog";
    }

    @Override
    public String help() {
        return "G: histograms of oriented gradients, by L2 distance; exact in place and scale, confused by turning.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BINS, CELLS, RESOLUTION, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.02;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        Plane grey = new Plane();
        Gradients gradients = new Gradients(settings.get(BINS), true);
        CellGrid cells = new CellGrid(
                gradients.orientation(), gradients.magnitude(), settings.get(BINS), settings.get(CELLS), 1, NOISE);
        return new TemplateFeature(context, Distance.L2, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                gradients.of(grey.sampleGrey(frame, Grid.covering(particles, settings.get(RESOLUTION))));
                return cells;
            }
        };
    }
}
