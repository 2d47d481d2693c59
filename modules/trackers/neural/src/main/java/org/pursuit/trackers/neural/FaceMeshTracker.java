package org.pursuit.trackers.neural;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Tensor;
import org.pursuit.api.Tracker;

/** Looks for the landmarks where they last were, and asks the detector when they are not there. */
final class FaceMeshTracker implements Tracker {
    private static final int SIZE = 192;
    private static final int LANDMARKS = 468;

    /** The network's crop, in sides of a face from brow to chin. */
    private static final double CROP = 1.85;

    private static final double PRESENT = 0.5;

    /** In face sizes: how far off a face may be and still be ours, at first and for each frame that it is missed. */
    private static final double GATE = 1;

    private static final double GATE_GROWTH = 0.25;

    private final RigidFace shape;
    private final Network network;
    private final Detector detector;
    private Pose last = Pose.NONE;
    private UnaryOperator<Box> reported = UnaryOperator.identity();
    private int missed;

    FaceMeshTracker(Context context) {
        shape = new RigidFace(context.modelFile("model:face-mesh/geometry.pb"));
        network = context.network("model:face-mesh/face_landmark.tflite");
        detector = context.detector("yunet");
    }

    /** People box faces in many ways, and each gets theirs back. */
    @Override
    public void start(Frame frame, Box target) {
        last = Pose.frontal(Box.centred(target.centreX(), target.centreY(), target.size(), target.size()));
        last = detected(frame)
                .or(() -> settled(frame, last))
                .map(Detection::pose)
                .orElse(last);
        Box first = last.box();
        reported = face -> {
            double growth = face.size() / first.size();
            return Box.centred(
                    face.centreX() + growth * (target.centreX() - first.centreX()),
                    face.centreY() + growth * (target.centreY() - first.centreY()),
                    growth * target.width(),
                    growth * target.height());
        };
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return new Estimate(target, true, 1, last);
    }

    @Override
    public Estimate track(Frame frame) {
        Optional<Detection> face =
                (last.isKnown() ? settled(frame, last) : Optional.<Detection>empty()).or(() -> detected(frame));
        missed = face.isPresent() ? 0 : missed + 1;
        last = face.map(Detection::pose).orElse(last);
        Pose shown = last.isKnown() ? last : Pose.frontal(frame.bounds().scaled(1 / 3.0));
        return new Estimate(
                reported.apply(shown.box()),
                face.isPresent(),
                face.map(Detection::score).orElse(0.0),
                shown);
    }

    @Override
    public void close() {
        network.close();
        detector.close();
    }

    private Optional<Detection> detected(Frame frame) {
        return detector.detect(frame).stream()
                .filter(find -> !last.isKnown()
                        || find.box().centreDistance(last.box())
                                < (GATE + GATE_GROWTH * missed) * last.box().size())
                .min(Comparator.comparingDouble(find -> last.isKnown()
                        ? find.box().centreDistance(last.box())
                        : -find.score() * find.box().size()))
                .flatMap(find -> settled(frame, find.pose()));
    }

    /** The network is exact only on a face in the middle of its crop, so a face that has moved gets a second look. */
    private Optional<Detection> settled(Frame frame, Pose guess) {
        return fitted(frame, guess)
                .flatMap(face ->
                        face.box().overlap(guess.box()) > 0.85 ? Optional.of(face) : fitted(frame, face.pose()));
    }

    private Optional<Detection> fitted(Frame frame, Pose guess) {
        double side = CROP * guess.box().height();
        Pose crop = Pose.ellipse(Box.centred(guess.box().centreX(), guess.box().centreY(), side, side), guess.roll());
        float[] landmarks = new float[0];
        double chance = 0;
        for (Tensor output : network.run(
                        Map.of("input", Tensor.crop(frame, crop, SIZE, SIZE, 0).times(1 / 255f)))
                .values()) {
            landmarks = output.values().length == 3 * LANDMARKS ? output.values() : landmarks;
            chance = output.values().length == 1 ? 1 / (1 + Math.exp(-output.values()[0])) : chance;
        }
        if (chance < PRESENT) {
            return Optional.empty();
        }
        double[][] points = new double[LANDMARKS][];
        for (int i = 0; i < LANDMARKS; i++) {
            double[] place = crop.project(landmarks[3 * i] / SIZE - 0.5, landmarks[3 * i + 1] / SIZE - 0.5, 0);
            // The network's z runs away from the camera.
            points[i] = new double[] {place[0], place[1], -landmarks[3 * i + 2] * side / SIZE};
        }
        return Optional.of(new Detection(shape.fit(points), chance))
                .filter(face -> face.box().isProper());
    }
}
