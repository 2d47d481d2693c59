package org.pursuit.detectors.isc;

import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;

/** The generic face's normals as a camera sees them in one pose, for lighting a photograph anew. */
final class FaceNormals {
    private static final int SIDE = 36;
    /** The map spans this many object sides. */
    private static final double SPAN = 1.8;

    private static final int SAMPLES = 90;
    private static final double STEP = 0.02;

    private final Plane[] normals = {new Plane(), new Plane(), new Plane()};

    FaceNormals(Pose pose) {
        for (Plane axis : normals) {
            axis.reset(new Grid(0, 0, 1, 1, SIDE, SIDE));
        }
        // A ball stands for the rest of the head.
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            put(
                    cell,
                    SPAN * (cell % SIDE + 0.5 - SIDE / 2.0) / SIDE,
                    0.5 * SPAN * (Math.floorDiv(cell, SIDE) + 0.5 - SIDE / 2.0) / SIDE,
                    0.3);
        }
        Pose unit = pose.in(Box.centred(SIDE / 2.0, SIDE / 2.0, SIDE / SPAN, SIDE / SPAN));
        float[] turn = pose.rotation();
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
            double x = (double) (sample % SAMPLES) / SAMPLES - 0.5;
            double y = 1.3 * Math.floorDiv(sample, SAMPLES) / SAMPLES - 0.75;
            double across = FaceShape.depth(x - STEP, y) - FaceShape.depth(x + STEP, y);
            double down = FaceShape.depth(x, y - STEP) - FaceShape.depth(x, y + STEP);
            double[] normal = IntStream.range(0, 3)
                    .mapToDouble(i -> turn[3 * i] * across + turn[3 * i + 1] * down + turn[3 * i + 2] * 2 * STEP)
                    .toArray();
            double[] at = unit.project(x, y, FaceShape.depth(x, y));
            if (normal[2] > 0 && Math.min(at[0], at[1]) >= 0 && Math.max(at[0], at[1]) < SIDE) {
                put(((int) at[1]) * SIDE + (int) at[0], normal[0], normal[1], normal[2]);
            }
        }
    }

    /** How squarely a light, given as a unit vector, falls on a point, given in object sides from the centre. */
    double lit(double x, double y, double[] light) {
        float column = (float) (SIDE * (x / SPAN + 0.5));
        float row = (float) (SIDE * (y / SPAN + 0.5));
        return Math.max(
                0,
                light[0] * normals[0].at(column, row)
                        + light[1] * normals[1].at(column, row)
                        + light[2] * normals[2].at(column, row));
    }

    private void put(int cell, double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        normals[0].values()[cell] = (float) (x / length);
        normals[1].values()[cell] = (float) (y / length);
        normals[2].values()[cell] = (float) (z / length);
    }
}
