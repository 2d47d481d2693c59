package org.pursuit.features.shape;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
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
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class ShapeFeature implements FeaturePlugin {
    private static final Parameter<Integer> CELL = Parameter.integer(
                    "cell", 10, 3, 200, "The side of a cell, whose 3-D points give one set of parameters.")
            .in("pixels");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.08);
    private static final int SAMPLES_ACROSS = 10;

    @Override
    public String id() {
        return "shape";
    }

    @Override
    public String help() {
        return "S: how scattered, linear and flat the 3-D points of each cell are, by L1 distance; finds outlines in depth.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CELL, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 2;
    }

    @Override
    public boolean needsDepth() {
        return true;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        int cell = settings.get(CELL);
        ShapeMaps maps = new ShapeMaps();
        SampledTemplate template = new SampledTemplate(maps.planes(), SAMPLES_ACROSS, false);
        return new TemplateFeature(context, Distance.L1, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                // Cells lie at fixed places in the image, so that a still surface keeps its parameters.
                Grid fine = Grid.covering(particles, 4 * SAMPLES_ACROSS);

                double left = cell * Math.floor(fine.left() / cell);
                double top = cell * Math.floor(fine.top() / cell);
                maps.measure(
                        frame,
                        Grid.over(
                                new Box(left, top, fine.imageX(fine.columns()) - left, fine.imageY(fine.rows()) - top),
                                cell,
                                cell));
                return template;
            }
        };
    }
}
