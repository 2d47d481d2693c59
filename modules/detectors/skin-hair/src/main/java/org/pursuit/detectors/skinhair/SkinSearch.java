package org.pursuit.detectors.skinhair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;
import org.pursuit.detection.Clusters;
import org.pursuit.detection.SizeRange;

/** Skin likelihood, threshold, connected components, verification, hair, ellipse. */
final class SkinSearch implements Detector {
    private static final int MOST_CELLS_ACROSS = 400;
    /** A face that merges with its background under one threshold may stand free under a stricter one. */
    private static final double[] STRICTNESS = {1, 0.8, 0.64, 0.5};

    private static final double HAIR_DISTANCE = 2.5;
    private static final double MOST_ELONGATION = 3.2;
    private static final double LEAST_FILL = 0.45;

    private final SkinModel model;
    private final Settings settings;
    private final VectorMath vectors;
    private final Plane grey = new Plane();

    SkinSearch(SkinModel model, Settings settings, VectorMath vectors) {
        this.model = model;
        this.settings = settings;
        this.vectors = vectors;
    }

    @Override
    public List<Detection> detect(Frame frame) {
        int step = 1 + Math.max(frame.width(), frame.height()) / MOST_CELLS_ACROSS;
        int columns = frame.width() / step;
        double[] distances = new double[columns * (frame.height() / step)];
        Arrays.setAll(distances, cell -> {
            int colour = frame.colourAt((cell % columns + 0.5) * step, (Math.floorDiv(cell, columns) + 0.5) * step);
            return ColourGaussian.isGrey(colour)
                    ? Double.MAX_VALUE
                    : model.skin().distance(colour);
        });
        List<Detection> faces = new ArrayList<>();
        boolean[] mask = new boolean[distances.length];
        for (double strictness : STRICTNESS) {
            double limit = strictness * settings.get(SkinHair.SKIN_DISTANCE);
            for (int cell = 0; cell < mask.length; cell++) {
                mask[cell] = distances[cell] < limit;
            }
            for (Blob blob : Blob.in(mask, columns)) {
                Box region = blob.ellipse(step).box();
                if (region.width() >= settings.get(SizeRange.LEAST)
                        && region.height() < MOST_ELONGATION * region.width()
                        && blob.area() * step * step > LEAST_FILL * Math.PI / 4 * region.area()) {
                    faces.add(verified(frame, blob.ellipse(step)));
                }
            }
        }
        return Clusters.distinct(faces.stream()
                        .filter(face -> face.score() >= settings.get(SkinHair.THRESHOLD)
                                && face.box().width() >= settings.get(SizeRange.LEAST)))
                .stream()
                .map(face -> new Detection(withHair(frame, face.pose()), face.score()))
                .toList();
    }

    /** The region may take in brow and neck, so the mean face is tried along it, upright and at the region's own angle. */
    private Detection verified(Frame frame, Pose region) {
        Box box = region.box();
        double step = box.width() / (1.5 * SkinModel.SIDE);
        grey.sampleGrey(
                frame,
                Grid.over(Box.centred(box.centreX(), box.centreY(), 2 * box.height(), 2 * box.height()), step, step));
        Detection best = new Detection(region, -1);
        for (double roll :
                Math.abs(Math.abs(region.roll()) - 25) < 15 ? new double[] {0, region.roll()} : new double[] {0}) {
            for (double scale = 0.6; scale < 1.25; scale *= 1.18) {
                for (int place = 0; place < 75; place++) {
                    double[] centre = Pose.ellipse(box, roll)
                            .project(0.08 * (place % 5 - 2), 0.035 * (Math.floorDiv(place, 5) - 9), 0);
                    Pose face = Pose.ellipse(
                            Box.centred(centre[0], centre[1], scale * box.width(), scale * box.width()), roll);
                    float correlation =
                            vectors.dot(SkinModel.picture(grey, face), 0, model.meanFace(), 0, model.meanFace().length);
                    best = correlation > best.score() ? new Detection(face, correlation) : best;
                }
            }
        }
        return best;
    }

    /** The head reaches up as far as skin or hair does, within what heads allow. */
    private Pose withHair(Frame frame, Pose face) {
        double top = -0.85;
        while (top > -1.3 && isHead(frame, face, top - 0.05)) {
            top -= 0.05;
        }
        double chin = 0.55;
        double[] centre = face.project(0, (top + chin) / 2, 0);
        return Pose.ellipse(
                Box.centred(
                        centre[0],
                        centre[1],
                        FaceShape.head(face).box().width(),
                        (chin - top) * face.box().height()),
                face.roll());
    }

    private boolean isHead(Frame frame, Pose face, double y) {
        return IntStream.rangeClosed(-2, 2)
                        .mapToObj(x -> face.project(0.08 * x, y, 0))
                        .map(at -> frame.colourAt(at[0], at[1]))
                        .filter(colour -> Math.min(
                                        model.hair().distance(colour),
                                        model.skin().distance(colour))
                                < HAIR_DISTANCE)
                        .count()
                > 2;
    }
}
