package org.pursuit.backend.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;

class CpuBackendTest {
    private static final Grid GRID = new Grid(0, 0, 1, 1, 60, 50);

    @Property(seed = "1", tries = 40)
    void vectorisedAndThreadedResultsEqualPlainSerialOnesToTheBit(@ForAll Random random, @ForAll Distance distance) {
        net.jqwik.api.Assume.that(KernelDispatch.vectorKernels().isPresent());
        Particles particles = new Particles(200);
        for (int i = 0; i < 200; i++) {
            particles.set(
                    i,
                    new Box(
                            random.nextDouble(-10, 50),
                            random.nextDouble(-10, 40),
                            random.nextDouble(1, 40),
                            random.nextDouble(1, 40)));
        }
        int bins = 1 + random.nextInt(40);
        BinMap map = new BinMap(bins);
        short[] cells = map.reset(GRID);
        for (int cell = 0; cell < GRID.cells(); cell++) {
            cells[cell] = (short) (random.nextInt(bins + 1) - 1);
        }
        for (Descriptor descriptor : List.of(
                new RegionHistogram(List.of(map, map), 3 + random.nextInt(9), random.nextBoolean()),
                new CellGrid(noise(random, bins), noise(random, 1), bins, 4, 2, 0.01f),
                new SampledTemplate(List.of(noise(random, 1)), 5, false))) {
            float[] reference = Arrays.copyOf(noise(random, 1).values(), descriptor.length());
            float[] plain = new float[200];
            float[] fast = new float[200];
            try (Backend serial = new CpuBackend(new KernelDispatch(new ScalarKernels()), 1);
                    Backend threaded = new CpuBackend(
                            new KernelDispatch(KernelDispatch.vectorKernels().orElseThrow()), 3)) {
                serial.compare(descriptor, particles, reference, distance, plain);
                threaded.compare(descriptor, particles, reference, distance, fast);
            }
            assertThat(fast).isEqualTo(plain);
        }
    }

    @Property(seed = "1", tries = 40)
    void integralImagesMatchSummingEachVote(@ForAll Random random) {
        Plane positions = noise(random, 9);
        Plane weights = noise(random, 1);
        int left = random.nextInt(30);
        int top = random.nextInt(20);
        float[] expected = new float[9];
        for (int y = top; y < top + 12; y++) {
            for (int x = left; x < left + 20; x++) {
                float position = positions.values()[y * 60 + x];
                float vote = weights.values()[y * 60 + x] / 240;
                expected[(int) position] += vote * (1 - position % 1);
                expected[((int) position + 1) % 9] += vote * (position % 1);
            }
        }
        float[] actual = new float[9];
        try (Backend backend = new CpuBackend(KernelDispatch.fastest(), 1)) {
            backend.describe(
                    new CellGrid(positions, weights, 9, 1, 1, 0), Particles.of(new Box(left, top, 20, 12)), actual);
        }
        assertThat(actual).containsExactly(expected, within(1e-5f));
    }

    @Test
    void eachItemIsDoneOnceAndNoTwoThreadsShareAWorkersNumber() {
        int[] visits = new int[300];
        Thread[] owners = new Thread[4];
        try (Backend backend = new CpuBackend(new KernelDispatch(new ScalarKernels()), 4)) {
            for (int loop = 0; loop < 2000; loop++) {
                backend.forEach(visits.length, (worker, from, to) -> {
                    assertThat(owners[worker]).isIn(null, Thread.currentThread());
                    owners[worker] = Thread.currentThread();
                    IntStream.range(from, to).forEach(item -> visits[item]++);
                });
            }
        }
        assertThat(visits).containsOnly(2000);
    }

    @Test
    void aFailureReachesTheCallerAndTheNextLoopRunsWhole() {
        try (Backend backend = new CpuBackend(new KernelDispatch(new ScalarKernels()), 3)) {
            assertThatThrownBy(() -> backend.forEach(300, (worker, from, to) -> {
                        throw new IllegalStateException("broken");
                    }))
                    .hasMessage("broken");
            int[] visits = new int[300];
            backend.forEach(300, (worker, from, to) -> IntStream.range(from, to).forEach(item -> visits[item]++));
            assertThat(visits).containsOnly(1);
        }
    }

    private static Plane noise(Random random, float below) {
        Plane plane = new Plane();
        float[] cells = plane.reset(GRID);
        for (int cell = 0; cell < GRID.cells(); cell++) {
            cells[cell] = random.nextFloat(below);
        }
        return plane;
    }
}
