package org.pursuit.scripting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.api.Parameter;
import org.pursuit.api.Part;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.exchange.ImportedResults;
import org.pursuit.experiments.exchange.Reference;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.AtomicFiles;

/** Comparisons, sweeps and tuning, from a script's named arguments. */
record Studies(Session session) {
    private static final List<String> COMMON = List.of(
            "on",
            "seeds",
            "out",
            "protocol",
            "eao-range",
            "metrics",
            "baseline",
            "backend",
            "solve",
            "segmenter",
            "executor",
            "jobs",
            "partition",
            "time",
            "memory",
            "gpus",
            "force");
    private static final int MOST_SUBSET_FEATURES = 12;

    static Arguments arguments(String function, Map<?, ?> given, String... own) {
        return new Arguments(
                function, given, Stream.concat(Stream.of(own), COMMON.stream()).toList());
    }

    Comparison compare(List<TrackerVariant> trackers, Arguments arguments) {
        Map<String, Path> imports = imports(arguments);
        if (trackers.isEmpty()
                && !imports.isEmpty()
                && arguments.list("on").stream().noneMatch(Clip.class::isInstance)) {
            Results read = ImportedResults.of(
                    arguments.list("on").stream()
                            .flatMap(folder ->
                                    Reference.in(Path.of(folder.toString()), Optional.empty(), session.environment())
                                            .stream())
                            .toList(),
                    imports,
                    schedule(arguments),
                    session.environment().progress());
            arguments.optional("out").ifPresent(out -> read.save(Path.of(out.toString())));
            return view(arguments).apply(read);
        }
        return compare(trackers, session.clips(arguments.required("on")), arguments);
    }

    private static Schedule schedule(Arguments arguments) {
        return arguments
                .optional("protocol")
                .map(id -> Protocol.named(id.toString()).schedule())
                .orElse(Schedule.ONE_PASS);
    }

    private static Map<String, Path> imports(Arguments arguments) {
        Map<String, Path> imports = new LinkedHashMap<>();
        arguments.map("imports").forEach((name, path) -> imports.put(name.toString(), Path.of(path.toString())));
        return imports;
    }

