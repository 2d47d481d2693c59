package org.pursuit.segmenters;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Segmenter;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = SegmenterPlugin.class)
public final class SiameseSegmenter implements SegmenterPlugin {

    private static final Parameter<String> NETWORK = Parameter.choice(
            "network", "nanotrack", List.of("nanotrack", "lightfc"), "The model whose backbone gives the features.");
    private static final Parameter<Integer> INPUT = Parameter.integer(
            "network-cells", 256, 64, 10_000, "The cells in which the network sees the target and its surroundings.");

    @Override
    public String id() {
        return "siamese";
    }

    @Override
    public String help() {
        return "Masks from a tracking network's features, fitted to the first mask, with colour's terms for the edge; needs the model nanotrack.";
    }

    @Override
    public List<String> models() {
        return List.of("nanotrack");
    }

    @Override
    public List<String> models(Settings settings) {
        return List.of(settings.get(NETWORK));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                NETWORK,
                INPUT,
                Terms.FEATURES,
                Terms.KEYS.withDefault(1),
                Terms.RECENT.withDefault(1),
                Terms.CARRIED.withDefault(1),
                Terms.MOTION.withDefault(1),
                Terms.BOX.withDefault(0.25),
                Terms.NEIGHBOURS,
                Terms.BIAS.withDefault(0.5),
                Terms.RATE,
                Terms.CELLS);
    }

    @Override
    public Segmenter create(Settings settings, Context context) {
        return new WeighingSegmenter(
                settings, new FeatureRegression(settings.get(NETWORK), settings.get(INPUT), context));
    }
}
