package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Backend;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Context;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Plugins;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;
import org.pursuit.api.Tracker;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TestHome;

/** Counts bytes, not time, so it does not depend on the machine's load. */
@Tag("quick")
class AllocationTest {
    private static final int SLACK = 16_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The least over some rounds, because the first ones fill buffers and the JVM is still compiling. */
    private static long bytes(Runnable work) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 60; round++) {
            long idle = THREADS.getCurrentThreadAllocatedBytes();
            long before = THREADS.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before - (before - idle));
        }
        return least;
    }

    @Test
    void theBackendAllocatesNothing() {
        Frame frame = Samples.frames(1).get(0);
        Particles particles =
                Particles.of(Collections.nCopies(200, Samples.place(1)).toArray(Box[]::new));
        Plane grey = new Plane().sampleGrey(frame, Grid.covering(particles, 16));
        Descriptor[] descriptors = {
            new RegionHistogram(List.of(new BinMap(4).sample(frame, grey.grid(), pixel -> pixel % 4)), 9, true),
            new CellGrid(grey, grey, 9, 2, 1, 0.1f),
            new SampledTemplate(List.of(grey), 7, true)
        };
        SparsePoints points = new SparsePoints(new float[40], new float[20], 1, 1);
        SurfacePoints surface = new SurfacePoints(new float[60], new float[60], new float[20], 1, 1, 0);
        Contour contour = new Contour(new float[8], new float[8], new float[4], new float[3], 1);
        float[] out = new float[200];
        float[] reference = new float[49];
        try (Backend backend = Samples.environment().backend("cpu").create(2, Plugins.installed())) {
            assertThat(bytes(() -> {
                        for (Descriptor descriptor : descriptors) {
                            backend.compare(descriptor, particles, reference, Distance.L2, out);
                        }
                        backend.pointErrors(grey, points, particles, out);
                        backend.surfaceErrors(grey, surface, particles, out);
                        backend.contourErrors(grey, contour, particles, out);
                    }))
                    .isNotPositive();
        }
    }

    /** What remains is a few records, such as the estimate and each feature's grid. A fitted confidence adds its terms. */
    @ParameterizedTest
    @CsvSource({
        "rbpf:calibrated=false, 1500",
        "acpf, 2000",
        "oapft:calibrated=false, 6000",
        "rbpf, 16000",
        "oapft, 22000"
    })
    void aSteadyFrameAllocatesNothingForItsParticles(String id, int mostBytes) {
        assertThat(steadyFrame(id, 2000, 320, 240)).isLessThan(mostBytes);
    }

    /**
     * The network's tensors are made anew in each frame. A byte for each of the further pixels would be 2 MB, and a float for
     * each of the further particles 39 kB; the JVM's own optimising moves the count by less than the slack.
     */
    @ParameterizedTest
    @CsvSource({"pursuit, 50000", "pursuit-net, 2000000"})
    void aDefaultTrackersAllocationGrowsWithNeitherTheImageNorTheParticles(String id, int mostBytes) {
        if (id.equals("pursuit-net")) {
            TestHome.assumeModels();
        }
        long few = steadyFrame(id, 200, 320, 240);
        assertThat(few).isLessThan(mostBytes);
        assertThat(steadyFrame(id, 200, 1920, 1080)).as("in 1080p").isLessThan(few + SLACK);
        assertThat(steadyFrame(id, 10_000, 320, 240)).as("with many particles").isLessThan(few + SLACK);
    }

    private static long steadyFrame(String id, int particles, int width, int height) {
        Frame frame = padded(
                Samples.all(Scenes.following(Samples::place, 1, false, 1)).get(0), width, height);
        RunEnvironment environment = Samples.environment();
        TrackerVariant variant = environment.tracker(id + ":particles=" + particles);
        try (Backend backend = environment.backend("cpu").create(1, environment.plugins());
                Tracker tracker = variant.plugin()
                        .create(
                                variant.settings(environment.plugins()),
                                new Context(environment.plugins(), backend, 1))) {
            tracker.start(frame, Samples.place(1));
            return bytes(() -> tracker.track(frame));
        }
    }

    private static Frame padded(Frame frame, int width, int height) {
        byte[] rgb = new byte[3 * width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            int row = pixel / width;
            System.arraycopy(frame.rgb(), 3 * frame.pixelAt(pixel % width, row), rgb, 3 * pixel, 3);
        }
        return new Frame(1, width, height, rgb);
    }
}
