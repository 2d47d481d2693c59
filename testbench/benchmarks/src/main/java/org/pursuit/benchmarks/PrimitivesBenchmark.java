package org.pursuit.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Plugins;
import org.pursuit.api.Pose;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.StateKind;
import org.pursuit.api.SurfacePoints;
import org.pursuit.scenes.Scenes;

/** One call of each primitive for 10,000 particles, at the sizes that the trackers use. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class PrimitivesBenchmark {
    private static final int PARTICLES = 10_000;
    private static final int POINTS = 256;
    private static final int NORMALS = 48;

    @Param({"histogram", "cell-grid", "template", "points", "surface", "contour"})
    public String primitive;

    @Param({"plain", "vector", "threads", "opencl"})
    public String version;

    private final Random random = new Random(1);
    private final Particles particles = new Particles(PARTICLES, StateKind.POSE);
    private final float[] scores = new float[PARTICLES];
    private Backend backend;
    private Runnable call;

    @Setup
    public void prepare() {
        System.setProperty("pursuit.plain", String.valueOf(version.equals("plain")));
        System.setProperty("pursuit.vectors", "true");
        Plugins plugins = Plugins.installed();
        backend = plugins.get(BackendPlugin.class, version.equals("opencl") ? "opencl" : "cpu")
                .create(version.equals("threads") ? Runtime.getRuntime().availableProcessors() : 1, plugins);
        for (int i = 0; i < PARTICLES; i++) {
            particles.set(
                    i,
                    new Pose(
                            Box.centred(160 + 10 * random.nextGaussian(), 120 + 10 * random.nextGaussian(), 44, 56),
                            15 * random.nextGaussian(),
                            0,
                            5 * random.nextGaussian()));
        }
        Frame frame = Objects.requireNonNull(Scenes.named("clutter", 1).open().next());
        Plane grey = new Plane().sampleGrey(frame, Grid.covering(particles, 32));
        Gradients gradients = new Gradients(36, true).of(grey);
        SparsePoints points = new SparsePoints(numbers(2 * POINTS, 0.5f), numbers(POINTS, 1), 0.95f, 2);
        SurfacePoints surface = new SurfacePoints(
                numbers(3 * POINTS, 0.5f), numbers(3 * POINTS, 1), numbers(POINTS, 1), 0.8f, 1.25f, 0.5f);
        Contour contour = new Contour(
                numbers(2 * NORMALS, 0.5f), numbers(2 * NORMALS, 0.06f), new float[NORMALS], numbers(5, 1), 0.04f);
        call = switch (primitive) {
            case "histogram" ->
                comparing(
                        new RegionHistogram(
                                List.of(new BinMap(256).sample(frame, grey.grid(), pixel -> frame.colour(pixel) & 255)),
                                20,
                                true),
                        Distance.BHATTACHARYYA);
            case "cell-grid" ->
                comparing(new CellGrid(gradients.orientation(), gradients.magnitude(), 36, 4, 1, 0.01f), Distance.L2);
            case "template" -> comparing(new SampledTemplate(List.of(grey), 16, true), Distance.L2);
            case "points" -> () -> backend.pointErrors(grey, points, particles, scores);
            case "surface" -> () -> backend.surfaceErrors(grey, surface, particles, scores);
            default -> () -> backend.contourErrors(grey, contour, particles, scores);
        };
        // The backend changes over once its vector loops are compiled.
        for (int tries = 0;
                tries < 100 && !version.equals("plain") && backend.device().contains("plain");
                tries++) {
            LockSupport.parkNanos(50_000_000);
        }
    }

    @Benchmark
    public float[] score() {
        call.run();
        return scores;
    }

    @TearDown
    public void close() {
        backend.close();
    }

    private Runnable comparing(Descriptor descriptor, Distance distance) {
        float[] reference = new float[descriptor.length()];
        backend.describe(descriptor, Particles.of(particles.box(0)), reference);
        return () -> backend.compare(descriptor, particles, reference, distance, scores);
    }

    private float[] numbers(int count, float reach) {
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = random.nextFloat(-reach, reach);
        }
        return numbers;
    }
}
