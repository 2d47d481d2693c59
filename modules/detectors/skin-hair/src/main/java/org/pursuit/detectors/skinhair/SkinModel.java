package org.pursuit.detectors.skinhair;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.detection.LabelledImage;

/** What {@code skin-hair} has learned: two colours, and the mean frontal face. */
record SkinModel(ColourGaussian skin, ColourGaussian hair, float[] meanFace) {
    static final int SIDE = 16;
    static final Parameter<Double> LIGHTS = Parameter.number(
            "lights",
            1,
            0,
            3,
            "How much the colours are varied, for other lights and skins; 0 fits the images as they are.");
    private static final int SAMPLES_PER_FACE = 40;
    private static final double FRONTAL = 20;

    /** A face's grey samples, each less its neighbours' mean and with strong ones damped, so that shading counts little; of mean 0 and length 1. */
    static float[] picture(Plane grey, Pose face) {
        float[] turn = face.rotation();
        Box box = face.box();
        float[] samples = new float[SIDE * SIDE];
        for (int i = 0; i < samples.length; i++) {
            double x = ((i % SIDE + 0.5) / SIDE - 0.5) * box.height();
            double y = ((Math.floorDiv(i, SIDE) + 0.5) / SIDE - 0.5) * box.height();
            samples[i] = grey.at((float) grey.grid().columnAt(box.centreX() + turn[0] * x + turn[1] * y), (float)
                    grey.grid().rowAt(box.centreY() + turn[3] * x + turn[4] * y));
        }
        float[] detail = new float[samples.length];
        for (int i = SIDE; i < samples.length - SIDE; i++) {
            float around = (2 * samples[i - SIDE]
                            + 2 * samples[i + SIDE]
                            + samples[i % SIDE == 0 ? i : i - 1]
                            + samples[(i + 1) % SIDE == 0 ? i : i + 1])
                    / 6;
            float contrast = (samples[i] - around) / (around + 0.02f);
            detail[i] = contrast / (Math.abs(contrast) + 0.05f);
        }
        return normalised(detail);
    }

    static SkinModel fit(List<LabelledImage> images, Settings settings) {
        Random random = new Random(1);
        List<double[]> skin = new ArrayList<>();
        List<double[]> hair = new ArrayList<>();
        float[] sum = new float[SIDE * SIDE];
        for (LabelledImage image : images) {
            for (Pose face : image.objects().stream()
                    .filter(pose -> Math.max(Math.abs(pose.yaw()), Math.abs(pose.pitch())) < FRONTAL)
                    .toList()) {
                Frame frame = image.image().get();
                double step = face.box().height() / (2 * SIDE);
                float[] own = picture(
                        new Plane().sampleGrey(frame, Grid.over(face.box().scaled(1.6), step, step)),
                        Pose.ellipse(face.box(), face.roll()));
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += own[i] + own[i + SIDE - 1 - 2 * (i % SIDE)];
                }
                for (int i = 0; i < SAMPLES_PER_FACE; i++) {
                    skin.add(sample(
                            frame,
                            face.project(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.12, 0.15), 0),
                            settings.get(LIGHTS),
                            random));
                    hair.add(sample(
                            frame,
                            face.project(random.nextDouble(-0.25, 0.25), random.nextDouble(-1.05, -0.9), 0),
                            settings.get(LIGHTS),
                            random));
                }
            }
        }
        if (skin.isEmpty()) {
            throw new InputException("no image has a face within 20 degrees of frontal; label some, from brow to chin");
        }
        return new SkinModel(ColourGaussian.fit(skin), ColourGaussian.fit(hair), normalised(sum));
    }

    /** A pixel as it might be with more or less saturation, in warmer or colder light, and darker or brighter. */
    private static double[] sample(Frame frame, double[] at, double variety, Random random) {
        double[] colour = ColourGaussian.coordinates(frame.colourAt(at[0], at[1]));
        double saturation = Math.exp(variety * (0.3 + 0.3 * random.nextGaussian()));
        double warmth = variety * (0.04 + 0.08 * random.nextGaussian());
        return new double[] {
            saturation * colour[0] + warmth,
            saturation * colour[1] - warmth + variety * (0.1 * random.nextGaussian() - 0.1),
            colour[2] + variety * 0.55 * random.nextGaussian()
        };
    }

    private static float[] normalised(float[] values) {
        double sum = 0;
        double squares = 0;
        for (float value : values) {
            sum += value;
            squares += value * value;
        }
        double length = Math.sqrt(Math.max(0, squares - sum * sum / values.length) + 1);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) ((values[i] - sum / values.length) / length);
        }
        return values;
    }

    void write(DataOutputStream out) throws IOException {
        skin.write(out);
        hair.write(out);
        for (float value : meanFace) {
            out.writeFloat(value);
        }
    }

    static SkinModel read(DataInputStream in) throws IOException {
        SkinModel model = new SkinModel(ColourGaussian.read(in), ColourGaussian.read(in), new float[SIDE * SIDE]);
        for (int i = 0; i < model.meanFace.length; i++) {
            model.meanFace[i] = in.readFloat();
        }
        return model;
    }
}
