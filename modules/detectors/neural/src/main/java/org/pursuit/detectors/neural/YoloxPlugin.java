package org.pursuit.detectors.neural;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = DetectorPlugin.class)
public final class YoloxPlugin implements DetectorPlugin {

    @Override
    public String id() {
        return "yolox";
    }

    @Override
    public String help() {
        return "Finds people, vehicles, animals and the rest of COCO's 80 classes; needs the model yolox.";
    }

    @Override
    public List<String> models() {
        return List.of("yolox");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                OnnxDetectorPlugin.CLASSES,
                OnnxDetectorPlugin.THRESHOLD,
                OnnxDetectorPlugin.YOLOX_OVERLAP,
                OnnxDetectorPlugin.TILE);
    }

    /** OpenCV's own wrapper gives this export red, green and blue. */
    @Override
    public Detector create(Settings settings, Context context) {
        Map<String, Object> all = new HashMap<>(
                Map.of("model", "model:yolox/" + YoloxModel.FILE, "layout", "yolox", "yolox-colours", "rgb"));
        parameters().forEach(parameter -> all.put(parameter.name(), settings.get(parameter)));
        return ObjectDetector.open(Settings.of(new OnnxDetectorPlugin().parameters(), all), context);
    }
}
