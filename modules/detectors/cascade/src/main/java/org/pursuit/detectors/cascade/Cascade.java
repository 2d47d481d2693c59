package org.pursuit.detectors.cascade;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.detection.SizeRange;

@ServiceProvider(service = DetectorPlugin.class)
public final class Cascade implements DetectorPlugin {
    static final Parameter<Integer> NEIGHBOURS = Parameter.integer(
            "neighbours", 3, 1, 100, "The windows that must agree on a face; raise it for fewer false alarms.");
    static final Parameter<Boolean> PROFILES =
            Parameter.flag("profiles", true, "Whether to look for left and right profiles too.");
    static final Parameter<Double> TILT = Parameter.number(
                    "tilt", 28, 0, 90, "Also look for faces rolled by this much each way; 0 is off.")
            .in("degrees");

    @Override
    public String id() {
        return "cascade";
    }

    @Override
    public String help() {
        return "OpenCV's Haar cascades for frontal and profile faces, mirrored and tilted; few false alarms, slow, with a very coarse pose.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NEIGHBOURS, PROFILES, TILT, SizeRange.LEAST);
    }

    @Override
    public Detector create(Settings settings, Context context) {
        return new CascadeDetector(settings);
    }
}
