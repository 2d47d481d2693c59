package org.pursuit.detectors.neural;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = DetectorPlugin.class)
public final class OnnxDetectorPlugin implements DetectorPlugin {
    static final Parameter<String> MODEL = Parameter.text("model", "", "A YOLO network that was exported to ONNX.");
    static final Parameter<String> CLASSES = Parameter.text(
            "classes", "", "The classes to find, as names or numbers joined by commas or '+'; empty for all.");
    static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0.25, 0.001, 1, "The least confidence of a find.");
    static final Parameter<Double> OVERLAP = Parameter.number(
            "overlap", 0.45, 0, 1, "Of two finds of one class that overlap by more, the less sure is dropped.");
    static final Parameter<String> LAYOUT = Parameter.choice(
            "layout",
            "auto",
            List.of("auto", "v5", "v8", "end-to-end"),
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
        return "Your own YOLO export, in the layout of v5, of v8 and 11, or end to end; finds whatever it was trained on.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODEL, CLASSES, THRESHOLD, OVERLAP, LAYOUT, SIZE);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        if (settings.get(MODEL).isEmpty()) {
            throw new InputException("the detector onnx needs a network; set its parameter model=FILE.onnx");
        }
        Network network = context.network(settings.get(MODEL));
        try {
            return new YoloDetector(network, settings);
        } catch (RuntimeException e) {
            network.close();
            throw e;
        }
    }
}
