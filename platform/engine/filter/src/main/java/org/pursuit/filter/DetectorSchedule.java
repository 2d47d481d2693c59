package org.pursuit.filter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    public static final Parameter<String> CLASSES = Parameter.text(
            "classes", "", "The classes to follow, as names or numbers joined by commas or '+'; empty for all.");

    /** Finds of two detectors are one object if this share of the smaller lies in the larger, as a face in its head. */
    private static final double SAME_SHARE = 0.6;

    private static final double SAME_SIZES = 2.5;

    private record Scheduled(DetectorPlugin plugin, Detector detector, int every, int everyLost) {}

    private final List<Scheduled> detectors = new ArrayList<>();
    private final IdentityHashMap<Detection, DetectorPlugin> sources = new IdentityHashMap<>();
    private final DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
    private final WantedClasses classes;
    private boolean hearsFootage = true;

    DetectorSchedule(Recipe recipe, Plugins plugins, Settings settings, Context context) {
        this(
                recipe.parts(PluginKind.DETECTOR),
                recipe.parts(PluginKind.DETECTOR).isEmpty() ? "" : settings.get(CHOICE),
                Map.of(),
                plugins,
                settings,
                context);
        hearsFootage = recipe.parts().stream().anyMatch(part -> part.id().startsWith("detection"));
    }

    /** For a tracker with no recipe, which declares {@link #CHOICE_SETTINGS} and {@link #CLASSES}. Its detectors get some usual settings, if they have such. */
    public DetectorSchedule(String choice, Map<String, String> usual, Settings settings, Context context) {
        this(List.of(), choice, usual, context.plugins(), settings, context);
    }

    private DetectorSchedule(
            List<Part> own,
            String choice,
            Map<String, String> usual,
            Plugins plugins,
            Settings settings,
            Context context) {
        List<String> names = choice.isEmpty()
                ? own.stream().map(Part::name).toList()
                : DetectorChoice.isFile(choice, plugins) ? List.of(choice) : List.of(choice.split("\\s*[+,]\\s*", -1));
        Map<String, String> given =
                SettingPairs.parse(SettingPairs.split(names.isEmpty() ? "" : settings.get(CHOICE_SETTINGS)));
        Function<DetectorChoice, List<Parameter<?>>> parameters = chosen -> {
            Map<String, String> all = new HashMap<>(given);
            all.putAll(chosen.settings());
            return Stream.concat(chosen.plugin().parameters().stream(), chosen.plugin().furtherParameters(all).stream())
                    .toList();
        };
        // Refuses a name that none of them has, before any is made.
        Settings.of(
                names.stream()
                        .filter(name ->
                                own.stream().noneMatch(part -> part.name().equals(name)))
                        .flatMap(name -> parameters.apply(DetectorChoice.of(name, plugins)).stream())
                        .toList(),
                given);
        for (String name : names) {
            Optional<Part> part =
                    own.stream().filter(each -> each.name().equals(name)).findFirst();
            DetectorChoice named = DetectorChoice.of(part.map(Part::id).orElse(name), plugins);
            DetectorPlugin plugin = named.plugin();
            if (part.isPresent()) {
                Settings chosen = settings.under(part.get().prefix());
                detectors.add(new Scheduled(
                        plugin, plugin.create(chosen, context), chosen.get(EVERY), chosen.get(EVERY_LOST)));
            } else {
                Map<String, String> changes = new HashMap<>(usual);
                changes.putAll(given);
                changes.keySet()
                        .retainAll(parameters.apply(named).stream()
                                .map(Parameter::name)
                                .toList());
                detectors.add(new Scheduled(plugin, plugin.create(named.with(changes, plugins), context), 1, 0));
            }
        }
        classes = new WantedClasses(
                String.valueOf(settings.asMap().getOrDefault(CLASSES.name(), "")),
                detectors.stream()
                        .flatMap(each -> each.detector.classNames().stream())
                        .toList(),
                context);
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
                found.addAll(classes.of(search.apply(scheduled.detector))
                        .filter(find -> found.stream().noneMatch(earlier -> areOne(earlier.box(), find.box())))
                        .toList());
                found.forEach(find -> sources.putIfAbsent(find, scheduled.plugin));
            }
        }
        found.forEach(find -> scores.accept(find.score()));
        return frame.withDetections(found);
    }

    /** For a tracker that has made no track of its finds. It gives its own reason, in case there were any. */
    public String whyNoTrack(String reason) {
        return "no target was found, because "
                + (scores.getCount() == 0
                        ? detectors.stream().map(each -> each.plugin.id()).collect(Collectors.joining(" and "))
                                + " gave no box; choose a detector that suits these targets"
                        : String.format(
                                Locale.ROOT,
                                "none of the %d detections, whose best score is %.2f, %s",
                                scores.getCount(),
                                scores.getMax(),
                                reason));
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
        return (frame.number() - 1) % (lost && scheduled.everyLost > 0 ? scheduled.everyLost : scheduled.every) == 0
                && scheduled.detector.searches(frame);
    }

    @Override
    public void close() {
        detectors.forEach(scheduled -> scheduled.detector.close());
    }
}
