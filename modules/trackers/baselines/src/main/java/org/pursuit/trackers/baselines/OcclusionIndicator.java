package org.pursuit.trackers.baselines;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** Song and Xiao's sign of occlusion: the share of a box's readings that lie in front of the target's depth. */
final class OcclusionIndicator {
    private static final int SAMPLES_ACROSS = 12;

    /** The target's own extent in depth, and its move in a frame, as a share of its distance. */
    private static final double MARGIN = 0.15;

    private final Plane depth = new Plane();
    private double targetDepth;

    /** Follows the median depth of the middle of the box, without what is in front. */
    void follow(Frame frame, Box box) {
        double[] behind = readings(frame, box.scaled(0.6))
                .filter(value -> !isInFront(value))
                .asDoubleStream()
                .sorted()
                .toArray();
        double[] near = Arrays.stream(behind)
                .filter(value -> value < (1 + MARGIN) * targetDepth)
                .toArray();
        double[] chosen = near.length > 0 ? near : behind;
        if (chosen.length > 0) {
            targetDepth = chosen[chosen.length / 2];
        }
    }

    double shareInFront(Frame frame, Box box) {
        return readings(frame, box)
                .map(value -> isInFront(value) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The box round the last place and all that is in front of the target and connected to it. */
    Box occluder(Frame frame, Box last) {
        Grid grid = Grid.over(frame.bounds(), last.width() / 4, last.height() / 4);
        float[] values = depth.sampleDepth(frame, grid).values();
        DoubleStream.Builder corners = DoubleStream.builder()
                .add(last.x())
                .add(last.y())
                .add(last.right())
                .add(last.bottom());
        Deque<Integer> open = IntStream.range(0, grid.cells())
                .filter(cell ->
                        Box.centred(grid.imageX(cell % grid.columns()), grid.imageY(cell / grid.columns()), 1, 1)
                                        .sharedArea(last)
                                > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int cell = open.pop();
            // The grid's margin has no readings, so the flood stays inside.
            if (isInFront(values[cell])) {
                values[cell] = 0;
                corners.add(grid.imageX(cell % grid.columns())).add(grid.imageY(cell / grid.columns()));
                open.addAll(List.of(cell - 1, cell + 1, cell - grid.columns(), cell + grid.columns()));
            }
        }
        return Box.around(corners.build().toArray());
    }

    private boolean isInFront(double millimetres) {
        return millimetres > 0 && millimetres < (1 - MARGIN) * targetDepth;
    }

    private static IntStream readings(Frame frame, Box box) {
        return IntStream.range(0, frame.hasDepth() ? SAMPLES_ACROSS * SAMPLES_ACROSS : 0)
                .map(i -> {
                    int row = i / SAMPLES_ACROSS;
                    return frame.depthAt(
                            box.x() + (i % SAMPLES_ACROSS + 0.5) * box.width() / SAMPLES_ACROSS,
                            box.y() + (row + 0.5) * box.height() / SAMPLES_ACROSS);
                })
                .filter(value -> value > 0);
    }
}
