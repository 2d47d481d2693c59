package org.pursuit.backend.cpu;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pursuit.api.BinMap;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.RegionHistogram;

/** Computes a {@link RegionHistogram}. It counts in whole numbers, which add faster than floats and in any order. */
final class HistogramReader extends Reader {
    private final Map<Integer, int[]> even = new HashMap<>();
    private final Map<Integer, int[]> centreWeighted = new HashMap<>();
    private final Scratch counters;
    private List<BinMap> maps = List.of();
    private int[] weights = new int[0];
    private int side;
    private int length;
    private int wholeWeight;

    HistogramReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
        counters = new Scratch(workers);
    }

    Reader of(RegionHistogram histogram) {
        maps = histogram.maps();
        side = histogram.samplesAcross();
        length = histogram.length();
        Map<Integer, int[]> known = histogram.centreWeighted() ? centreWeighted : even;
        if (!known.containsKey(side)) {
            known.put(side, histogram.weights());
        }
        weights = requireNonNull(known.get(side));
        wholeWeight = 0;
        for (int weight : weights) {
            wholeWeight += weight;
        }
        space.on(maps.get(0).grid());
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        Grid grid = maps.get(0).grid();
        float[] box = box(worker, particles, index);
        int[] lattice = scratch.ints(worker, 2 * side);
        lay(lattice, 0, box[0], box[2], grid.columns());
        lay(lattice, side, box[1], box[3], grid.rows());
        // The slot before each map's bins takes its samples with no reading, which saves a branch.
        int[] counts = counters.ints(worker, length + maps.size());
        Arrays.fill(counts, 0, length + maps.size(), 0);
        float all = (float) wholeWeight * maps.size();
        float read = all;
        for (int m = 0, first = 1; m < maps.size(); first += maps.get(m++).bins() + 1) {
            count(maps.get(m).values(), grid.columns(), lattice, counts, first);
            read -= counts[first - 1];
        }
        for (int m = 0, first = 1; m < maps.size(); first += maps.get(m++).bins() + 1) {
            kernels()
                    .scale(
                            counts,
                            first,
                            read > RegionHistogram.LEAST_READ * all ? 1 / read : 0,
                            out,
                            at + first - m - 1,
                            maps.get(m).bins());
        }
    }

    private void count(short[] cells, int columns, int[] lattice, int[] counts, int first) {
        int across = side;
        int[] votes = weights;
        // Two far rows at a time: neighbouring samples mostly share a bin, and each addition would wait for the last.
        int half = across / 2;
        for (int row = 0; row < half; row++) {
            int upper = lattice[across + row] * columns;
            int lower = lattice[across + half + row] * columns;
            for (int column = 0; column < across; column++) {
                counts[first + cells[upper + lattice[column]]] += votes[row * across + column];
                counts[first + cells[lower + lattice[column]]] += votes[(half + row) * across + column];
            }
        }
        for (int column = 0; column < across * (across % 2); column++) {
            counts[first + cells[lattice[2 * across - 1] * columns + lattice[column]]] +=
                    votes[(across - 1) * across + column];
        }
    }

    private void lay(int[] lattice, int at, float centre, float span, int limit) {
        float step = span * (1f / side);
        float first = centre + 0.5f * (1 + step - span);
        for (int i = 0; i < side; i++) {
            lattice[at + i] = Math.max(0, Math.min(limit - 1, (int) (first + i * step)));
        }
    }
}
