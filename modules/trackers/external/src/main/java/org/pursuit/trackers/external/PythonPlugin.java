package org.pursuit.trackers.external;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.OutsideProgram;

@ServiceProvider(service = TrackerPlugin.class)
public final class PythonPlugin implements TrackerPlugin, OutsideProgram {

    private static final String KINDS = "Tracker,MultiTracker";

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
        return PythonClass.PARAMETERS;
    }

    @Override
    public List<Parameter<?>> furtherParameters(Map<String, ?> changes) {
        if (!changes.containsKey(PythonClass.FILE.name())) {
            return List.of();
        }
        PythonClass own = PythonClass.of(changes, KINDS);
        return Stream.concat(
                        own.parameters(changes).stream(),
                        PythonMultiTracker.PARAMETERS.stream().filter(each -> isMulti(own) && own.takesDetections()))
                .collect(Collectors.toMap(Parameter::name, each -> each, (first, second) -> second, LinkedHashMap::new))
                .values()
                .stream()
                .<Parameter<?>>map(each -> each)
                .toList();
    }

    @Override
    public boolean startsProgram() {
        return true;
    }

    @Override
    public boolean findsTarget(Map<String, ?> changes) {
        return isMulti(PythonClass.of(changes, KINDS));
    }

    /** The rest of what decides its boxes is known only once it has run. */
    @Override
    public String revision(Settings settings) {
        return PythonSources.interpreter()
                + PythonSources.searchPath()
                + Digests.ofContent(settings.get(PythonClass.FILE));
    }

    @Override
    public Sharing share(List<String> gpus) {
        return WorkerPool.share(gpus);
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        PythonClass own = PythonClass.of(settings.asMap(), KINDS);
        return isMulti(own)
                ? new PythonMultiTracker(own, settings, context)
                : new PythonTracker(
                        Folders.name(own.file()), own.prepared(settings, context), settings.get(PythonClass.TIMEOUT));
    }

    private static boolean isMulti(PythonClass own) {
        return own.kind().equals("MultiTracker");
    }
}
