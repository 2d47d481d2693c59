package org.pursuit.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.KeyedRun;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.boxes.Key;
import org.pursuit.reports.BackendSpeeds;
import org.pursuit.reports.Table;

/** How a warm tracker's time grows with its particles, the frame and the heads, on rendered scenes. */
record Growth(RunEnvironment environment) {
    private static final int FRAMES = 40;

    Table particles() {
        List<Integer> counts = List.of(100, 1000, 10_000, 100_000);
        return new Table(
                "Milliseconds a frame, by the number of particles.",
                titles(counts),
                Map.of("pursuit", "clutter", "rbpf", "clutter", "oapft", "self", "mpfdma", "turn:10")
                        .entrySet()
                        .stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(each -> row(
                                each.getKey(),
                                counts.stream()
                                        .map(count -> milliseconds(
                                                each.getKey() + ":particles=" + count,
                                                each.getValue(),
                                                count > 10_000 ? FRAMES / 4 : FRAMES,
                                                frame -> frame))))
                        .toList());
    }

    Table resolution() {
        List<Integer> heights = List.of(480, 1080, 2160);
        return new Table(
                "Milliseconds a frame, by the frame's height, for a target of the same size.",
                titles(heights),
                Stream.of("pursuit", "rbpf", "oapft", "acpf", "condensation", "struck")
                        .map(tracker -> row(
                                tracker,
                                heights.stream()
                                        .map(height -> milliseconds(
                                                tracker,
                                                "self",
                                                FRAMES,
                                                frame ->
                                                        padded(frame, height == 480 ? 640 : height * 16 / 9, height)))))
                        .toList());
    }

    Table heads() {
        List<Integer> counts = List.of(3, 10, 30);
        return new Table(
                "Milliseconds a frame at 640 x 480, by the number of heads. csrt follows one.",
                titles(counts),
                List.of(
                        row(
                                "multihead",
                                counts.stream()
                                        .map(count -> milliseconds(
                                                "multihead", "audience:" + count, 2 * FRAMES, frame -> frame))),
                        row(
                                "csrt",
                                counts.stream()
                                        .map(count -> count == 3
                                                ? milliseconds("csrt", "audience:3", 2 * FRAMES, frame -> frame)
                                                : Double.NaN))));
    }

    /** In wall time, with the rendering, and the better of two runs. */
    Table targets() {
        Clip clip = environment.clips("scene:audience:10").get(0);
        List<Key> keys = FirstKeys.of(clip, Span.WHOLE, false);
        return new Table(
                "Milliseconds a frame, by the number of targets.",
                titles(List.of(keys.size(), 1)),
                List.of(row(
                        "pursuit",
                        Stream.of(keys, keys.subList(0, 1))
                                .map(some -> Math.min(milliseconds(clip, some), milliseconds(clip, some))))));
    }

    private double milliseconds(Clip clip, List<Key> keys) {
        long began = System.nanoTime();
        new KeyedRun(
                        environment,
                        environment.tracker("pursuit"),
                        Run.Options.seeded(1).on("cpu"),
                        clip,
                        keys,
                        new Span(1, 2 * FRAMES, false))
                .follow((frame, estimate, runs) -> {});
        return (System.nanoTime() - began) / 1e6 / (2 * FRAMES);
    }

    private double milliseconds(String tracker, String scene, int length, UnaryOperator<Frame> change) {
        return new BackendSpeeds(environment)
                .milliseconds(
                        tracker, "cpu", environment.clips("scene:" + scene).get(0), length, change);
    }

    /** The frame in the top left corner of a larger, black one. */
    private static Frame padded(Frame frame, int width, int height) {
        byte[] rgb = new byte[3 * width * height];
        short[] depth = new short[width * height];
        for (int y = 0; y < frame.height(); y++) {
            System.arraycopy(frame.rgb(), 3 * y * frame.width(), rgb, 3 * y * width, 3 * frame.width());
            System.arraycopy(frame.depth(), y * frame.width(), depth, y * width, frame.width());
        }
        return new Frame(frame.number(), width, height, rgb).withDepth(depth).withFocalLength(frame.focalLength());
    }

    private static List<String> titles(List<Integer> values) {
        return Stream.concat(Stream.of("tracker"), values.stream().map(String::valueOf))
                .toList();
    }

    private static List<Object> row(String tracker, Stream<Double> times) {
        return Stream.<Object>concat(Stream.of(tracker), times).toList();
    }
}
