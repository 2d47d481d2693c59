package org.pursuit.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.experiments.Run;
import org.pursuit.files.Json;
import org.pursuit.reports.Table;

/** Whole commands, each in a new JVM. */
final class ColdRuns {
    private static final List<String> TRACKERS =
            List.of("kcf", "pursuit", "rbpf", "oapft", "mpfdma", "multihead", "acpf", "condensation", "struck");
    private static final int STARTS = 5;

    private ColdRuns() {}

    static Table trackers(List<String> inputs) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (String input : inputs) {
            double peer = framesPerSecond("csrt", input);
            Map<String, Object> row = new LinkedHashMap<>(Map.of("sequence", new File(input).getName()));
            row.put("csrt fps", peer);
            TRACKERS.forEach(tracker -> row.put(tracker, framesPerSecond(tracker, input) / peer));
            rows.add(row);
        }
        return Table.of(
                "Speed as a multiple of csrt's, on whole clips from a cold start, with the CPU backend and without decoding.",
                rows);
    }

    static Table start(String input) {
        return new Table(
                "The median of " + STARTS + " starts.",
                List.of("until", "seconds"),
                List.of(
                        List.of("list has answered", secondsToLine(1, "list")),
                        List.of("track has its first frame", secondsToLine(2, "track", input))));
    }

    private static double framesPerSecond(String tracker, String input) {
        try {
            Path stats = Files.createTempFile("pursuit", ".json");
            try {
                pursuit("track", input, "--tracker", tracker, "--backend", "cpu", "--stats", stats.toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join();
                Run.Stats run = Json.read(stats, Run.Stats.class);
                return run.frames() / run.trackerSeconds();
            } finally {
                Files.delete(stats);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double secondsToLine(int line, String... arguments) {
        return IntStream.range(0, STARTS)
                .mapToDouble(repeat -> {
                    long start = System.nanoTime();
                    try {
                        Process process = pursuit(arguments).start();
                        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
                            return out.lines()
                                    .skip(line - 1)
                                    .findFirst()
                                    .map(row -> (System.nanoTime() - start) / 1e9)
                                    .orElse(Double.NaN);
                        } finally {
                            process.onExit().join();
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .sorted()
                .toArray()[STARTS / 2];
    }

    private static ProcessBuilder pursuit(String... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(System.getProperty("pursuit.launcher")), Stream.of(arguments))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }
}
