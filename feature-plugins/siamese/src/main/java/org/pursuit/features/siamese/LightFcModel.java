package org.pursuit.features.siamese;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** Li et al.'s LightFC. They publish PyTorch weights only, so users bring an export. */
@ServiceProvider(service = ModelPlugin.class)
public final class LightFcModel implements ModelPlugin {

    @Override
    public String id() {
        return "lightfc";
    }

    @Override
    public String help() {
        return "A stronger Siamese tracker, for lightfc and the feature siamese; you bring your own export.";
    }

    @Override
    public String licence() {
        return "MIT";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(
                new ModelFile.Brought("backbone.onnx", List.of("template"), List.of("template_features")),
                new ModelFile.Brought(
                        "tracking.onnx",
                        List.of("template_features", "search"),
                        List.of("score_map", "size_map", "offset_map")));
    }
}