    private Comparison compare(List<TrackerVariant> trackers, List<Clip> clips, Arguments arguments) {
        Experiment experiment = new Experiment(
                trackers.stream()
                        .map(tracker -> arguments
                                .optional("solve")
                                .map(id -> tracker.solving(Solve.named(id.toString())))
                                .orElse(tracker))
                        .map(tracker -> arguments
                                .optional("segmenter")
                                .map(id -> tracker.with(Map.of("segmenter", id)))
                                .orElse(tracker))
                        .map(tracker -> arguments.text("protocol", "").equals(Protocol.DAVIS.id())
                                ? tracker.masking()
                                : tracker)
                        .toList(),
                clips,
                seeds(arguments),
                arguments.text("backend", "auto"),
                imports(arguments),
                schedule(arguments),
                range(arguments));
        Execution execution = Execution.of(
                arguments.text("executor", "local"),
                arguments.integer("jobs", 0),
                arguments.text("partition", ""),
                arguments.text("time", ""),
                arguments.text("memory", ""),
                arguments.list("gpus").stream().map(Object::toString).collect(Collectors.joining(",")));
        Function<Results, Comparison> view = view(arguments);
        Optional<Object> out = arguments.optional("out");
        if (out.isPresent()) {
            return view.apply(experiment.run(
                    session.environment(), Path.of(out.get().toString()), execution, arguments.flag("force")));
        }
        if (execution instanceof Execution.Slurm) {
            throw new InputException("Slurm needs a folder that the nodes share; add out:");
        }
        try {
            Path scratch = Files.createTempDirectory("pursuit-");
            try {
                return view.apply(experiment.run(session.environment(), scratch, execution));
            } finally {
                AtomicFiles.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without metrics:, tables show the installed metrics and all that the script has defined. */
    Function<Results, Comparison> view(Arguments arguments) {
        Optional<Protocol> protocol = arguments.optional("protocol").map(id -> Protocol.named(id.toString()));
        List<Metric> metrics = arguments.optional("metrics").isEmpty()
                ? session.plugins().all(Metric.class)
                : arguments.list("metrics").stream()
                        .map(metric -> session.plugin(Metric.class, metric, List.of()))
                        .toList();
        return results -> new Comparison(
                session.environment(),
                results.over(range(arguments)),
                protocol.orElse(results.usualProtocol()),
                metrics,
                arguments.text("baseline", ""));
    }

    Tuning tune(Arguments arguments) {
        List<Clip> choosing = session.clips(arguments.required("on"));
        List<Clip> scoring = session.clips(arguments.list("score-on"));
        if (choosing.size() < 2 && scoring.isEmpty()) {
            throw new InputException("leaving one sequence out needs at least two; give more in on:");
        }
        scoring.stream()
                .filter(clip -> choosing.stream().anyMatch(clip::sharesFootageWith))
                .findFirst()
                .ifPresent(clip -> {
                    throw new InputException(clip.name()
                            + " is in both on: and scoreOn:, so its score would not be held out; leave it out of one");
                });
        List<TrackerVariant> candidates = candidates(arguments);
        Comparison comparison = compare(candidates, choosing, arguments);
        Tuning tuning = new Tuning(comparison, candidates, comparison::score);
        // Only the chosen one meets the held-out sequences.
        return scoring.isEmpty()
                ? tuning
                : tuning.scoredBy(compare(
                        List.of(tuning.best()),
                        scoring,
                        arguments
                                .optional("out")
                                .map(out -> arguments.with("out", Path.of(out.toString(), "held-out")))
                                .orElse(arguments)));
    }

    /** Random values within ranges: whole if both ends are, and even in the logarithm if the range spans a factor of 100. */
    private static List<Map<String, Object>> drawn(Arguments arguments) {
        Random random = new Random(arguments.integer("search-seed", 1));
        Map<String, Object> ranges = Arguments.settings(arguments.map("ranges"));
        return IntStream.range(0, ranges.isEmpty() ? 1 : arguments.integer("samples", 20))
                .mapToObj(sample -> {
                    Map<String, Object> values = new LinkedHashMap<>();
                    ranges.forEach((name, range) -> values.put(name, drawn(name, Arguments.flat(range), random)));
                    return values;
                })
                .distinct()
                .toList();
    }

    private static Object drawn(String name, List<Object> ends, Random random) {
        if (ends.size() < 2
                || (ends.size() > 2 && !(ends.get(0) instanceof Integer))
                || !(ends.get(0) instanceof Number from)
                || !(ends.get(ends.size() - 1) instanceof Number to)) {
            throw new InputException("the range of " + name + " needs two numbers, as in [0.01, 0.3]");
        }
        double low = Math.min(from.doubleValue(), to.doubleValue());
        boolean whole = from instanceof Integer && to instanceof Integer;
        double high = Math.max(from.doubleValue(), to.doubleValue()) + (whole ? 1 : 0);
        double value = low > 0 && high >= 100 * low
                ? low * StrictMath.pow(high / low, random.nextDouble())
                : low + (high - low) * random.nextDouble();
        return whole
                ? (Object) (int) Math.floor(value)
                : (Object) new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    /** Every combination of a grid's values, for every subset of some features. */
    List<TrackerVariant> candidates(Arguments arguments) {
        List<TrackerVariant> trackers = Arguments.flat(arguments.required("tracker")).stream()
                .map(session::tracker)
                .toList();
        List<String> features =
                arguments.list("features").stream().map(Object::toString).toList();
        if (!features.isEmpty()) {
            trackers = trackers.stream()
                    .flatMap(tracker -> subsets(tracker, features).stream())
                    .toList();
        }
        for (Map.Entry<String, Object> axis :
                Arguments.settings(arguments.map("grid")).entrySet()) {
            trackers = trackers.stream()
                    .flatMap(tracker -> Arguments.flat(axis.getValue()).stream()
                            .map(value -> tracker.variant(Map.of(axis.getKey(), value))))
                    .toList();
        }
        List<Map<String, Object>> samples = drawn(arguments);
        return trackers.stream()
                .flatMap(tracker -> samples.stream().map(tracker::variant))
                .toList();
    }

    /** The tracker with each non-empty subset of the features in place of its own. Those that it had keep their settings. */
    private List<TrackerVariant> subsets(TrackerVariant tracker, List<String> features) {
        if (features.size() > MOST_SUBSET_FEATURES) {
            throw new InputException(
                    features.size() + " features have too many subsets; give at most " + MOST_SUBSET_FEATURES);
        }
        return IntStream.range(1, 1 << features.size())
                .mapToObj(mask -> {
                    List<String> chosen = IntStream.range(0, features.size())
                            .filter(i -> (mask >> i & 1) == 1)
                            .mapToObj(features::get)
                            .toList();
                    TrackerBlock block = new TrackerBlock(session, tracker);
                    Recipe recipe = ((RecipeTracker) tracker.plugin()).recipe();
                    List<String> own = recipe.parts(PluginKind.FEATURE).stream()
                            .map(Part::name)
                            .toList();
                    chosen.forEach(block::feature);
                    own.stream().filter(feature -> !chosen.contains(feature)).forEach(block::without);
                    return block.build(tracker.name() + ":" + String.join("+", chosen));
                })
                .toList();
    }

    private static Optional<EaoRange> range(Arguments arguments) {
        return arguments
                .optional("eao-range")
                .map(range -> EaoRange.parse(
                        range instanceof List<?> ends && !ends.isEmpty()
                                ? ends.get(0) + "," + ends.get(ends.size() - 1)
                                : range.toString()));
    }

    /** A number n stands for 1..n, as on the command line. */
    private static List<Long> seeds(Arguments arguments) {
        if (arguments.optional("seeds").orElse(1) instanceof Collection<?> seeds) {
            return seeds.stream()
                    .map(seed -> (long) Parameter.integer("seeds", 0, 0, Integer.MAX_VALUE, "")
                            .accept(seed))
                    .toList();
        }
        return LongStream.rangeClosed(1, arguments.integer("seeds", 1)).boxed().toList();
    }
}
