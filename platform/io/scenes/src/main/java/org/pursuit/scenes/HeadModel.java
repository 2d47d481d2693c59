package org.pursuit.scenes;

import java.util.Arrays;
import java.util.Random;
import org.pursuit.api.Frame;
import org.pursuit.api.Pose;

/** A made-up head. Its shape is deliberately not {@link FaceShape}: it is a closed, flatter-fronted solid, seen in perspective. */
final class HeadModel implements HeadSource {
    private static final int AROUND = 128;
    private static final int DOWN = 96;
    private static final double CROWN = -1.15;
    private static final double CHIN = 0.58;
    /** The camera's distance, in face widths. */
    private static final double DISTANCE = 9;

    private static final double[] LIGHT = {-0.25, -0.4, 0.88};

    private final HeadTexture texture;
    private final double[][] vertices = new double[(AROUND + 1) * (DOWN + 1)][];
    private final double[][] normals = new double[vertices.length][];

    HeadModel(long seed) {
        texture = new HeadTexture(seed);
        Random random = new Random(seed);
        double depth = random.nextDouble(0.62, 0.72);
        double nose = random.nextDouble(0.12, 0.18);
        for (int v = 0; v < vertices.length; v++) {
            int row = v / (AROUND + 1);
            double angle = 2 * Math.PI * (v % (AROUND + 1)) / AROUND - Math.PI;
            double polar = Math.PI * (row + 0.01) / (DOWN + 0.02);
            vertices[v] = surface(angle, polar, depth, nose);
            normals[v] = normal(
                    vertices[v], surface(angle + 0.02, polar, depth, nose), surface(angle, polar + 1e-4, depth, nose));
        }
    }

    @Override
    public void paint(int frame, Pose face, Frame canvas) {
        float[] turn = face.rotation();
        double[][] seen = new double[vertices.length][];
        for (int v = 0; v < vertices.length; v++) {
            double[] at = turned(turn, vertices[v]);
            double[] normal = turned(turn, normals[v]);
            double zoom = face.box().width() * DISTANCE / (DISTANCE - at[2]);
            double light = 0.5 + 0.55 * Math.max(0, normal[0] * LIGHT[0] + normal[1] * LIGHT[1] + normal[2] * LIGHT[2]);
            seen[v] = new double[] {
                face.box().centreX() + zoom * at[0],
                face.box().centreY() + zoom * at[1],
                at[2],
                light,
                2.0 * (v % (AROUND + 1)) / AROUND - 1,
                vertices[v][0],
                vertices[v][1]
            };
        }
        Triangles triangles = new Triangles(
                canvas, face.box().scaled(3.4), at -> Colours.dimmed(texture.at(at[4], at[5], at[6]), at[3]));
        for (int v = 0; v < DOWN * (AROUND + 1); v++) {
            if (v % (AROUND + 1) < AROUND) {
                triangles.fill(seen[v], seen[v + 1], seen[v + AROUND + 1]);
                triangles.fill(seen[v + 1], seen[v + AROUND + 2], seen[v + AROUND + 1]);
            }
        }
    }

    private static double[] surface(double angle, double polar, double depth, double nose) {
        double y = (CROWN + CHIN) / 2 - Math.cos(polar) * (CHIN - CROWN) / 2;
        double girth = Math.pow(Math.abs(Math.sin(polar)), y < -0.3 ? 0.85 : 0.6);
        double radius =
                Math.pow(Math.pow(Math.abs(Math.sin(angle)), 2.3) + Math.pow(Math.abs(Math.cos(angle)), 2.3), -1 / 2.3);
        double x = 0.56 * girth * radius * Math.sin(angle);
        double z = 0.13 - depth + depth * girth * radius * Math.cos(angle) + 0.3 * Math.pow(Math.max(0, y + 0.2), 2);
        double relief = nose * bump(x, y - 0.03, 0.085, y < 0.03 ? 0.19 : 0.06)
                - 0.05 * bump(Math.abs(x) - 0.21, y + 0.26, 0.12, 0.08)
                + 0.025 * bump(x, y + 0.42, 0.4, 0.06)
                + 0.04 * bump(x, y - 0.29, 0.18, 0.1);
        return new double[] {x, y, z + (Math.cos(angle) > 0 ? relief : 0)};
    }

    static double bump(double x, double y, double width, double height) {
        return Math.exp(-x * x / (width * width) - y * y / (height * height));
    }

    private static double[] normal(double[] at, double[] right, double[] below) {
        double[] cross = new double[3];
        Arrays.setAll(
                cross,
                i -> (right[(i + 1) % 3] - at[(i + 1) % 3]) * (below[(i + 2) % 3] - at[(i + 2) % 3])
                        - (right[(i + 2) % 3] - at[(i + 2) % 3]) * (below[(i + 1) % 3] - at[(i + 1) % 3]));
        double length = Math.sqrt(Arrays.stream(cross).map(each -> each * each).sum()) + Double.MIN_NORMAL;
        return Arrays.stream(cross).map(each -> each / length).toArray();
    }

    private static double[] turned(float[] turn, double[] point) {
        return new double[] {
            turn[0] * point[0] + turn[1] * point[1] + turn[2] * point[2],
            turn[3] * point[0] + turn[4] * point[1] + turn[5] * point[2],
            turn[6] * point[0] + turn[7] * point[1] + turn[8] * point[2]
        };
    }
}
