package org.pursuit.features.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.BinMap;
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
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

@ServiceProvider(service = FeaturePlugin.class)
public final class TextureFeature implements FeaturePlugin {
    private static final Parameter<Double> CONTRAST = Parameter.number(
            "contrast", 0.015, 0, 1, "How much brighter a neighbour must be to set its bit, so that noise does not.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.05);
    private static final int SAMPLES_ACROSS = 20;

    /** Six neighbours, close to a hexagon, give the 64 bins. */
    private static final int[][] NEIGHBOURS = {{1, 0}, {1, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {1, -1}};

    @Override
    public String id() {
        return "texture";
    }

    @Override
    public String help() {
        return "T: histograms of local binary patterns in each colour channel, by Bhattacharyya distance; blind to light, vague in place.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CONTRAST, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.02;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        Plane channel = new Plane();
        List<BinMap> maps = Stream.generate(() -> new BinMap(1 << NEIGHBOURS.length))
                .limit(3)
                .toList();
        RegionHistogram histogram = new RegionHistogram(maps, SAMPLES_ACROSS, false);
        float contrast = settings.get(CONTRAST).floatValue();
        return new TemplateFeature(context, Distance.BHATTACHARYYA, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                Grid grid = Grid.covering(particles, SAMPLES_ACROSS);
                for (int c = 0; c < maps.size(); c++) {
                    encode(channel.sampleChannel(frame, grid, c), contrast, maps.get(c));
                }
                return histogram;
            }
        };
    }

    static void encode(Plane plane, float contrast, BinMap map) {
        Grid grid = plane.grid();
        int columns = grid.columns();
        float[] values = plane.values();
        short[] codes = map.reset(grid);
        Arrays.fill(codes, 0, grid.cells(), (short) 0);
        // The grid's margin keeps boxes off the border cells, whose neighbours wrap round.
        for (int bit = 0; bit < NEIGHBOURS.length; bit++) {
            int offset = NEIGHBOURS[bit][1] * columns + NEIGHBOURS[bit][0];
            for (int cell = columns + 1; cell < grid.cells() - columns - 1; cell++) {
                codes[cell] |= (short)
                        (Float.floatToRawIntBits(values[cell] + contrast - values[cell + offset]) >>> 31 << bit);
            }
        }
    }
}
