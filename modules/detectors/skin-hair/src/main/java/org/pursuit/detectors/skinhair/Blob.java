package org.pursuit.detectors.skinhair;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Pose;

/** A connected component, by its moments in cells. */
record Blob(int area, double centreX, double centreY, double varianceX, double varianceY, double covariance) {
    /** The four-connected components of a mask, which this uses up. */
    static List<Blob> in(boolean[] mask, int columns) {
        List<Blob> blobs = new ArrayList<>();
        int[] cells = new int[mask.length];
        for (int seed = 0; seed < mask.length; seed++) {
            int count = 0;
            if (mask[seed]) {
                mask[seed] = false;
                cells[count++] = seed;
            }
            for (int done = 0; done < count; done++) {
                int cell = cells[done];
                for (int next : new int[] {
                    cell % columns > 0 ? cell - 1 : -1,
                    (cell + 1) % columns > 0 ? cell + 1 : -1,
                    cell - columns,
                    cell + columns
                }) {
                    if (next >= 0 && next < mask.length && mask[next]) {
                        mask[next] = false;
                        cells[count++] = next;
                    }
                }
            }
            if (count > 0) {
                blobs.add(of(cells, count, columns));
            }
        }
        return blobs;
    }

    private static Blob of(int[] cells, int count, int columns) {
        double[] means = new double[5];
        for (int i = 0; i < count; i++) {
            double x = cells[i] % columns + 0.5;
            double y = Math.floorDiv(cells[i], columns) + 0.5;
            means[0] += x / count;
            means[1] += y / count;
            means[2] += x * x / count;
            means[3] += y * y / count;
            means[4] += x * y / count;
        }
        return new Blob(
                count,
                means[0],
                means[1],
                means[2] - means[0] * means[0],
                means[3] - means[1] * means[1],
                means[4] - means[0] * means[1]);
    }

    /** The ellipse with the same moments, with its long axis as its height. */
    Pose ellipse(double cellSide) {
        double half = Math.hypot((varianceY - varianceX) / 2, covariance);
        double mean = (varianceX + varianceY) / 2 + 1 / 12.0;
        return Pose.ellipse(
                Box.centred(
                        centreX * cellSide,
                        centreY * cellSide,
                        4 * cellSide * Math.sqrt(mean - half),
                        4 * cellSide * Math.sqrt(mean + half)),
                Math.toDegrees(Math.atan2(2 * covariance, varianceY - varianceX) / 2));
    }
}
