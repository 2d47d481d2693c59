package org.pursuit.scenes;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** Fills triangles with a depth test. A vertex is x and y in pixels, z toward the camera, and more values to interpolate. */
final class Triangles {
    private final Frame canvas;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final float[] nearest;
    private final ToIntFunction<double[]> shader;
    private double[] at = new double[0];

    /** Nothing is drawn outside the region. */
    Triangles(Frame canvas, Box region, ToIntFunction<double[]> shader) {
        this.canvas = canvas;
        this.shader = shader;
        left = (int) Math.max(0, region.x());
        top = (int) Math.max(0, region.y());
        width = (int) Math.max(0, Math.min(canvas.width(), region.right()) - left);
        height = (int) Math.max(0, Math.min(canvas.height(), region.bottom()) - top);
        nearest = new float[width * height];
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
    }

    /** One that runs counter-clockwise on screen faces away, and is left out. */
    void fill(double[] a, double[] b, double[] c) {
        double area = side(a, b, c[0], c[1]);
        at = at.length == a.length ? at : new double[a.length];
        double right = Math.min(left + width, Math.max(a[0], Math.max(b[0], c[0])));
        double bottom = Math.min(top + height, Math.max(a[1], Math.max(b[1], c[1])));
        for (int y = (int) Math.max(top, Math.min(a[1], Math.min(b[1], c[1]))); y < bottom && area > 0; y++) {
            for (int x = (int) Math.max(left, Math.min(a[0], Math.min(b[0], c[0]))); x < right; x++) {
                double ofA = side(b, c, x + 0.5, y + 0.5) / area;
                double ofB = side(c, a, x + 0.5, y + 0.5) / area;
                if (ofA >= 0 && ofB >= 0 && ofA + ofB <= 1) {
                    for (int i = 2; i < at.length; i++) {
                        at[i] = ofA * a[i] + ofB * b[i] + (1 - ofA - ofB) * c[i];
                    }
                    plot(x, y);
                }
            }
        }
    }

    private void plot(int x, int y) {
        int cell = (y - top) * width + x - left;
        if (at[2] > nearest[cell]) {
            nearest[cell] = (float) at[2];
            Colours.put(canvas.rgb(), y * canvas.width() + x, shader.applyAsInt(at));
        }
    }

    private static double side(double[] from, double[] to, double x, double y) {
        return (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    }
}
