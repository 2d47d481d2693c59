package plugins.old_feature_feature;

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

/** Makes a map once for each frame. The backend then scores all particles on it. */
@ServiceProvider(service = FeaturePlugin.class)
public final class OldFeatureFeature implements FeaturePlugin {
    private static final Parameter<Integer> SAMPLES =
            Parameter.integer("samples", 8, 2, 64, "The samples along a side of the box.");

    @Override
    public String id() {
        return "old-feature";
    }

    @Override
    public String help() {
        return "A coarse template of the red channel.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SAMPLES);
    }

    @Override
    public double sigma() {
        return 0.1;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        Plane red = new Plane();
        int samples = settings.get(SAMPLES);
        return new TemplateFeature(context, Distance.L2, 0.02) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                red.sampleChannel(frame, Grid.covering(particles, samples), 0);
                return new SampledTemplate(List.of(red), samples, false);
            }
        };
    }
}
