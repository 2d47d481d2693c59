package org.pursuit.assignment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The Hungarian method, by shortest augmenting paths. */
public final class Assignment {
    private Assignment() {}

    /** For each row, its column in the pairing with the highest total, or -1. Pairs that score nothing are left out. */
    public static int[] best(double[][] scores) {
        List<Map<Integer, Double>> pairs = new ArrayList<>();
        for (double[] row : scores) {
            Map<Integer, Double> own = new HashMap<>();
            for (int column = 0; column < row.length; column++) {
                if (row[column] > 0) {
                    own.put(column, row[column]);
                }
            }
            pairs.add(own);
        }
        return best(pairs, scores.length == 0 ? 0 : scores[0].length);
    }

    /** The same, from each row's positive scores by their columns. Groups that share no column are solved apart, which keeps the work for a crowd nearly linear. */
    public static int[] best(List<Map<Integer, Double>> scores, int columnCount) {
        List<List<Integer>> rowsOf = IntStream.range(0, columnCount)
                .<List<Integer>>mapToObj(column -> new ArrayList<>())
                .toList();
        IntStream.range(0, scores.size())
                .forEach(row -> scores.get(row)
                        .keySet()
                        .forEach(column -> rowsOf.get(column).add(row)));
        int[] columnOf = new int[scores.size()];
        Arrays.fill(columnOf, -1);
        BitSet done = new BitSet();
        for (int first = 0; first < scores.size(); first = done.nextClearBit(first)) {
            BitSet rows = new BitSet();
            BitSet columns = new BitSet();
            for (Deque<Integer> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
                int row = waiting.pop();
                if (!rows.get(row)) {
                    rows.set(row);
                    scores.get(row).keySet().stream()
                            .filter(column -> !columns.get(column))
                            .forEach(column -> {
                                columns.set(column);
                                waiting.addAll(rowsOf.get(column));
                            });
                }
            }
            done.or(rows);
            int[] ownRows = rows.stream().toArray();
            int[] ownColumns = columns.stream().toArray();
            int[] own = whole(rows.stream()
                    .mapToObj(row -> IntStream.of(ownColumns)
                            .mapToDouble(column -> scores.get(row).getOrDefault(column, 0.0))
                            .toArray())
                    .toArray(double[][]::new));
            IntStream.range(0, own.length).forEach(i -> columnOf[ownRows[i]] = own[i] < 0 ? -1 : ownColumns[own[i]]);
        }
        return columnOf;
    }

    private static int[] whole(double[][] scores) {
        int rows = scores.length;
        int realColumns = rows == 0 ? 0 : scores[0].length;
        int columns = Math.max(rows, realColumns);
        // Index 0 is a virtual column from which each new row's search starts.
        double[] rowPotential = new double[rows + 1];
        double[] columnPotential = new double[columns + 1];
        int[] rowOf = new int[columns + 1];
        for (int row = 1; row <= rows; row++) {
            rowOf[0] = row;
            augment(scores, rowPotential, columnPotential, rowOf);
        }
        int[] columnOf = new int[rows];
        Arrays.fill(columnOf, -1);
        for (int column = 1; column <= realColumns; column++) {
            if (rowOf[column] > 0 && scores[rowOf[column] - 1][column - 1] > 0) {
                columnOf[rowOf[column] - 1] = column - 1;
            }
        }
        return columnOf;
    }

    private static void augment(double[][] scores, double[] rowPotential, double[] columnPotential, int[] rowOf) {
        double[] slack = new double[rowOf.length];
        int[] cameFrom = new int[rowOf.length];
        boolean[] reached = new boolean[rowOf.length];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int column = 0;
        while (rowOf[column] != 0) {
            reached[column] = true;
            double[] row = scores[rowOf[column] - 1];
            int nearest = 0;
            for (int c = 1; c < rowOf.length; c++) {
                double cost = (c <= row.length ? -row[c - 1] : 0) - rowPotential[rowOf[column]] - columnPotential[c];
                if (!reached[c] && cost < slack[c]) {
                    slack[c] = cost;
                    cameFrom[c] = column;
                }
                if (!reached[c] && slack[c] < slack[nearest]) {
                    nearest = c;
                }
            }
            double step = slack[nearest];
            for (int c = 0; c < rowOf.length; c++) {
                if (reached[c]) {
                    rowPotential[rowOf[c]] += step;
                    columnPotential[c] -= step;
                } else {
                    slack[c] -= step;
                }
            }
            column = nearest;
        }
        for (; column != 0; column = cameFrom[column]) {
            rowOf[column] = rowOf[cameFrom[column]];
        }
    }
}
