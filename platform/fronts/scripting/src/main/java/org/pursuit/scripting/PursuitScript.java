package org.pursuit.scripting;

import groovy.lang.Closure;
import groovy.lang.Script;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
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
import org.pursuit.experiments.fitting.JudgedOptions;
import org.pursuit.experiments.fitting.Recordings;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.experiments.targets.Tracklets;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.MemoryMap;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Table;
import org.pursuit.scenes.Scenes;

/** The functions that every script has. Groovy passes named arguments as a leading map. */
public abstract class PursuitScript extends Script {
    private @Nullable Session session;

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

    public List<Clip> dataset(Object paths) {
        return session().clips(paths);
    }

    public List<Clip> dataset(Map<?, ?> options, Object path) {
        return session()
                .environment()
                .clips()
                .split(
                        path.toString(),
                        new Arguments("dataset", options, List.of("split"))
                                .required("split")
                                .toString(),
                        Optional.empty());
    }

    /** The trackers of the VOT toolkit's trackers.ini. Their names then serve as ids. */
    public List<TrackerVariant> registry(Object file) {
        return session().environment().trackers().registry(Path.of(file.toString())).stream()
                .map(session()::remember)
                .toList();
    }

    /** The dataset at a path; or, for "-", the rendered scenes, with a notice that these are no real results. */
    public List<Clip> datasetOr(String path, List<Clip> scenes) {
        if (!path.equals("-")) {
            return dataset(path);
        }
        println("No dataset was given, so this runs on built-in rendered scenes, not on real footage.");
        return scenes;
    }

    public Clip sequence(Object path) {
        return session().clip(path);
    }

    /** One of several targets or sequences at a path. */
    public Clip sequence(Object path, String name) {
        List<Clip> clips = dataset(path);
        return clips.stream()
                .filter(clip -> clip.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "sequence", name, clips.stream().map(Clip::name).toList()));
    }

    /** The sequence in the workbench's viewer. */
    public Clip current() {
        return session()
                .display()
                .flatMap(Display::current)
                .orElseThrow(() ->
                        new InputException("no sequence is open; open one in the workbench, or use sequence(PATH)"));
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

    public Clip scene(String name) {
        return scene(Map.of(), name);
    }

    public Clip scene(Map<?, ?> options, String name) {
        Arguments arguments = new Arguments("scene", options, List.of("seed", "from"));
        return sequence("scene:" + name + ":" + arguments.integer("seed", 1)
                + arguments.list("from").stream().map(path -> "@" + path).collect(Collectors.joining()));
    }

    public List<Clip> scenes() {
        return session().environment().clips().scenes(Scenes.PLAIN);
    }

    public List<Clip> depthScenes() {
        return session().environment().clips().scenes(Scenes.WITH_DEPTH);
    }

    /** Shows each frame, and its label if the closure takes two arguments. */
    public void eachFrame(Object sequence, Closure<?> visitor) {
        Clip clip = sequence(sequence);
        Truth truth = truthOf(clip);
        try (FrameStream frames = new ReadAhead(clip)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                visitor.call(Arrays.copyOf(
                        new Object[] {frame, truth.at(frame.number())},
                        Math.min(2, visitor.getMaximumNumberOfParameters())));
            }
        }
    }

    public Track track(Object tracker, Object sequence) {
        return track(Map.of(), tracker, sequence);
    }

    public Track track(Map<?, ?> options, Object tracker, Object sequence) {
        return track(options, tracker, sequence, Closure.IDENTITY);
    }

    public Track track(Object tracker, Object sequence, Closure<?> visitor) {
        return track(Map.of(), tracker, sequence, visitor);
    }

    public Track track(Map<?, ?> options, Object tracker, Object sequence, Closure<?> visitor) {
        return new ScriptedTrack(session(), options, sequence(sequence))
                .follow(session().tracker(tracker), visitor);
    }

    /** Given to several calls of {@code track} as kept:, it lets each track only from the keys that are new. */
    public Tracklets keptCandidates() {
        return new Tracklets();
    }

    /** The frames that are most worth checking, the worst first. */
    public List<Doubts.Doubt> doubts(Track track) {
        return Doubts.of(track);
    }

    /** Solves as {@code track} does, and marks each option right or wrong by the truth, for {@link #fitWhole}. */
    public JudgedOptions judge(Map<?, ?> options, Object tracker, Object sequence) {
        return new ScriptedTrack(session(), options, sequence(sequence))
                .judge(session().tracker(tracker));
    }

    /** The text of a file for the argument weighing: of {@code track}. */
    public String fitWhole(List<JudgedOptions> solves) {
        return JudgedOptions.fit(solves).text();
    }

    /** Writes a track as "csv", "xywh", "otb", "ptb", "mot" or "cvat". */
    public void save(Track track, Object file, String format) {
        AtomicFiles.writeText(
                Path.of(file.toString()), TrackFormat.named(format).text(track));
    }

    public void save(Track track, Object file) {
        save(track, file, file.toString().endsWith(".xml") ? "cvat" : "csv");
    }

    /** Writes an MP4 with every target, its id and its trail. */
    public void render(Track track, Object sequence, Object file) {
        AnnotatedVideo.write(
                Path.of(file.toString()),
                sequence(sequence),
                Map.of("", track),
                1,
                session().environment().progress());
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
        Arguments arguments = Studies.arguments("sweep", options, "tracker", "grid", "features");
        return studies().compare(studies().candidates(arguments), arguments);
    }

    public Tuning tune(Map<?, ?> options) {
        return studies().tune(Studies.arguments("tune", options, "tracker", "grid", "features"));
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

    public Comparison load(Object folder) {
        return load(Map.of(), folder);
    }

    public Comparison load(Map<?, ?> options, Object folder) {
        return studies()
                .view(new Arguments("load", options, List.of("protocol", "eao-range", "metrics")))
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

    void attach(Session newSession) {
        session = newSession;
    }

    Session session() {
        return Objects.requireNonNull(session, "Pursuit's functions cannot be used in a field's initialiser");
    }

    private Studies studies() {
        return new Studies(session());
    }

    private static Truth truthOf(Clip clip) {
        return clip.truth().orElse(Truth.NONE);
    }

    private static double[] numbers(Object values) {
        return Arguments.flat(values).stream()
                .mapToDouble(value -> Double.parseDouble(value.toString()))
                .toArray();
    }
}
