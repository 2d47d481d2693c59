package org.pursuit.features.correlation;

import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;

/** The filter's response over the surroundings of a box, in one frame. */
final class Response {
    final Planes sample;
    private final Sampler sampler;
    private final float[][] responses;
    private float[] response;
    final double[] heights = new double[Models.COUNT];
    private Box box = Box.NONE;
    private Detection peak = new Detection(Box.NONE, 0);

    Response(Sampler sampler) {
        this.sampler = sampler;
        sample = sampler.planes();
        responses = new float[Models.COUNT][Sampler.SIDE * Sampler.SIDE];
        response = responses[0];
    }

    Box box() {
        return box;
    }

    Detection peak() {
        return peak;
    }

    void open(Frame frame, Box around, Models models) {
        open(frame, around, models, Models.LATEST);
    }

    /** The peak and the response are those of one model. */
    void open(Frame frame, Box around, Models models, int lead) {
        box = around;
        sampler.sample(frame, box, sample);
        models.respond(sample, responses);
        response = responses[lead];
        int best = 0;
        for (int cell = 0; cell < response.length; cell++) {
            best = response[cell] > response[best] ? cell : best;
        }
        double right = (best % Sampler.SIDE + Sampler.SIDE / 2) % Sampler.SIDE - Sampler.SIDE / 2;
        double down = (best / Sampler.SIDE + Sampler.SIDE / 2) % Sampler.SIDE - Sampler.SIDE / 2;
        for (double step = 0.5; step > 0.1; step /= 2) {
            right += step * vertex(at(right - step, down), at(right, down), at(right + step, down));
            down += step * vertex(at(right, down - step), at(right, down), at(right, down + step));
        }
        for (int m = Models.COUNT - 1; m >= 0; m--) {
            response = responses[m];
            heights[m] = 0;
            for (int near = 0; near < 9; near++) {
                heights[m] = Math.max(heights[m], at(right + 0.5 * (near % 3 - 1), down + 0.5 * (near / 3 - 1)));
            }
        }
        response = responses[lead];
        peak = new Detection(
                box.shifted(right * box.width() / sampler.targetColumns, down * box.height() / sampler.targetRows),
                at(right, down));
    }

    /** How many cells an image x lies right of the middle. */
    double right(double x) {
        return (x - box.centreX()) / box.width() * sampler.targetColumns;
    }

    double down(double y) {
        return (y - box.centreY()) / box.height() * sampler.targetRows;
    }

    /** The response at a point of the image, or 0 outside the window. */
    double responseAt(double x, double y) {
        return Math.max(Math.abs(right(x)), Math.abs(down(y))) < Sampler.SIDE / 2.0 - 1 ? at(right(x), down(y)) : 0;
    }

    /** By Catmull and Rom's cubic, because the peak is narrower than two cells. The response wraps round. */
    private double at(double right, double down) {
        int left = (int) (right + 2 * Sampler.SIDE);
        int top = (int) (down + 2 * Sampler.SIDE);
        double dx = right + 2 * Sampler.SIDE - left;
        return cubic(
                row(top - 1, left, dx),
                row(top, left, dx),
                row(top + 1, left, dx),
                row(top + 2, left, dx),
                down + 2 * Sampler.SIDE - top);
    }

    private double row(int y, int x, double dx) {
        int start = y % Sampler.SIDE * Sampler.SIDE;
        return cubic(
                response[start + (x - 1) % Sampler.SIDE],
                response[start + x % Sampler.SIDE],
                response[start + (x + 1) % Sampler.SIDE],
                response[start + (x + 2) % Sampler.SIDE],
                dx);
    }

    private static double cubic(double a, double b, double c, double d, double t) {
        return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
    }

    /** Where the parabola through three even samples peaks, in steps from the middle one. */
    static double vertex(double before, double middle, double after) {
        double bend = 2 * middle - before - after;
        return bend > 0 ? Math.max(-1, Math.min(1, (after - before) / (2 * bend))) : 0;
    }
}
