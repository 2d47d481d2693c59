package org.pursuit.trackers.external;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.files.OutsideProgram;

@ServiceProvider(service = TrackerPlugin.class)
public final class PythonPlugin implements TrackerPlugin, OutsideProgram {
    private static final Parameter<String> FILE =
            Parameter.text("file", "", "The Python file, which defines class Tracker.");
    private static final Parameter<Double> TIMEOUT = Parameter.number(
                    "timeout",
                    30,
                    0.1,
                    1e6,
                    "The longest wait for one frame. Loading and the first frame get four times as long.")
            .in("seconds");

    @Override
    public String id() {
        return "python";
    }

    @Override
    public String help() {
        return "A Python file as a tracker. Name the file wherever an id goes, as in --tracker mine.py.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, TIMEOUT);
    }

    @Override
    public boolean startsProgram() {
        return true;
    }

    @Override
    public String revision(Settings settings) {
        return PythonSources.interpreter() + PythonSources.revision(file(settings));
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new PythonTracker(
                file(settings), settings.get(TIMEOUT), context.random().nextInt(Integer.MAX_VALUE));
    }

    private static Path file(Settings settings) {
        if (!new File(settings.get(FILE)).isFile()) {
            throw new InputException("'" + settings.get(FILE)
                    + "' is no Python file; name one in place of the id python, as in --tracker mine.py");
        }
        return Path.of(settings.get(FILE)).toAbsolutePath();
    }
}
