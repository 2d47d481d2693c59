package org.pursuit.detectors.detfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.files.boxes.SightingFiles;

@ServiceProvider(service = DetectorPlugin.class)
public final class DetectionFile implements DetectorPlugin {
    private static final Parameter<String> FILE =
            Parameter.text("file", "", "A MOTChallenge det.txt; empty for the sequence's own det/det.txt.");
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
        String file = settings.get(FILE);
        Map<Integer, List<Detection>> stored = file.isEmpty() ? Map.of() : SightingFiles.readDetections(Path.of(file));
        return frame -> (file.isEmpty() ? frame.detections() : stored.getOrDefault(frame.footageNumber(), List.of()))
                .stream()
                        .filter(find -> find.score() >= settings.get(THRESHOLD)
                                && find.box().sharedArea(frame.bounds()) > 0)
                        .toList();
    }
}
