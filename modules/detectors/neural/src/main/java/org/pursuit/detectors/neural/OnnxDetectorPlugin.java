package org.pursuit.detectors.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = DetectorPlugin.class)
public final class OnnxDetectorPlugin implements DetectorPlugin {
    static final Parameter<String> MODEL = Parameter.text("model", "", "A detector that was exported to ONNX.");
    static final Parameter<String> CLASSES = Parameter.text(
            "classes", "", "The classes to find, as names or numbers joined by commas or '+'; empty for all.");
    static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0.25, 0.001, 1, "The least confidence of a find.");
    static final Parameter<Double> OVERLAP = Parameter.number(
            "overlap",
            0.7,
            0,
            1,
            "Of two finds of one class that overlap by more, the less sure is dropped. The default is Ultralytics'.");
    static final Parameter<Double> YOLOX_OVERLAP =
            Parameter.number("yolox-overlap", 0.45, 0, 1, "The same for YOLOX, whose authors suppress more.");
    static final Parameter<String> YOLOX_COLOURS = Parameter.choice(
            "yolox-colours", "bgr", List.of("bgr", "rgb"), "The order of the colours that a YOLOX takes.");
    static final Parameter<Double> TILE = Parameter.number(
                    "tile",
                    2,
                    0,
                    100,
                    "A frame of over 1,280 pixels that is much larger than this is also searched in tiles of this size, for small objects; 0 never.")
            .in("times the network's input");
    static final Parameter<String> LAYOUT = Parameter.choice(
            "layout",
            "auto",
            List.of("auto", "v5", "v8", "end-to-end", "yolox", "rt-detr"),
            "The layout of the output; v8 is also YOLO11's.");
    static final Parameter<Integer> SIZE = Parameter.integer(
                    "size", 640, 32, 4096, "The side of the input, if the network leaves it open.")
            .in("pixels");

    @Override
    public String id() {
        return "onnx";
    }

    @Override
    public String help() {
        return "Your own export of YOLO v5, v8 or 11, an end-to-end YOLO, YOLOX or RT-DETR; finds whatever it was trained on.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODEL, CLASSES, THRESHOLD, OVERLAP, YOLOX_OVERLAP, YOLOX_COLOURS, LAYOUT, SIZE, TILE);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        if (settings.get(MODEL).isEmpty()) {
            throw new InputException("the detector onnx needs a network; set its parameter model=FILE.onnx");
        }
        return ObjectDetector.open(settings, context);
    }
}
