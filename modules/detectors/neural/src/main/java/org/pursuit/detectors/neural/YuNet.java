package org.pursuit.detectors.neural;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Network;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Suppression;
import org.pursuit.api.Tensor;
import org.pursuit.detection.SizeRange;
import org.pursuit.detection.SizedDetector;

/** Wu, Peng and Yu's YuNet. */
@ServiceProvider(service = DetectorPlugin.class)
public final class YuNet implements DetectorPlugin {
    private static final Parameter<Double> THRESHOLD =
            Parameter.number("threshold", 0.6, 0.01, 1, "The least chance of a find; raise it for fewer false alarms.");
    private static final List<Integer> STRIDES = List.of(8, 16, 32);
    private static final int COARSEST = 32;
    private static final double SAME_FACE = 0.3;

    /** The frame is shrunk until the smallest face that is looked for has this size. */
    private static final double EASY_SIZE = 32;

    private static final double MOST_PIXELS = 1920 * 1080;

    /** Its boxes start at the hair, and ours at the brow. */
    private static final double FOREHEAD = 0.18;

    /** The nose's tip: how far it stands out in distances between the eyes, and its share of the way from eyes to mouth. */
    private static final double NOSE_DEPTH = 0.55;

    private static final double NOSE_HEIGHT = 0.55;

    @Override
    public String id() {
        return "yunet";
    }

    @Override
    public String help() {
        return "A small network that finds faces in any light and far into profile, with a coarse pose from five landmarks; needs the model yunet.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(THRESHOLD, SizeRange.LEAST);
    }

    @Override
    public List<String> models() {
        return List.of("yunet");
    }

    @Override
    public Detector create(Settings settings, Context context) {
        Network network = context.network("model:yunet/yunet_n_dynamic.onnx");
        return new SizedDetector(settings) {
            @Override
            protected List<Detection> search(Frame frame, SizeRange sizes) {
                double pixel = Math.max(
                        Math.max(1, sizes.least() / EASY_SIZE),
                        Math.sqrt(frame.bounds().area() / MOST_PIXELS));
                int width = COARSEST * (int) Math.ceil(frame.width() / pixel / COARSEST);
                int height = COARSEST * (int) Math.ceil(frame.height() / pixel / COARSEST);
                Map<String, Tensor> outputs = network.run(Map.of(
                        "input",
                        Tensor.crop(frame, Pose.frontal(new Box(0, 0, width * pixel, height * pixel)), width, height, 0)
                                .bgr()));
                List<Detection> finds = new ArrayList<>();
                STRIDES.forEach(stride -> finds.addAll(faces(
                        name -> requireNonNull(outputs.get(name + "_" + stride)).values(),
                        width / stride,
                        stride * pixel,
                        settings.get(THRESHOLD))));
                return Suppression.of(finds, frame, SAME_FACE);
            }

            @Override
            public void close() {
                network.close();
            }
        };
    }

    /** One level's cells, each of some pixels. */
    private static List<Detection> faces(
            Function<String, float[]> output, int columns, double cellSize, double threshold) {
        float[] classes = output.apply("cls");
        float[] objects = output.apply("obj");
        float[] boxes = output.apply("bbox");
        float[] landmarks = output.apply("kps");
        List<Detection> finds = new ArrayList<>();
        for (int cell = 0; cell < classes.length; cell++) {
            double chance = Math.sqrt(classes[cell] * objects[cell]);
            if (chance >= threshold) {
                int row = cell / columns;
                double height = Math.exp(boxes[4 * cell + 3]) * cellSize;
                Box box = Box.centred(
                        (cell % columns + boxes[4 * cell]) * cellSize,
                        (row + boxes[4 * cell + 1]) * cellSize + FOREHEAD * height / 2,
                        Math.exp(boxes[4 * cell + 2]) * cellSize,
                        (1 - FOREHEAD) * height);
                finds.add(new Detection(pose(box, Arrays.copyOfRange(landmarks, 10 * cell, 10 * cell + 10)), chance));
            }
        }
        return finds;
    }

    /** From x and y of the two eyes, the nose's tip and the mouth's two corners. */
    private static Pose pose(Box box, float[] points) {
        double eyesX = (points[0] + points[2]) / 2;
        double eyesY = (points[1] + points[3]) / 2;
        double downX = (points[6] + points[8]) / 2 - eyesX;
        double downY = (points[7] + points[9]) / 2 - eyesY;
        double length = Math.max(1e-6, Math.hypot(downX, downY));
        double along = ((points[4] - eyesX) * downX + (points[5] - eyesY) * downY) / length;
        double aside = ((points[4] - eyesX) * downY - (points[5] - eyesY) * downX) / length;
        double eyesApart = Math.hypot(points[2] - points[0], points[3] - points[1]);
        return new Pose(
                box,
                Math.toDegrees(Math.atan2(-aside, NOSE_DEPTH * eyesApart)),
                Math.toDegrees(Math.atan2(NOSE_HEIGHT * length - along, NOSE_DEPTH * length)),
                Math.toDegrees(Math.atan2(downX, downY)));
    }
}
