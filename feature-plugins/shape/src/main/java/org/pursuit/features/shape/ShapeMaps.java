package org.pursuit.features.shape;

import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/**
 * Three shape parameters of each cell's 3-D points, from the eigenvalues l1 >= l2 >= l3 of their covariance: scatter
 * l3 / l1, linearity (l1 - l2) / l1 and flatness (l2 - l3) / l1. A cell with too few readings has 0 for all three.
 */
final class ShapeMaps {
    private static final int POINTS_ACROSS = 5;
    private static final int LEAST_POINTS = 8;

    private final Plane scatter = new Plane();
    private final Plane linearity = new Plane();
    private final Plane flatness = new Plane();

    /** The count, then the sums of x, y, z, xx, yy, zz, xy, xz and yz. */
    private final double[] sums = new double[10];

    List<Plane> planes() {
        return List.of(scatter, linearity, flatness);
    }

    void measure(Frame frame, Grid grid) {
        planes().forEach(plane -> Arrays.fill(plane.reset(grid), 0, grid.cells(), 0));
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                gather(frame, grid, column, row);
                if (sums[0] >= LEAST_POINTS) {
                    analyse(row * grid.columns() + column);
                }
            }
        }
    }

    private void gather(Frame frame, Grid grid, int column, int row) {
        Arrays.fill(sums, 0);
        short[] depth = frame.depth();
        double perFocalLength = 1 / frame.focalLength();
        for (int down = 0; down < POINTS_ACROSS; down++) {
            double v = grid.top() + (row + (down + 0.5) / POINTS_ACROSS) * grid.stepY();
            for (int across = 0; across < POINTS_ACROSS && v >= 0 && v < frame.height(); across++) {
                double u = grid.left() + (column + (across + 0.5) / POINTS_ACROSS) * grid.stepX();
                int z = u >= 0 && u < frame.width() ? depth[((int) v) * frame.width() + (int) u] & 0xffff : 0;
                if (z > 0) {
                    add(
                            (u - frame.width() / 2.0) * z * perFocalLength,
                            (v - frame.height() / 2.0) * z * perFocalLength,
                            z);
                }
            }
        }
    }

    private void add(double x, double y, double z) {
        sums[0]++;
        sums[1] += x;
        sums[2] += y;
        sums[3] += z;
        sums[4] += x * x;
        sums[5] += y * y;
        sums[6] += z * z;
        sums[7] += x * y;
        sums[8] += x * z;
        sums[9] += y * z;
    }

    /** The eigenvalues of a symmetric 3 x 3 matrix in closed form: its characteristic cubic has three real roots. */
    private void analyse(int cell) {
        double mean = (covariance(4, 1, 1) + covariance(5, 2, 2) + covariance(6, 3, 3)) / 3;
        double xx = covariance(4, 1, 1) - mean;
        double yy = covariance(5, 2, 2) - mean;
        double zz = covariance(6, 3, 3) - mean;
        double xy = covariance(7, 1, 2);
        double xz = covariance(8, 1, 3);
        double yz = covariance(9, 2, 3);
        double spread = Math.sqrt((xx * xx + yy * yy + zz * zz + 2 * (xy * xy + xz * xz + yz * yz)) / 6) + 1e-9;
        double determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
        double cosine =
                Math.cos(Math.acos(Math.max(-1, Math.min(1, determinant / (2 * spread * spread * spread)))) / 3);
        double largest = mean + 2 * spread * cosine;
        double smallest = mean - spread * (cosine + Math.sqrt(3 * (1 - cosine * cosine)));
        double middle = 3 * mean - largest - smallest;
        scatter.values()[cell] = (float) (smallest / largest);
        linearity.values()[cell] = (float) ((largest - middle) / largest);
        flatness.values()[cell] = (float) ((middle - smallest) / largest);
    }

    private double covariance(int product, int first, int second) {
        return (sums[product] - sums[first] * sums[second] / sums[0]) / sums[0];
    }
}
