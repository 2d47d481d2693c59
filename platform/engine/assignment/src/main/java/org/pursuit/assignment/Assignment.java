package org.pursuit.assignment;

import java.util.Arrays;

/** The Hungarian method, by shortest augmenting paths. */
public final class Assignment {
    private Assignment() {}

    /** For each row, its column in the pairing with the highest total, or -1. Pairs that score nothing are left out. */
    public static int[] best(double[][] scores) {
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
