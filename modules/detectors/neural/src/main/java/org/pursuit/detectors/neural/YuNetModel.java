package org.pursuit.detectors.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.ModelFile;
import org.pursuit.api.ModelPlugin;

/** Wu, Peng and Yu's YuNet, in its export for any size of image. */
@ServiceProvider(service = ModelPlugin.class)
public final class YuNetModel implements ModelPlugin {

    @Override
    public String id() {
        return "yunet";
    }

    @Override
    public String help() {
        return "A face detector with five landmarks, for yunet and face-mesh.";
    }

    @Override
    public String licence() {
        return "Apache-2.0";
    }

    @Override
    public List<ModelFile> files() {
        return List.of(new ModelFile.Published(
                "yunet_n_dynamic.onnx",
                "https://raw.githubusercontent.com/ShiqiYu/libfacedetection.train/0047ac24afb1a50a0c6105001c89d1b5b805dbf1/onnx/yunet_n_dynamic.onnx",
                322_906,
                "104ee26c71d5c270ce79a6b3dced91c91013260d29a6bf18f9296c5b8c4c2b12"));
    }
}
