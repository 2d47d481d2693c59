package org.pursuit.features.correlation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Suppression;

/** The filter's response over the surroundings of a box, in one frame. */
final class Response {
    private static final int SIDE = Sampler.SIDE;

    final Planes sample;
    private final Sampler sampler;
    private final float[][] responses = new float[Models.COUNT][SIDE * SIDE];
    private Box box = Box.NONE;

    Response(Sampler sampler) {
        this.sampler = sampler;
        sample = sampler.planes();
    }

    Box box() {
        return box;
    }

    void open(Frame frame, Box around, Models models) {
        box = around;
        sampler.sample(frame, box, sample);
        models.respond(sample, responses);
    }

    /** The highest places of the latest model's response that lie apart, down to a share of the highest. */
    List<Box> peaks(int most, double leastShare) {
        float[] response = responses[Models.LATEST];
        int highest = 0;
        for (int cell = 0; cell < response.length; cell++) {
            highest = response[cell] > response[highest] ? cell : highest;
        }
        int top = highest;
        double least = Math.max(0, leastShare * response[top]);
        return Suppression.keep(
                IntStream.range(0, response.length)
                        .filter(cell -> cell == top || (response[cell] > least && isSummit(response, cell)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(cell -> -response[cell]))
                        .map(this::boxAt)
                        .toList(),
                most,
                (higher, peak) -> higher.overlap(peak) >= 0.5);
    }

    /** The top of the peak that a box is on, between the cells. */
    Box climb(Box from) {
        double right = right(from.centreX());
        double down = down(from.centreY());
        float[] response = responses[Models.LATEST];
        for (double step = 1; step > 0.1; step /= 2) {
            right += step
                    * vertex(
                            at(response, right - step, down),
                            at(response, right, down),
                            at(response, right + step, down));
            down += step
                    * vertex(
                            at(response, right, down - step),
                            at(response, right, down),
                            at(response, right, down + step));
        }
        return boxAt(right, down);
    }

    /** A model's highest response within half a cell of a box's centre, and at least 0. */
    double height(int model, Box on) {
        double height = 0;
        for (int near = 0; near < 9; near++) {
            height = Math.max(
                    height,
                    at(
                            responses[model],
                            right(on.centreX()) + 0.5 * (near % 3 - 1),
                            down(on.centreY()) + 0.5 * (near / 3 - 1)));
        }
        return height;
    }

    private static boolean isSummit(float[] response, int cell) {
        for (int near = 0; near < 9; near++) {
            if (response[(cell / SIDE + near / 3 + SIDE - 1) % SIDE * SIDE + (cell + near % 3 + SIDE - 1) % SIDE]
                    > response[cell]) {
                return false;
            }
        }
        return true;
    }

    private Box boxAt(int cell) {
        int right = (cell + SIDE / 2) % SIDE - SIDE / 2;
        int down = (cell / SIDE + SIDE / 2) % SIDE - SIDE / 2;
        return boxAt(right, down);
    }

    private Box boxAt(double right, double down) {
        return box.shifted(right * box.width() / sampler.targetColumns, down * box.height() / sampler.targetRows);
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
        return Math.max(Math.abs(right(x)), Math.abs(down(y))) < SIDE / 2.0 - 1
                ? at(responses[Models.LATEST], right(x), down(y))
                : 0;
    }

    /** By Catmull and Rom's cubic, because the peak is narrower than two cells. The response wraps round. */
    private static double at(float[] response, double right, double down) {
        int left = (int) (right + 2 * SIDE);
        int top = (int) (down + 2 * SIDE);
        double dx = right + 2 * SIDE - left;
        return cubic(
                row(response, top - 1, left, dx),
                row(response, top, left, dx),
                row(response, top + 1, left, dx),
                row(response, top + 2, left, dx),
                down + 2 * SIDE - top);
    }

    private static double row(float[] response, int y, int x, double dx) {
        int start = y % SIDE * SIDE;
        return cubic(
                response[start + (x - 1) % SIDE],
                response[start + x % SIDE],
                response[start + (x + 1) % SIDE],
                response[start + (x + 2) % SIDE],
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

    /** The root mean square of the latest model's response. */
    double deviation() {
        float squares = 1e-6f;
        for (float value : responses[Models.LATEST]) {
            squares += value * value;
        }
        return Math.sqrt(squares / (SIDE * SIDE));
    }
}
