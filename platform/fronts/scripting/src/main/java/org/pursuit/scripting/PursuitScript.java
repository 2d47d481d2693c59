package org.pursuit.scripting;

import groovy.lang.Closure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pursuit.api.Backend;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Metric;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.ReadAhead;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.fitting.CrowdFitting;
import org.pursuit.experiments.fitting.Recordings;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.MemoryMap;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Table;

/** The functions that every script has. Groovy passes named arguments as a leading map. */
public abstract class PursuitScript extends TrackFunctions {

    public TrackerVariant tracker(Object tracker) {
        return session().remember(session().tracker(tracker));
    }

    public TrackerVariant tracker(Map<?, ?> settings, Object tracker) {
        Map<String, Object> changes = Arguments.settings(settings);
        Object name = changes.remove("as");
        TrackerVariant varied = session().tracker(tracker).variant(changes);
        varied.settings(session().environment().plugins());
        return session().remember(name == null ? varied : varied.named(name.toString()));
    }

    public TrackerVariant tracker(String name, Closure<?> block) {
        return tracker(Map.of(), name, block);
    }

    public TrackerVariant tracker(Map<?, ?> options, String name, Closure<?> block) {
        TrackerBlock parts = new TrackerBlock(
                session(),
                new Arguments("tracker", options, List.of("from"))
                        .optional("from")
                        .map(session()::tracker)
                        .orElse(null));
        block.setDelegate(parts);
        block.setResolveStrategy(Closure.DELEGATE_FIRST);
        block.call();
        return session().remember(parts.build(name));
    }

    public FeaturePlugin feature(String name, Closure<?> body) {
        return session().define(new ClosureFeature(name, body));
    }

    public PriorPlugin prior(String name, Closure<?> body) {
        return session().define(new ClosurePrior(name, body));
    }

    public DetectorPlugin detector(String name, Closure<?> body) {
        return session().define(new ClosureDetector(name, body));
    }

    public Metric metric(String name, Closure<?> body) {
        return session().define(new ClosureMetric(name, body));
    }

    /** The trackers of the VOT toolkit's trackers.ini. Their names then serve as ids. */
    public List<TrackerVariant> registry(Object file) {
        return session().environment().trackers().registry(Path.of(file.toString())).stream()
                .map(session()::remember)
                .toList();
    }

    /** Shows something in the workbench's window for it. Elsewhere it is printed. */
    public void show(Object thing) {
        Display display = session().display().orElse(null);
        if (thing instanceof Track track) {
            showTrack(track, this::current);
        } else if (display != null && thing instanceof Comparison comparison) {
            display.show(comparison.results());
        } else if (display != null && thing instanceof Clip clip) {
            display.show(clip);
        } else if (display != null && thing instanceof Plot plot) {
            display.show(plot);
        } else {
            println(thing instanceof Plot plot ? plot.svg() : thing);
        }
    }

    public void show(Track track, Object sequence) {
        showTrack(track, () -> sequence(sequence));
    }

    private void showTrack(Track track, Supplier<Clip> clip) {
        session()
                .display()
                .ifPresentOrElse(display -> display.show(clip.get(), track), () -> print(TrackFormat.CSV.text(track)));
    }

    /** What a detector finds in a frame. */
    public List<Detection> detect(Object detector, Frame frame) {
        RunEnvironment environment = session().environment();
        DetectorPlugin plugin = session().plugin(DetectorPlugin.class, detector, List.of());
        try (Backend backend = environment.backend("cpu").create(1, environment.plugins());
                Detector finder = plugin.create(
                        environment.plugins().settings(plugin, Map.of()),
                        new Context(environment.plugins(), backend, 1, environment.device()))) {
            return finder.detect(frame);
        }
    }

    /** What a tracker's memory holds after a run. */
    public MemoryMap memory(Object tracker, Object sequence) {
        Clip clip = sequence(sequence);
        try (Run run = new Run(session().environment(), session().tracker(tracker), Run.Options.seeded(1))) {
            run.follow(clip, (frame, estimate) -> {});
            return new MemoryMap(run.insight().memory(), clip);
        }
    }

