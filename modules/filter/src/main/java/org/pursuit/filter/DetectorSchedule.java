package org.pursuit.filter;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

/** Runs detectors on a schedule of frames, never of time, so that runs repeat. */
final class DetectorSchedule implements AutoCloseable {
    static final Parameter<Integer> EVERY = Parameter.integer("every", 1, 1, 10_000, "How often the detector runs.")
            .in("frames");

    private record Scheduled(Detector detector, int every) {}

    private final List<Scheduled> detectors = new ArrayList<>();
    private final List<Detection> latest = new ArrayList<>();

    DetectorSchedule(Recipe recipe, Plugins plugins, Settings settings, Context context) {
        for (Part part : recipe.parts(PluginKind.DETECTOR)) {
            Settings own = settings.under(part.prefix());
            detectors.add(
                    new Scheduled(plugins.get(DetectorPlugin.class, part.id()).create(own, context), own.get(EVERY)));
        }
    }

    void start(Frame frame, Box target) {
        detectors.forEach(scheduled -> scheduled.detector.start(frame, target));
    }

    List<Detection> detect(Frame frame) {
        latest.clear();
        for (Scheduled scheduled : detectors) {
            if ((frame.number() - 1) % scheduled.every == 0) {
                latest.addAll(scheduled.detector.detect(frame));
            }
        }
        return latest();
    }

    List<Detection> latest() {
        return List.copyOf(latest);
    }

    @Override
    public void close() {
        detectors.forEach(scheduled -> scheduled.detector.close());
    }
}
