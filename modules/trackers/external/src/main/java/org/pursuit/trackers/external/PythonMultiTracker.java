package org.pursuit.trackers.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.files.Folders;
import org.pursuit.files.ProgramFailure;
import org.pursuit.filter.DetectorSchedule;

/** A Python object that finds and follows any number of targets, by itself or from a detector's finds. */
final class PythonMultiTracker implements Tracker {

    private static final Parameter<String> DETECTOR =
            Parameter.text("detector", "det-file", "The detector whose finds it gets: an id, or a file.");
    static final List<Parameter<?>> PARAMETERS =
            List.of(DETECTOR, DetectorSchedule.CHOICE_SETTINGS, DetectorSchedule.CLASSES);

    private final @Nullable DetectorSchedule detectors;
    private final PythonWorker worker;
    private final String name;
    private final double timeout;
    private Estimate latest = Estimate.NOBODY;

    PythonMultiTracker(PythonClass own, Settings settings, Context context) {
        name = Folders.name(own.file());
        timeout = settings.get(PythonClass.TIMEOUT);
        worker = own.prepared(settings, context);
        try {
            detectors = own.takesDetections()
                    ? new DetectorSchedule(settings.get(DETECTOR), Map.of(), settings, context)
                    : null;
        } catch (RuntimeException e) {
            WorkerPool.giveBack(worker);
            throw e;
        }
    }

    /** It gives its targets their ids itself, so a first box is of no use to it. */
    @Override
    public void start(Frame frame, Box target) {
        track(frame);
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return latest;
    }

    @Override
    public Estimate track(Frame frame) {
        Map<String, ?> request = detectors == null
                ? Map.of()
                : Map.of(
                        "detections",
                        detectors.run(frame, false, detector -> detector.detect(frame)).detections().stream()
                                .map(find -> List.<Object>of(
                                        find.box().x(),
                                        find.box().y(),
                                        find.box().width(),
                                        find.box().height(),
                                        find.score(),
                                        find.className()))
                                .toList());
        Map<Integer, Target> targets = new TreeMap<>();
        for (JsonNode row : worker.ask("follow", request, frame, timeout).path("rows")) {
            int id = row.path(0).asInt();
            Estimate estimate = new LastBox(name)
                    .of(
                            new Estimate(PythonWorker.box(row, 1), true, 1),
                            row.path(5).asDouble(1))
                    .tagged(Tags.ofClass(PythonWorker.className(row.path(6))));
            if (id < 0
                    || id != row.path(0).asDouble()
                    || (estimate.visible() && targets.put(id, new Target(id, estimate)) != null)) {
                throw new ProgramFailure(name + " gave the id " + row.path(0) + " in frame " + frame.number()
                        + "; an id is a whole number from 0, and stands once in a frame");
            }
        }
        latest = Estimate.of(List.copyOf(targets.values()));
        return latest;
    }

    @Override
    public void close() {
        try (detectors) {
            WorkerPool.giveBack(worker);
        }
    }
}
