package org.pursuit.benchmarks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.reports.Table;

/** Prints all speeds, each as a ratio to a peer in the same run. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        boolean some = arguments.length > 1 && arguments[0].equals("--only");
        Predicate<String> wanted = part -> !some || arguments[1].contains(part);
        List<String> given = Stream.of(arguments).skip(some ? 2 : 0).toList();
        List<String> inputs = given.isEmpty() ? List.of("scene:talk", "scene:full") : given;
        RunEnvironment environment = new RunEnvironment(
                Plugins.installed(),
                Progress.SILENT,
                (unused, file) -> {
                    throw new UnsupportedOperationException();
                },
                List.of());
        if (wanted.test("primitives")) {
            print(primitives(!environment.backend("opencl").devices().isEmpty()));
        }
        if (wanted.test("trackers")) {
            print(ColdRuns.trackers(inputs));
        }
        if (wanted.test("growth")) {
            Growth growth = new Growth(environment);
            print(growth.particles());
            print(growth.resolution());
            print(growth.heads());
            print(growth.targets());
        }
        if (wanted.test("start")) {
            print(ColdRuns.start(environment.clips(inputs.get(0)).get(0)));
        }
    }

    private static Table primitives(boolean withOpenCl) throws RunnerException {
        Map<String, Map<String, Double>> times = new LinkedHashMap<>();
        new Runner(new OptionsBuilder()
                        .include(PrimitivesBenchmark.class.getSimpleName())
                        .param(
                                "version",
                                Stream.of("plain", "vector", "threads", "opencl")
                                        .limit(withOpenCl ? 4 : 3)
                                        .toArray(String[]::new))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> times.computeIfAbsent(
                                result.getParams().getParam("primitive"), key -> new HashMap<>())
                        .put(
                                result.getParams().getParam("version"),
                                result.getPrimaryResult().getScore()));
        return new Table(
                "Primitives for 10,000 particles, by JMH.",
                List.of("primitive", "plain ms", "vector / plain", "threads / vector", "opencl / vector"),
                times.entrySet().stream()
                        .map(each -> {
                            ToDoubleFunction<String> time =
                                    version -> each.getValue().getOrDefault(version, Double.NaN);
                            double vector = time.applyAsDouble("vector");
                            return List.<Object>of(
                                    each.getKey(),
                                    time.applyAsDouble("plain"),
                                    time.applyAsDouble("plain") / vector,
                                    vector / time.applyAsDouble("threads"),
                                    vector / time.applyAsDouble("opencl"));
                        })
                        .toList());
    }

    private static void print(Table table) {
        System.out.println(table + "\n");
    }
}
