package org.pursuit.features.contour;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.pursuit.api.Box;
import org.pursuit.api.Contour;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/**
 * Condensation starts from a drawn outline, and a benchmark gives only a box. So this takes the strongest edge along
 * each ray from the box's centre, and fits a smooth radius to them by weighted, regularised least squares.
 */
final class RadialContour {
    private static final int HARMONICS = 4;
    private static final int TERMS = 2 * HARMONICS + 1;

    /** Radii are in box sides: the inscribed ellipse has 0.5. */
    private static final double USUAL_RADIUS = 0.46;

    private static final double INNERMOST = 0.28;
    private static final double OUTERMOST = 0.58;

    /** The pull toward an ellipse, in units of edge strength. */
    private static final double STIFFNESS = 0.02;

    private final Plane grey;
    private final Box target;
    private final Settings settings;
    private final int rays;
    private final double step;

    RadialContour(Plane grey, Box target, Settings settings) {
        this.grey = grey;
        this.target = target;
        this.settings = settings;
        rays = settings.get(ContourPlugin.NORMALS);
        step = 1.0 / settings.get(ContourPlugin.RESOLUTION);
    }

    Contour contour(float[] costs) {
        DMatrixRMaj shape = fit();
        float[] points = new float[2 * rays];
        float[] steps = new float[2 * rays];
        float[] polarity = new float[rays];
        for (int n = 0; n < rays; n++) {
            double angle = 2 * Math.PI * n / rays;
            double radius = radius(shape, angle);
            double slope = (radius(shape, angle + 1e-3) - radius) / 1e-3;
            double normal = angle - Math.atan2(slope, radius);
            points[2 * n] = (float) (radius * Math.cos(angle));
            points[2 * n + 1] = (float) (radius * Math.sin(angle));
            steps[2 * n] = (float) (step * Math.cos(normal));
            steps[2 * n + 1] = (float) (step * Math.sin(normal));
            polarity[n] =
                    settings.get(ContourPlugin.POLARITY) ? (float) Math.signum(change(angle, radius, 2 * step)) : 0;
        }
        return new Contour(
                points,
                steps,
                polarity,
                costs,
                settings.get(ContourPlugin.THRESHOLD).floatValue());
    }

    private DMatrixRMaj fit() {
        DMatrixRMaj normalMatrix = new DMatrixRMaj(TERMS, TERMS);
        DMatrixRMaj summaries = new DMatrixRMaj(TERMS, 1);
        for (int n = 0; n < rays; n++) {
            double angle = 2 * Math.PI * n / rays;
            double strength = 0;
            double found = USUAL_RADIUS;
            for (double radius = INNERMOST; radius <= OUTERMOST; radius += step / 4) {
                double edge = Math.abs(change(angle, radius, step));
                if (edge > strength) {
                    strength = edge;
                    found = radius;
                }
            }
            DMatrixRMaj basis = basis(angle);
            CommonOps_DDRM.multAddTransB(strength, basis, basis, normalMatrix);
            CommonOps_DDRM.addEquals(summaries, strength * (found - USUAL_RADIUS), basis);
        }
        for (int term = 0; term < TERMS; term++) {
            normalMatrix.add(term, term, STIFFNESS * (1 + term));
        }
        DMatrixRMaj shape = new DMatrixRMaj(TERMS, 1);
        CommonOps_DDRM.solve(normalMatrix, summaries, shape);
        return shape;
    }

    private static double radius(DMatrixRMaj shape, double angle) {
        return USUAL_RADIUS + CommonOps_DDRM.dot(shape, basis(angle));
    }

    private static DMatrixRMaj basis(double angle) {
        DMatrixRMaj basis = new DMatrixRMaj(TERMS, 1);
        basis.set(0, 1);
        for (int k = 1; k <= HARMONICS; k++) {
            basis.set(2 * k - 1, Math.cos(k * angle));
            basis.set(2 * k, Math.sin(k * angle));
        }
        return basis;
    }

    private double change(double angle, double radius, double span) {
        return brightness(angle, radius + span / 2) - brightness(angle, radius - span / 2);
    }

    private float brightness(double angle, double radius) {
        return grey.at(
                (float) grey.grid().columnAt(target.centreX() + radius * Math.cos(angle) * target.width()),
                (float) grey.grid().rowAt(target.centreY() + radius * Math.sin(angle) * target.height()));
    }
}
