package org.pursuit.backend.cpu;

import java.util.List;
import org.pursuit.api.Contour;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;

/** The primitives that read a plane at points. */
final class PlaneSampling {
    /** The spread of a patch that is only sensor noise, per sample. It keeps flat patches from being blown up. */
    private static final float NOISE = 0.004f;

    private PlaneSampling() {}

    static BoxReader template(SampledTemplate template, Lanes lanes) {
        int side = template.samplesAcross();
        List<Plane> planes = template.planes();
        Grid grid = planes.get(0).grid();
        return (worker, particles, index, out, at) -> {
            float stepX = BoxReader.columns(grid, particles, index) / side;
            float stepY = BoxReader.rows(grid, particles, index) / side;
            float left = BoxReader.left(grid, particles, index) + stepX / 2;
            float top = BoxReader.top(grid, particles, index) + stepY / 2;
            int next = at;
            for (int p = 0; p < planes.size(); p++) {
                Plane plane = planes.get(p);
                for (int row = 0; row < side; row++) {
                    for (int column = 0; column < side; column++) {
                        out[next++] = plane.at(left + column * stepX, top + row * stepY);
                    }
                }
            }
            if (template.normalised()) {
                normalise(out, at, next - at, lanes);
            }
        };
    }

    static BoxReader residuals(Plane plane, SparsePoints points) {
        Grid grid = plane.grid();
        float[] positions = points.positions();
        return (worker, particles, index, out, at) -> {
            float width = BoxReader.columns(grid, particles, index);
            float height = BoxReader.rows(grid, particles, index);
            float centreX = BoxReader.left(grid, particles, index) + width / 2;
            float centreY = BoxReader.top(grid, particles, index) + height / 2;
            for (int p = 0; p < points.count(); p++) {
                out[at + p] = plane.at(centreX + positions[2 * p] * width, centreY + positions[2 * p + 1] * height)
                        - points.expected()[p];
            }
        };
    }

    static BoxReader edgeOffsets(Plane plane, Contour contour) {
        Grid grid = plane.grid();
        return (worker, particles, index, out, at) -> {
            float width = BoxReader.columns(grid, particles, index);
            float height = BoxReader.rows(grid, particles, index);
            float centreX = BoxReader.left(grid, particles, index) + width / 2;
            float centreY = BoxReader.top(grid, particles, index) + height / 2;
            double roll = Math.toRadians(particles.roll()[index]);
            float cos = (float) Math.cos(roll);
            float sin = (float) Math.sin(roll);
            float downToColumns = sin * (float) (particles.height()[index] / grid.stepX());
            float acrossToRows = -sin * (float) (particles.width()[index] / grid.stepY());
            float[] points = contour.points();
            float[] steps = contour.steps();
            for (int n = 0; n < contour.count(); n++) {
                out[at + n] = nearestEdge(
                        plane,
                        contour,
                        n,
                        centreX + points[2 * n] * cos * width + points[2 * n + 1] * downToColumns,
                        centreY + points[2 * n] * acrossToRows + points[2 * n + 1] * cos * height,
                        steps[2 * n] * cos * width + steps[2 * n + 1] * downToColumns,
                        steps[2 * n] * acrossToRows + steps[2 * n + 1] * cos * height);
            }
        };
    }

    /** Walks outward on both sides, and stops at the first step that is strong enough. */
    private static int nearestEdge(Plane plane, Contour contour, int normal, float x, float y, float dx, float dy) {
        float polarity = contour.polarity()[normal];
        float behind = plane.at(x - dx / 2, y - dy / 2);
        float ahead = plane.at(x + dx / 2, y + dy / 2);
        if (isEdge(ahead - behind, polarity, contour.threshold())) {
            return 0;
        }
        for (int step = 1; step <= contour.reach(); step++) {
            float furtherBehind = plane.at(x - (step + 0.5f) * dx, y - (step + 0.5f) * dy);
            float furtherAhead = plane.at(x + (step + 0.5f) * dx, y + (step + 0.5f) * dy);
            if (isEdge(furtherAhead - ahead, polarity, contour.threshold())
                    || isEdge(behind - furtherBehind, polarity, contour.threshold())) {
                return step;
            }
            behind = furtherBehind;
            ahead = furtherAhead;
        }
        return contour.reach() + 1;
    }

    private static boolean isEdge(float change, float polarity, float threshold) {
        return (polarity == 0 ? Math.abs(change) : polarity * change) >= threshold;
    }

    private static void normalise(float[] vector, int at, int length, Lanes lanes) {
        float sum = 0;
        for (int i = at; i < at + length; i++) {
            sum += vector[i];
        }
        float mean = sum / length;
        for (int i = at; i < at + length; i++) {
            vector[i] -= mean;
        }
        float energy = lanes.dot(vector, at, vector, at, length) + length * NOISE * NOISE;
        lanes.blend(vector, at, (float) (1 / Math.sqrt(energy)), vector, at, 0, length);
    }
}
