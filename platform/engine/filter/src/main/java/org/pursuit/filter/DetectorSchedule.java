package org.pursuit.filter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Recipe;
import org.pursuit.api.Settings;

/** A tracker's detectors. They run on a schedule of frames, never of time, so that runs repeat. */
public final class DetectorSchedule implements AutoCloseable {
    static final Parameter<String> CHOICE = Parameter.text(
            "detector",
            "",
            "The detectors that run, as ids joined by '+', or a MOT det.txt. Empty runs all of the tracker's own.");
    public static final Parameter<String> CHOICE_SETTINGS = Parameter.text(
            "detector-settings",
            "",
            "NAME=VALUE pairs, joined by commas, for the chosen detectors that are not the tracker's own.");
    public static final Parameter<Integer> EVERY = Parameter.integer(
                    "every", 1, 1, 10_000, "How often the detector runs.")
            .in("frames");
    public static final Parameter<Integer> EVERY_LOST = Parameter.integer(
                    "every-lost", 0, 0, 10_000, "How often it runs while the target is lost; 0 keeps the usual rate.")
            .in("frames");
    private static final String FILE_DETECTOR = "det-file";

    /** Finds of two detectors are one object if this share of the smaller lies in the larger, as a face in its head. */
    private static final double SAME_SHARE = 0.6;

    private static final double SAME_SIZES = 2.5;

    private record Scheduled(DetectorPlugin plugin, Detector detector, int every, int everyLost) {}

    private final List<Scheduled> detectors = new ArrayList<>();
    private final IdentityHashMap<Detection, DetectorPlugin> sources = new IdentityHashMap<>();
    private boolean hearsFootage = true;

    DetectorSchedule(Recipe recipe, Plugins plugins, Settings settings, Context context) {
        this(
                recipe.parts(PluginKind.DETECTOR),
                recipe.parts(PluginKind.DETECTOR).isEmpty() ? "" : settings.get(CHOICE),
                plugins,
                settings,
                context);
        hearsFootage = recipe.parts().stream().anyMatch(part -> part.id().startsWith("detection"));
    }

    /** For a tracker with no recipe, which declares {@link #CHOICE_SETTINGS}. */
    public DetectorSchedule(String choice, Settings settings, Context context) {
        this(List.of(), choice, context.plugins(), settings, context);
    }

    private DetectorSchedule(List<Part> own, String choice, Plugins plugins, Settings settings, Context context) {
        boolean isFile = choice.matches(".*[./\\\\].*");
        List<String> names = choice.isEmpty()
                ? own.stream().map(Part::name).toList()
                : isFile ? List.of(FILE_DETECTOR) : List.of(choice.split("\\s*[+,]\\s*", -1));
        Map<String, String> given =
                SettingPairs.parse(SettingPairs.split(names.isEmpty() ? "" : settings.get(CHOICE_SETTINGS)));
        if (isFile) {
            given.put("file", choice);
        }
        // Refuses a name that none of them has, before any is made.
        Settings.of(
                names.stream()
                        .filter(name ->
                                own.stream().noneMatch(part -> part.name().equals(name)))
                        .flatMap(name -> plugins.get(DetectorPlugin.class, name).parameters().stream())
                        .toList(),
                given);
        for (String name : names) {
            Optional<Part> part =
                    own.stream().filter(each -> each.name().equals(name)).findFirst();
            DetectorPlugin plugin =
                    plugins.get(DetectorPlugin.class, part.map(Part::id).orElse(name));
            if (part.isPresent()) {
                Settings chosen = settings.under(part.get().prefix());
                detectors.add(new Scheduled(
                        plugin, plugin.create(chosen, context), chosen.get(EVERY), chosen.get(EVERY_LOST)));
            } else {
                Map<String, String> changes = new HashMap<>(given);
                changes.keySet()
                        .retainAll(plugin.parameters().stream()
                                .map(Parameter::name)
                                .toList());
                detectors.add(new Scheduled(plugin, plugin.create(plugins.settings(plugin, changes), context), 1, 0));
            }
        }
    }

    public void start(Frame frame, Box target) {
        detectors.forEach(scheduled -> scheduled.detector.start(frame, target));
    }

    /** Whether any detector runs in this frame. */
    public boolean isDue(Frame frame, boolean lost) {
        return detectors.stream().anyMatch(scheduled -> isDue(scheduled, frame, lost));
    }

    /** The frame with the finds of the detectors that are due, each searching in the given way. With no detectors, it keeps the footage's own finds only for a recipe that asks for detections. */
    public Frame run(Frame frame, boolean lost, Function<Detector, List<Detection>> search) {
        if (detectors.isEmpty()) {
            return hearsFootage ? frame : frame.withDetections(List.of());
        }
        List<Detection> found = new ArrayList<>();
        sources.clear();
        for (Scheduled scheduled : detectors) {
            if (isDue(scheduled, frame, lost)) {
                found.addAll(search.apply(scheduled.detector).stream()
                        .filter(find -> found.stream().noneMatch(earlier -> areOne(earlier.box(), find.box())))
                        .toList());
                found.forEach(find -> sources.putIfAbsent(find, scheduled.plugin));
            }
        }
        return frame.withDetections(found);
    }

    /** Whether a find of the latest {@link #run} has a score in log odds. */
    public boolean isScoredInLogOdds(Detection find) {
        DetectorPlugin source = sources.get(find);
        return source != null && source.scoresInLogOdds();
    }

    private static boolean areOne(Box a, Box b) {
        return a.sharedArea(b) > SAME_SHARE * Math.min(a.area(), b.area())
                && Math.max(a.size(), b.size()) < SAME_SIZES * Math.min(a.size(), b.size());
    }

    private static boolean isDue(Scheduled scheduled, Frame frame, boolean lost) {
        return (frame.number() - 1) % (lost && scheduled.everyLost > 0 ? scheduled.everyLost : scheduled.every) == 0;
    }

    @Override
    public void close() {
        detectors.forEach(scheduled -> scheduled.detector.close());
    }
}
