package org.pursuit.backend.opencl;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.pursuit.api.Backend;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.StateKind;
import org.pursuit.api.SurfacePoints;

/** Random work for each primitive, on which two backends must agree. Its sizes are odd, and its regions reach off the map. */
final class Workloads {
    static final float TOLERANCE = 1e-4f;

    private final Random random;
    private final Grid grid;
    final Particles particles;

    /** A call of one primitive. */
    record Workload(String name, int length, BiConsumer<Backend, float[]> call) {
        /** The largest difference between two backends' results, relative to any that are above 1. */
        float disagreement(Backend one, Backend other) {
            float[] first = new float[length];
            float[] second = new float[length];
            call.accept(one, first);
            one.await();
            call.accept(other, second);
            float most = 0;
            for (int i = 0; i < length; i++) {
                most = Math.max(most, Math.abs(first[i] - second[i]) / Math.max(1, Math.abs(second[i])));
            }
            return most;
        }
    }

    Workloads(long seed, int count) {
        random = new Random(seed);
        grid = new Grid(-3.5, 2, 0.7, 1.3, 5 + random.nextInt(40), 5 + random.nextInt(30));
        particles = new Particles(count, StateKind.POSE);
        for (int i = 0; i < count; i++) {
            particles.set(
                    i,
                    new Pose(
                            Box.centred(
                                    random.nextDouble(-15, 40),
                                    random.nextDouble(-15, 55),
                                    random.nextDouble(4, 30),
                                    random.nextDouble(4, 30)),
                            random.nextDouble(-70, 70),
                            random.nextDouble(-40, 40),
                            random.nextDouble(-180, 180)));
            particles.hidden()[i] = i % 7 == 3;
        }
    }

    List<Workload> all() {
        int count = 1 + random.nextInt(90);
        Plane plane = plane(1);
        SparsePoints points = new SparsePoints(
                numbers(2 * count, -0.5f, 0.5f), numbers(count, 0, 1), random.nextFloat(0.05f, 1), 0.8f);
        SurfacePoints surface = new SurfacePoints(
                numbers(3 * count, -0.5f, 0.5f), numbers(3 * count, -1, 1), numbers(count, 0, 1), 0.3f, 1.25f, 0.5f);
        Contour contour = new Contour(
                numbers(2 * count, -0.5f, 0.5f),
                numbers(2 * count, -0.1f, 0.1f),
                numbers(count, -1, 1),
                numbers(3 + random.nextInt(5), 0, 2),
                0.2f);
        contour.polarity()[0] = 0;
        int blocks = 1 + random.nextInt(2);
        int bins = 1 + random.nextInt(11);
        return Stream.of(
                        both(new RegionHistogram(
                                Stream.generate(() -> map(1 + random.nextInt(70)))
                                        .limit(1 + random.nextInt(3))
                                        .toList(),
                                1 + random.nextInt(13),
                                random.nextBoolean())),
                        both(new CellGrid(
                                plane(bins),
                                plane(1),
                                bins,
                                blocks * (1 + random.nextInt(3)),
                                blocks,
                                random.nextBoolean() ? 0 : 0.1f)),
                        both(new SampledTemplate(
                                Stream.generate(() -> plane(1))
                                        .limit(1 + random.nextInt(3))
                                        .toList(),
                                1 + random.nextInt(9),
                                random.nextBoolean())),
                        List.of(
                                new Workload(
                                        "points",
                                        particles.count(),
                                        (backend, out) -> backend.pointErrors(plane, points, particles, out)),
                                new Workload(
                                        "surface",
                                        particles.count(),
                                        (backend, out) -> backend.surfaceErrors(plane, surface, particles, out)),
                                new Workload(
                                        "contour",
                                        particles.count(),
                                        (backend, out) -> backend.contourErrors(plane, contour, particles, out))))
                .flatMap(List::stream)
                .toList();
    }

    /** The vectors, and their distances from a reference. */
    List<Workload> both(Descriptor descriptor) {
        String name = descriptor.getClass().getSimpleName();
        float[] reference = numbers(descriptor.length(), 0, 0.5f / descriptor.length());
        List<Distance> defined =
                descriptor instanceof RegionHistogram ? List.of(Distance.values()) : List.of(Distance.L1, Distance.L2);
        Distance distance = defined.get(random.nextInt(defined.size()));
        return List.of(
                new Workload(
                        name,
                        particles.count() * descriptor.length(),
                        (backend, out) -> backend.describe(descriptor, particles, out)),
                new Workload(
                        name + " " + distance,
                        particles.count(),
                        (backend, out) -> backend.compare(descriptor, particles, reference, distance, out)));
    }

    BinMap map(int bins) {
        BinMap map = new BinMap(bins);
        short[] cells = map.reset(grid);
        for (int cell = 0; cell < grid.cells(); cell++) {
            cells[cell] = (short) (random.nextInt(bins + 1) - 1);
        }
        return map;
    }

    private Plane plane(float below) {
        Plane plane = new Plane();
        System.arraycopy(numbers(grid.cells(), 0, below), 0, plane.reset(grid), 0, grid.cells());
        return plane;
    }

    private float[] numbers(int count, float least, float below) {
        float[] numbers = new float[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = random.nextFloat(least, below);
        }
        return numbers;
    }
}
