package org.pursuit.detectors.detfile;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = DetectorPlugin.class)
public final class DetectionFile implements DetectorPlugin {
    private static final Parameter<String> FILE = Parameter.text(
            "file",
            "",
            "Any file of boxes, such as a det.txt, or Ultralytics' folder of them; empty for the sequence's own det/det.txt.");
    private static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", -1e6, -1e6, 1e6, "The least score of a find.");

    @Override
    public String id() {
        return "det-file";
    }

    @Override
    public String help() {
        return "Replays another program's detections, of any kind of object.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, THRESHOLD);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        return new Replay(settings.get(FILE), settings.get(THRESHOLD), context);
    }
}
