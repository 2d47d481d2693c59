package org.pursuit.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A generic face from ordinary adult proportions, in the coordinates of {@link Pose#project}. */
public final class FaceShape {
    private static final double HALF_WIDTH = 0.56;
    private static final double HALF_HEIGHT = 0.9;
    private static final double BULGE = 0.6;
    /** The pose turns about a point this far behind the cheeks: near the visible surface's centre of mass. */
    private static final double FRONT = 0.13;

    private static final int MESH_LINES = 9;
    private static final int MESH_POINTS = 17;

    private FaceShape() {}

    /** The surface's z. */
    public static double depth(double x, double y) {
        double skull = BULGE * (Math.sqrt(Math.max(0.02, 1 - square(x / HALF_WIDTH) - square(y / HALF_HEIGHT))) - 1);
        double nose = 0.13 * Math.exp(-square(x / 0.1) - square((y - 0.03) / (y < 0.03 ? 0.2 : 0.08)));
        double sockets = -0.04 * Math.exp(-square((Math.abs(x) - 0.22) / 0.14) - square((y + 0.26) / 0.09));
        double mouth = 0.04 * Math.exp(-square(x / 0.22) - square((y - 0.33) / 0.22));
        return FRONT + skull + nose + sockets + mouth;
    }

    /** How far a point is toward the face's outline, which is at 1. */
    public static double rim(double x, double y) {
        double jaw = 1 + 0.5 * Math.max(0, y);
        return Math.cbrt(Math.pow(Math.abs(2 * x * jaw), 3) + Math.pow(Math.abs(2 * y), 3));
    }

    /** The ellipse of the head that has this face, hair included. */
    public static Pose head(Pose face) {
        double height = face.box().height();
        double[] centre = face.project(0, -0.3, -0.35);
        return Pose.ellipse(
                Box.centred(centre[0], centre[1], 1.3 * height, 1.7 * height),
                Double.isNaN(face.roll()) ? 0 : face.roll());
    }

    /** What is drawn for a pose: a face's mesh, or an ellipse. Each line is x, y, x, y and so on, in pixels. */
    public static List<double[]> lines(Pose pose) {
        if (!pose.isSpatial()) {
            return List.of(line(
                    2 * MESH_POINTS,
                    t -> pose.project(Math.cos(2 * Math.PI * t) / 2, Math.sin(2 * Math.PI * t) / 2, 0)));
        }
        List<double[]> lines = new ArrayList<>();
        for (int i = 0; i < MESH_LINES; i++) {
            double fixed = (double) i / (MESH_LINES - 1);
            lines.add(line(MESH_POINTS, t -> meshPoint(pose, t, fixed)));
            lines.add(line(MESH_POINTS, t -> meshPoint(pose, fixed, t)));
        }
        return lines;
    }

    private static double[] meshPoint(Pose pose, double across, double down) {
        double y = down - 0.5;
        double x = (across - 0.5) * (0.92 - 0.5 * y * y - 1.3 * square(Math.max(0, y)));
        return pose.project(x, y, depth(x, y));
    }

    private static double[] line(int points, DoubleFunction<double[]> at) {
        return IntStream.range(0, points)
                .mapToObj(i -> at.apply((double) i / (points - 1)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double square(double value) {
        return value * value;
    }
}
