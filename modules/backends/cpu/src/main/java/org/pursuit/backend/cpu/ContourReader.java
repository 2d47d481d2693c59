package org.pursuit.backend.cpu;

import org.pursuit.api.Contour;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;

/** Computes the error of a {@link Contour}. Each search stops at its first edge, which leaves nothing to vectorise. */
final class ContourReader extends Reader {
    private Plane plane = new Plane();
    private Contour contour = new Contour(new float[0], new float[0], new float[0], new float[0], 0);

    ContourReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
    }

    Reader of(Plane newPlane, Contour newContour) {
        plane = newPlane;
        contour = newContour;
        space.on(plane.grid());
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        float[] to = place(worker);
        space.ellipse(particles, index, to);
        float[] points = contour.points();
        float[] steps = contour.steps();
        float sum = 0;
        for (int n = 0; n < contour.count(); n++) {
            sum += contour.costs()[
                    nearestEdge(
                            contour.polarity()[n],
                            points[2 * n] * to[2] + points[2 * n + 1] * to[3] + to[0] + 0.5f,
                            points[2 * n] * to[4] + points[2 * n + 1] * to[5] + to[1] + 0.5f,
                            steps[2 * n] * to[2] + steps[2 * n + 1] * to[3],
                            steps[2 * n] * to[4] + steps[2 * n + 1] * to[5])];
        }
        out[at] = sum / contour.count();
    }

    /** Walks outward on both sides, and stops at the first step that is strong enough. */
    private int nearestEdge(float polarity, float x, float y, float dx, float dy) {
        float behind = plane.at(x - 0.5f * dx, y - 0.5f * dy);
        float ahead = plane.at(x + 0.5f * dx, y + 0.5f * dy);
        if (isEdge(ahead - behind, polarity)) {
            return 0;
        }
        for (int step = 1; step <= contour.reach(); step++) {
            float furtherBehind = plane.at(x - (step + 0.5f) * dx, y - (step + 0.5f) * dy);
            float furtherAhead = plane.at(x + (step + 0.5f) * dx, y + (step + 0.5f) * dy);
            if (isEdge(furtherAhead - ahead, polarity) || isEdge(behind - furtherBehind, polarity)) {
                return step;
            }
            behind = furtherBehind;
            ahead = furtherAhead;
        }
        return contour.reach() + 1;
    }

    private boolean isEdge(float change, float polarity) {
        return (polarity == 0 ? Math.abs(change) : polarity * change) >= contour.threshold();
    }
}
