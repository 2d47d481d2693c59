package org.pursuit.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;

/** How fast warm trackers are on each backend of this machine, on rendered scenes. */
public record BackendSpeeds(RunEnvironment environment) {
    private static final List<Integer> PARTICLES = List.of(500, 10_000);
    private static final int FRAMES = 12;
    private static final int SETTLING = 4;

    /** A short run is repeated for this long, and the best time counts. */
    private static final double LEAST_SECONDS = 1;

    public Table table() {
        List<String> devices = environment.plugins().all(BackendPlugin.class).stream()
                .flatMap(plugin ->
                        IntStream.range(0, plugin.devices().size()).mapToObj(number -> plugin.id() + ":" + number))
                .toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        environment.progress().begin("Measuring", 3L * PARTICLES.size(), "rows");
        new TreeMap<>(Map.of("rbpf", "clutter", "oapft", "self", "mpfdma", "turn:10"))
                .forEach((tracker, scene) -> PARTICLES.forEach(particles -> {
                    Clip clip = environment.clips("scene:" + scene).get(0);
                    ToDoubleFunction<String> time = backend ->
                            milliseconds(tracker + ":particles=" + particles, backend, clip, FRAMES, frame -> frame);
                    double cpu = time.applyAsDouble("cpu");
                    Map<String, Object> row = new LinkedHashMap<>(Map.of("tracker", tracker));
                    row.put("particles", particles);
                    row.put("cpu, ms a frame", cpu);
                    devices.forEach(device ->
                            row.put(device + " speed over cpu's", cpu / orNaN(() -> time.applyAsDouble(device))));
                    rows.add(row);
                    environment.progress().advance(1);
                }));
        environment.progress().end();
        return Table.of(
                "Warm trackers on rendered scenes, on " + System.getProperty("os.name") + " with "
                        + Runtime.getRuntime().availableProcessors() + " cores.",
                rows);
    }

    /** The best time for a frame, without decoding. */
    public double milliseconds(String tracker, String backend, Clip clip, int length, UnaryOperator<Frame> change) {
        Truth truth = clip.truth().orElseThrow();
        List<Frame> frames;
        try (FrameStream stream = clip.open()) {
            frames = Stream.generate(stream::next)
                    .limit(length + 1L + SETTLING)
                    .map(frame -> change.apply(Objects.requireNonNull(frame)))
                    .toList();
        }
        double best = Double.POSITIVE_INFINITY;
        for (double spent = 0, runs = 0; spent < LEAST_SECONDS || runs < 2; runs++) {
            try (Run run = new Run(
                    environment,
                    environment.tracker(tracker),
                    Run.Options.seeded(1).on(backend))) {
                run.start(
                        frames.get(0),
                        truth.crowd().isEmpty()
                                ? clip.firstBox()
                                : truth.crowd().get(0).box());
                // The first frames pay for touching new memory.
                frames.subList(1, 1 + SETTLING).forEach(run::track);
                double started = run.stats().trackerSeconds();
                frames.stream().skip(1 + SETTLING).forEach(run::track);
                best = Math.min(best, run.stats().trackerSeconds() - started);
                spent += run.stats().trackerSeconds();
            }
        }
        return 1000 * best / length;
    }

    /** One device that fails must not cost the others their figures. */
    private double orNaN(DoubleSupplier measure) {
        try {
            return measure.getAsDouble();
        } catch (InputException | IllegalStateException broken) {
            environment.progress().note(String.valueOf(broken.getMessage()));
            return Double.NaN;
        }
    }
}
