package org.pursuit.detectors.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** Ge et al.'s YOLOX-s, in the export of OpenCV's model zoo. */
@ServiceProvider(service = ModelPlugin.class)
public final class YoloxModel implements ModelPlugin {

    static final String FILE = "object_detection_yolox_2022nov.onnx";

    @Override
    public String id() {
        return "yolox";
    }

    @Override
    public String help() {
        return "A detector of COCO's 80 classes, for --find.";
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(new ModelFile.Published(
                FILE,
                "https://huggingface.co/opencv/object_detection_yolox/resolve/main/" + FILE,
                35_858_002,
                "c5c2d13e59ae883e6af3b45daea64af4833a4951c92d116ec270d9ddbe998063"));
    }
}
