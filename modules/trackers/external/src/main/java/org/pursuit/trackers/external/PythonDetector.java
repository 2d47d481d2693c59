package org.pursuit.trackers.external;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

@ServiceProvider(service = DetectorPlugin.class)
public final class PythonDetector implements DetectorPlugin {

    private static final String KIND = "Detector";

    @Override
    public String id() {
        return "python";
    }

    @Override
    public String help() {
        return "A Python file with class Detector. Name the file wherever a detector's id goes, as in --detector mine.py.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PythonClass.PARAMETERS;
    }

    @Override
    public List<Parameter<?>> furtherParameters(Map<String, ?> changes) {
        return changes.containsKey(PythonClass.FILE.name())
                ? PythonClass.of(changes, KIND).parameters(changes)
                : List.of();
    }

    @Override
    public Detector create(Settings settings, Context context) {
        PythonWorker worker = PythonClass.of(settings.asMap(), KIND).prepared(settings, context);

        return new Detector() {
            @Override
            public List<Detection> detect(Frame frame) {
                return worker.ask(
                                "detect",
                                Map.of(),
                                frame,
                                PythonClass.START_PATIENCE * settings.get(PythonClass.TIMEOUT))
                        .path("rows")
                        .valueStream()
                        .map(row -> new Detection(
                                PythonWorker.box(row, 0).within(frame.bounds()),
                                row.path(4).asDouble(),
                                PythonWorker.className(row.path(5))))
                        .filter(find -> find.box().isProper())
                        .toList();
            }

            @Override
            public void close() {
                WorkerPool.giveBack(worker);
            }
        };
    }
}
