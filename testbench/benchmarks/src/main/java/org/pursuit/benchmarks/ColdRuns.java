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
import org.pursuit.api.Box;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.Table;

/** Whole commands, each in a new JVM. */
final class ColdRuns {
    private static final List<String> TRACKERS = List.of("kcf", "pursuit", "rbpf", "oapft", "mpfdma", "multihead");
    private static final int STARTS = 3;
    private static final String CSRT_SCRIPT = """
            import sys, cv2
            video, tracker = cv2.VideoCapture(sys.argv[1]), cv2.TrackerCSRT_create()
            tracker.init(video.read()[1], [round(float(v)) for v in sys.argv[2].split(",")])
            while (frame := video.read()[1]) is not None:
                print(tracker.update(frame)[1])
            """;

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

    /** The Python peer needs a video, and an interpreter with OpenCV's trackers. */
    static Table start(Clip clip) {
        String input = clip.address().input();
        Box box = clip.firstBox();
        ProcessBuilder unarchived = pursuit("track", input);
        unarchived.environment().put("PURSUIT_ARCHIVE", "off");
        ProcessBuilder python = new ProcessBuilder(
                        System.getenv().getOrDefault("PURSUIT_PYTHON", "python3"),
                        "-c",
                        CSRT_SCRIPT,
                        input,
                        TrackFormat.numbers(box.x(), box.y(), box.width(), box.height()))
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        double second = secondsToLine(3, pursuit("track", input));
        double whole = secondsToLine(clip.length() + 1, pursuit("track", input));
        return new Table(
                "The median of " + STARTS + " starts.",
                List.of("until", "seconds", "peer", "the peer's time over ours"),
                List.of(
                        List.of("the second frame", second, "no class archive", secondsToLine(3, unarchived) / second),
                        List.of(
                                "the last frame",
                                whole,
                                "Python with OpenCV's CSRT",
                                secondsToLine(clip.length() - 1, python) / whole)));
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

    private static double secondsToLine(int line, ProcessBuilder command) {
        return IntStream.range(0, STARTS)
                .mapToDouble(repeat -> {
                    long start = System.nanoTime();
                    try {
                        Process process = command.start();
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
