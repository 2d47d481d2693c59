package org.pursuit.trackers.external;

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
public final class TraxPlugin implements TrackerPlugin, OutsideProgram {
    private static final Parameter<String> REGISTRY = Parameter.text("registry", "", "The VOT toolkit's trackers.ini.");
    private static final Parameter<String> ENTRY = Parameter.text("entry", "", "The tracker's name there.");
    private static final Parameter<Double> TIMEOUT = Parameter.number(
                    "timeout", 0, 0, 1e6, "The longest wait for one answer; 0 takes the entry's, or else 30.")
            .in("seconds");

    @Override
    public String id() {
        return "trax";
    }

    @Override
    public String help() {
        return "Any tracker that is wired for the VOT toolkit. With --registry trackers.ini, its name there is its id.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REGISTRY, ENTRY, TIMEOUT);
    }

    @Override
    public boolean startsProgram() {
        return true;
    }

    @Override
    public String revision(Settings settings) {
        return entry(settings).revision();
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        RegistryEntry entry = entry(settings);
        return new TraxTracker(entry, settings.get(TIMEOUT) > 0 ? settings.get(TIMEOUT) : entry.timeout());
    }

    private static RegistryEntry entry(Settings settings) {
        if (settings.get(REGISTRY).isEmpty()) {
            throw new InputException(
                    "trax needs a registry; give --registry trackers.ini, and a tracker's name there as its id");
        }
        return RegistryEntry.read(Path.of(settings.get(REGISTRY)).toAbsolutePath(), settings.get(ENTRY));
    }
}
