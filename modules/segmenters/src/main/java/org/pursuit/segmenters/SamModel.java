package org.pursuit.segmenters;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** Xiong et al.'s EfficientSAM-Ti, in the export of OpenCV's model zoo. */
@ServiceProvider(service = ModelPlugin.class)
public final class SamModel implements ModelPlugin {

    static final String FILE = "image_segmentation_efficientsam_ti_2025april.onnx";

    @Override
    public String id() {
        return "sam";
    }

    @Override
    public String help() {
        return "A network that outlines whatever a click or a box points at, for the segmenter sam.";
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(new ModelFile.Published(
                FILE,
                "https://huggingface.co/opencv/image_segmentation_efficientsam/resolve/main/" + FILE,
                48_312_857,
                "4eb496e0a7259d435b49b66faf1754aa45a5c382a34558ddda9a8c6fe5915d77"));
    }
}
