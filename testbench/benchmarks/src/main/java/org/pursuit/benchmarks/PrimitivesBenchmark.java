package org.pursuit.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Plugins;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.scenes.Scenes;

/** One call for 500 particles on one thread. The plain version is the vectorised one's peer. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class PrimitivesBenchmark {
    private static final int PARTICLES = 500;

    @Param({"true", "false"})
    public String plain;

    @Param({"histogram", "cell-grid", "template"})
    public String primitive;

    private final Particles particles = new Particles(PARTICLES);
    private final float[] distances = new float[PARTICLES];
    private Backend backend;
    private Descriptor descriptor;
    private float[] reference;

    @Setup
    public void prepare() {
        System.setProperty("pursuit.plain", plain);
        backend = Plugins.installed().get(BackendPlugin.class, "cpu").create(1);
        Random random = new Random(1);
        for (int i = 0; i < PARTICLES; i++) {
            particles.set(i, Box.centred(160 + 10 * random.nextGaussian(), 120 + 10 * random.nextGaussian(), 44, 56));
        }
        Frame frame = Objects.requireNonNull(Scenes.named("clutter", 1).open().next());
        Grid grid = Grid.covering(particles, 32);
        Plane grey = new Plane().sampleGrey(frame, grid);
        Gradients gradients = new Gradients(8, true).of(grey);
        descriptor = switch (primitive) {
            case "histogram" ->
                new RegionHistogram(
                        List.of(new BinMap(256).sample(frame, grid, pixel -> frame.colour(pixel) & 255)), 20, true);
            case "cell-grid" -> new CellGrid(gradients.orientation(), gradients.magnitude(), 8, 4, 2, 0.01f);
            default -> new SampledTemplate(List.of(grey), 16, true);
        };
        reference = new float[descriptor.length()];
        backend.describe(descriptor, Particles.of(particles.box(0)), reference);
    }

    @Benchmark
    public float[] compare() {
        backend.compare(
                descriptor,
                particles,
                reference,
                descriptor instanceof RegionHistogram ? Distance.BHATTACHARYYA : Distance.L2,
                distances);
        return distances;
    }

    @TearDown
    public void close() {
        backend.close();
    }
}
