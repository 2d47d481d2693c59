package org.pursuit.features.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.FaceShape;

/** Picks a template's points on the face: at extrema of brightness, and on both sides of edges. */
final class InterestPoints {
    private static final int SIDE = ContrastMap.CELLS_ACROSS;
    /** A pair straddles its edge by this many cells each way. */
    private static final int STRADDLE = 1;
    /** Nearer the outline, the background would come in as the face turns. */
    private static final double RIM = 0.92;

    private final double[] values = new double[SIDE * SIDE];
    private final Set<Integer> chosen = new LinkedHashSet<>();

    private InterestPoints(DoubleBinaryOperator face) {
        Arrays.setAll(values, cell -> face.applyAsDouble(x(cell), y(cell)));
    }

    /** Each point's x and y. The face gives the value at such a place. */
    static List<double[]> pick(DoubleBinaryOperator face, int count) {
        InterestPoints points = new InterestPoints(face);
        points.pickExtrema(count / 3);
        // The strongest edges would take all points, so the first passes keep them apart.
        for (int spacing = 2; spacing >= 0; spacing--) {
            points.pickEdges(count, spacing);
        }
        return points.chosen.stream()
                .limit(count)
                .map(cell -> new double[] {x(cell), y(cell)})
                .toList();
    }

    private void pickExtrema(int count) {
        ranked(cell -> Math.abs(values[cell]))
                .filter(cell -> around(cell, 1).allMatch(near -> (values[cell] - values[near]) * values[cell] >= 0))
                .limit(count)
                .forEach(chosen::add);
    }

    private void pickEdges(int count, int spacing) {
        Set<Integer> edges = new HashSet<>();
        for (int cell : ranked(cell -> Math.hypot(across(cell), down(cell)))
                .limit(spacing == 0 ? SIDE * SIDE : SIDE * SIDE / 3)
                .toList()) {
            if (chosen.size() < count && around(cell, spacing).noneMatch(edges::contains)) {
                edges.add(cell);
                double angle = Math.atan2(down(cell), across(cell));
                int step = STRADDLE * (int) (Math.round(Math.sin(angle)) * SIDE + Math.round(Math.cos(angle)));
                chosen.addAll(List.of(cell - step, cell + step));
            }
        }
    }

    private Stream<Integer> ranked(ToDoubleFunction<Integer> strength) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(cell -> FaceShape.rim(x(cell), y(cell)) < RIM)
                .boxed()
                .sorted(Comparator.comparingDouble(strength).reversed());
    }

    private double across(int cell) {
        return values[cell + 1] - values[cell - 1];
    }

    private double down(int cell) {
        return values[cell + SIDE] - values[cell - SIDE];
    }

    private static IntStream around(int cell, int radius) {
        return IntStream.rangeClosed(-radius, radius)
                .flatMap(row -> IntStream.rangeClosed(cell + row * SIDE - radius, cell + row * SIDE + radius));
    }

    private static double x(int cell) {
        return (cell % SIDE + 0.5) / SIDE - 0.5;
    }

    private static double y(int cell) {
        int row = cell / SIDE;
        return (row + 0.5) / SIDE - 0.5;
    }
}
