package org.pursuit.segmenters;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Segmenter;
import org.pursuit.api.SegmenterPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = SegmenterPlugin.class)
public final class SamSegmenter implements SegmenterPlugin {

    private static final Parameter<String> NETWORK = Parameter.text(
            "network", "", "Your own ONNX export with EfficientSAM's inputs and outputs. Empty takes the model sam.");

    @Override
    public String id() {
        return "sam";
    }

    @Override
    public String help() {
        return "Masks from a promptable network; slow without a GPU, and not yet tried with real weights; needs the model sam.";
    }

    @Override
    public List<String> models() {
        return List.of("sam");
    }

    @Override
    public List<String> models(Settings settings) {
        return settings.get(NETWORK).isEmpty() ? models() : List.of();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NETWORK);
    }

    @Override
    public Segmenter create(Settings settings, Context context) {
        String file = settings.get(NETWORK).isEmpty() ? "model:sam/" + SamModel.FILE : settings.get(NETWORK);
        return new PromptedNetwork(context.network(file), file);
    }
}