    /** What a feature reads from the true box, in each frame that shows the whole target. */
    public List<float[]> describe(Object feature, Object sequence) {
        RunEnvironment environment = session().environment();
        FeaturePlugin plugin = session().plugin(FeaturePlugin.class, feature, List.of());
        Clip clip = sequence(sequence);
        Truth truth = truthOf(clip);
        List<float[]> vectors = new ArrayList<>();
        try (Backend backend = environment.backend("cpu").create(1, environment.plugins());
                Feature reader = plugin.create(
                        environment.plugins().settings(plugin, Map.of()),
                        new Context(environment.plugins(), backend, 1, environment.device()));
                FrameStream frames = new ReadAhead(clip)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                Label label = truth.at(frame.number());
                if (frame.number() == 1) {
                    reader.start(frame, clip.firstBox());
                }
                if (label.isVisible() && label.covered() == 0) {
                    vectors.add(reader.describe(frame, label.box()));
                    reader.update(frame, label.box());
                }
            }
        }
        return vectors;
    }

    public Comparison compare(Map<?, ?> options) {
        Arguments arguments = Studies.arguments("compare", options, "trackers", "imports");
        return studies()
                .compare(
                        arguments.list("trackers").stream()
                                .map(session()::tracker)
                                .toList(),
                        arguments);
    }

    public Comparison sweep(Map<?, ?> options) {
        Arguments arguments = Studies.arguments(
                "sweep", options, "tracker", "grid", "features", "ranges", "samples", "search-seed", "beside");
        return studies()
                .compare(
                        Stream.concat(
                                        studies().candidates(arguments).stream(),
                                        arguments.list("beside").stream().map(session()::tracker))
                                .toList(),
                        arguments);
    }

    public Tuning tune(Map<?, ?> options) {
        return studies()
                .tune(Studies.arguments(
                        "tune",
                        options,
                        "tracker",
                        "grid",
                        "features",
                        "ranges",
                        "samples",
                        "search-seed",
                        "score-on"));
    }

    /** Keeps a tracker's candidates and evidence, so that {@link #fit} can replay them. */
    public Recordings record(Map<?, ?> options) {
        Arguments arguments = new Arguments("record", options, List.of("tracker", "on", "out"));
        return Recordings.of(
                session().environment(),
                session().tracker(arguments.required("tracker")),
                session().clips(arguments.required("on")),
                Path.of(arguments.required("out").toString()));
    }

    public FittedWeighing fit(Recordings recordings) {
        return fit(Map.of(), recordings);
    }

    public FittedWeighing fit(Map<?, ?> options, Recordings recordings) {
        return new FittedWeighing(recordings, options);
    }

    /** The text of a file for the parameter weighing of pursuit-multi, fitted to some of its variants' runs on crowds. */
    public String fitCrowd(Map<?, ?> options) {
        Arguments arguments = new Arguments("fitCrowd", options, List.of("trackers", "on"));
        CrowdFitting fitting = new CrowdFitting();
        arguments
                .list("trackers")
                .forEach(tracker -> session()
                        .clips(arguments.required("on"))
                        .forEach(clip ->
                                fitting.add(session().environment(), session().tracker(tracker), clip)));
        return fitting.weighing().text();
    }

    public Comparison load(Object folder) {
        return load(Map.of(), folder);
    }

    public Comparison load(Map<?, ?> options, Object folder) {
        return studies()
                .view(new Arguments("load", options, List.of("protocol", "eao-range", "metrics", "baseline")))
                .apply(Results.open(session().environment(), Path.of(folder.toString())));
    }

    public Table table(List<Map<String, ?>> rows) {
        return table(rows, "");
    }

    public Table table(List<Map<String, ?>> rows, String caption) {
        return Table.of(caption, rows);
    }

    public Plot plot(Map<?, ?> options) {
        Arguments arguments = new Arguments("plot", options, List.of("x", "lines", "title", "x-label", "y-label"));
        Plot plot = new Plot(arguments.text("title", ""), arguments.text("x-label", ""), arguments.text("y-label", ""));
        int style = 0;
        for (Map.Entry<?, ?> line : arguments.map("lines").entrySet()) {
            plot.line(line.getKey().toString(), style++, numbers(arguments.required("x")), numbers(line.getValue()));
        }
        return plot;
    }

    private Studies studies() {
        return new Studies(session());
    }

    private static double[] numbers(Object values) {
        return Arguments.flat(values).stream()
                .mapToDouble(value -> Double.parseDouble(value.toString()))
                .toArray();
    }
}
