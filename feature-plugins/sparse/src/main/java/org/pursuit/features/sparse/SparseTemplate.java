package org.pursuit.features.sparse;

import java.util.List;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.SurfacePoints;

/** The first frame's points, laid on the generic face. */
final class SparseTemplate implements Feature {
    private static final float MOST_GAIN = 1.25f;

    /** Too deep a surface costs more than too flat a one, and faces differ. */
    private static final double RELIEF = 0.85;
    /** Normals are those of the face's overall curve, not of the nose's flanks. */
    private static final double NORMAL_STEP = 0.12;

    /** The errors of a box of background, and of the face itself under noise. */
    private static final double CHANCE_ERROR = 0.6;

    private static final double NOISE_ERROR = 0.1;

    private final Settings settings;
    private final Backend backend;
    private final ContrastMap contrast;
    private SurfacePoints template = new SurfacePoints(new float[0], new float[0], new float[0], 1, 1, 0);
    private float[] first = new float[0];

    SparseTemplate(Settings settings, Backend backend) {
        this.settings = settings;
        this.backend = backend;
        contrast = new ContrastMap(settings.get(SparseFeature.RADIUS));
    }

    @Override
    public void start(Frame frame, Box target) {
        start(frame, Pose.frontal(target));
    }

    @Override
    public void start(Frame frame, Pose target) {
        Plane map = contrast.under(frame, Particles.of(target));
        List<double[]> points =
                InterestPoints.pick((x, y) -> valueAt(map, target, x, y), settings.get(SparseFeature.POINTS));
        int count = points.size();
        template = new SurfacePoints(
                new float[3 * count],
                new float[3 * count],
                new float[count],
                settings.get(SparseFeature.TOLERANCE).floatValue(),
                MOST_GAIN,
                settings.get(SparseFeature.UNSEEN).floatValue());
        for (int p = 0; p < count; p++) {
            double x = points.get(p)[0];
            double y = points.get(p)[1];
            double[] position = {x, y, RELIEF * FaceShape.depth(x, y)};
            double[] normal = {
                FaceShape.depth(x - NORMAL_STEP, y) - FaceShape.depth(x + NORMAL_STEP, y),
                FaceShape.depth(x, y - NORMAL_STEP) - FaceShape.depth(x, y + NORMAL_STEP),
                2 * NORMAL_STEP
            };
            double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
            for (int axis = 0; axis < 3; axis++) {
                template.positions()[axis * count + p] = (float) position[axis];
                template.normals()[axis * count + p] = (float) (normal[axis] / length);
            }
            template.expected()[p] = valueAt(map, target, x, y);
        }
        first = template.expected().clone();
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        submit(frame, particles, distances);
        backend.await();
    }

    @Override
    public void submit(Frame frame, Particles particles, float[] distances) {
        backend.queued().surfaceErrors(contrast.under(frame, particles), template, particles, distances);
    }

    @Override
    public double likeness(float distance) {
        return Math.max(0, Math.min(1, (CHANCE_ERROR - distance) / (CHANCE_ERROR - NOISE_ERROR)));
    }

    @Override
    public void update(Frame frame, Box estimate) {
        update(frame, Pose.frontal(estimate));
    }

    /** Only points that face the camera learn. */
    @Override
    public void update(Frame frame, Pose estimate) {
        double rate = settings.get(SparseFeature.LEARNING_RATE);
        double anchor = settings.get(SparseFeature.ANCHOR);
        Plane map = contrast.under(frame, Particles.of(estimate));
        float[] turn = estimate.rotation();
        float[] at = template.positions();
        float[] normals = template.normals();
        int count = template.count();
        for (int p = 0; p < count; p++) {
            if (turn[6] * normals[p] + turn[7] * normals[count + p] + turn[8] * normals[2 * count + p]
                    > SurfacePoints.FULL_FACING) {
                double seen = valueAt(map, estimate.box(), turn, at[p], at[count + p], at[2 * count + p]);
                template.expected()[p] +=
                        (float) (rate * (anchor * first[p] + (1 - anchor) * seen - template.expected()[p]));
            }
        }
    }

    private static float valueAt(Plane map, Pose pose, double x, double y) {
        return valueAt(map, pose.box(), pose.rotation(), x, y, RELIEF * FaceShape.depth(x, y));
    }

    private static float valueAt(Plane map, Box box, float[] turn, double x, double y, double z) {
        double imageX = box.centreX() + (turn[0] * x + turn[2] * z) * box.width() + turn[1] * y * box.height();
        double imageY = box.centreY() + (turn[3] * x + turn[5] * z) * box.width() + turn[4] * y * box.height();
        return map.at((float) map.grid().columnAt(imageX), (float) map.grid().rowAt(imageY));
    }
}
