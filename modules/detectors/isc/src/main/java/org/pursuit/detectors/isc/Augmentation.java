package org.pursuit.detectors.isc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;

/** Makes many different windows from few photographs. */
final class Augmentation {
    private static final int MARGIN = 4;
    private static final int SIDE = Window.SIDE + 2 * MARGIN;
    private static final int SCENERY_SIDE = 256;
    private static final int SCENERIES = 60;
    private static final double MOST_ROLL = 42;

    private final List<TrainingPatch> cutouts;
    private final Map<List<Long>, List<TrainingPatch>> byPose;
    private final Map<List<Long>, FaceNormals> reliefs = new ConcurrentHashMap<>();
    private final List<Plane> sceneries;
    private final boolean mirror;

    /** A window's patterns, and the angles of what it shows. */
    record Sample(byte[] patterns, Pose pose) {}

    Augmentation(List<TrainingPatch> cutouts, SyntheticBackgrounds clutter, boolean mirror, SplittableRandom random) {
        this.cutouts = cutouts;
        this.mirror = mirror;
        byPose = cutouts.stream().collect(Collectors.groupingBy(Augmentation::poseKey));
        sceneries = Stream.generate(() -> clutter.paint(SCENERY_SIDE, random))
                .limit(SCENERIES)
                .toList();
    }

    Sample draw(SplittableRandom random) {
        TrainingPatch source = cutouts.get(random.nextInt(cutouts.size()));
        List<TrainingPatch> alike = Objects.requireNonNull(byPose.get(poseKey(source)));
        double side = mirror && random.nextBoolean() ? -1 : 1;
        double roll = Math.abs(source.pose.yaw()) < 35 && random.nextInt(3) == 0
                ? random.nextDouble(-MOST_ROLL, MOST_ROLL)
                : 8 * random.nextGaussian();
        Plane picture = arrange(source, alike.get(random.nextInt(alike.size())), side, roll, random);
        expose(picture, random);
        return new Sample(
                Window.patterns(new SignPatterns().of(picture), MARGIN * SIDE + MARGIN),
                new Pose(Box.NONE, side * source.pose.yaw(), source.pose.pitch(), side * source.pose.roll() + roll));
    }

    /** Shifts, scales, rolls, bends and lights an object before new scenery. A blend of two in one pose is a new individual. */
    private Plane arrange(
            TrainingPatch source, TrainingPatch other, double side, double roll, SplittableRandom random) {
        Plane picture = new Plane();
        float[] cells = picture.reset(new Grid(0, 0, 1, 1, SIDE, SIDE));
        Plane scenery = sceneries.get(random.nextInt(SCENERIES));
        float sceneX = random.nextInt(SCENERY_SIDE - 2 * SIDE);
        float sceneY = random.nextInt(SCENERY_SIDE - 2 * SIDE);
        double scale = Math.exp(random.nextDouble(-0.1, 0.1)) / Window.OBJECT;
        double stretch = Math.exp(random.nextDouble(-0.08, 0.2));
        double centreX = SIDE / 2.0 + random.nextDouble(-0.8, 0.8);
        double centreY = SIDE / 2.0 + random.nextDouble(-0.8, 0.8);
        double cos = Math.cos(Math.toRadians(roll)) * scale;
        double sin = Math.sin(Math.toRadians(roll)) * scale;
        double bend = random.nextDouble(0.025);
        double phase = random.nextDouble(2 * Math.PI);
        double blend = random.nextDouble(0.6);
        double blendSlope = random.nextDouble(-1, 1);
        double spacing = random.nextDouble(-0.015, 0.015);
        FaceNormals relief = reliefs.computeIfAbsent(
                poseKey(source),
                key -> new FaceNormals(new Pose(Box.NONE, 15.0 * key.get(0), 15.0 * key.get(1), 15.0 * key.get(2))));
        double azimuth = 0.8 * random.nextGaussian();
        double elevation = 0.2 + 0.5 * random.nextGaussian();
        double[] light = {
            Math.sin(azimuth) * Math.cos(elevation), -Math.sin(elevation), Math.cos(azimuth) * Math.cos(elevation)
        };
        double direct = 0.8 * Math.pow(random.nextDouble(), 2);
        double gamma = random.nextDouble(0.6, 1.6);
        double coverAngle = random.nextDouble(2 * Math.PI);
        double coverFrom = random.nextInt(4) == 0 ? random.nextDouble(0.25, 0.6) : SIDE;
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            int row = cell / SIDE;
            double dx = cell % SIDE + 0.5 - centreX;
            double dy = row + 0.5 - centreY;
            double x = side * stretch * (cos * dx - sin * dy);
            double y = sin * dx + cos * dy;
            y += bend * Math.sin(7 * y + phase);
            x += spacing * Math.sin(9 * x) * Math.cos(4 * y + phase);
            float behind = scenery.at(sceneX + 2 * (cell % SIDE), sceneY + 2 * row);
            double own = (source.at(x - 0.01, y - 0.01, behind) + source.at(x + 0.01, y + 0.01, behind)) / 2;
            own += Math.max(0, Math.min(1, blend + blendSlope * y)) * (other.at(x, y, behind) - own);
            own = 0.5 * Math.pow(Math.max(0, 2 * own), gamma) * (1 - direct + 1.4 * direct * relief.lit(x, y, light));
            boolean covered = x * Math.cos(coverAngle) + y * Math.sin(coverAngle) > coverFrom;
            cells[cell] = covered ? behind : (float) own;
        }
        return picture;
    }

    /** Uneven light, a shadow's edge, blur, burnt-out highlights and noise. */
    private static void expose(Plane picture, SplittableRandom random) {
        float[] lit = new float[SIDE * SIDE];
        double blur = Math.pow(random.nextDouble(), 2);
        float blurX = (float) (blur * random.nextDouble(1.3));
        float blurY = (float) (blur * random.nextDouble(1.3));
        double slopeX = 0.35 * random.nextGaussian();
        double slopeY = 0.35 * random.nextGaussian();
        double shadow = random.nextBoolean() ? 0 : 0.3 * random.nextGaussian();
        double shadowAt = 0.12 * random.nextGaussian();
        double gain = random.nextInt(8) == 0 ? random.nextDouble(1.4, 2.2) : Math.exp(random.nextDouble(-1.2, 0.5));
        double noise = 0.03 * Math.min(1, gain) * Math.pow(random.nextDouble(), 2);
        for (int cell = 0; cell < lit.length; cell++) {
            int row = cell / SIDE;
            float column = cell % SIDE + 0.5f;
            double x = (column - SIDE / 2.0) / Window.OBJECT;
            double y = (row - SIDE / 2.0) / Window.OBJECT;
            float blurred = (picture.at(column - blurX, row + 0.5f - blurY)
                            + picture.at(column + blurX, row + 0.5f - blurY)
                            + picture.at(column - blurX, row + 0.5f + blurY)
                            + picture.at(column + blurX, row + 0.5f + blurY))
                    / 4;
            double light =
                    gain * Math.exp(slopeX * x + slopeY * y + shadow * (x - shadowAt) / (0.1 + Math.abs(x - shadowAt)));
            lit[cell] = (float) Math.max(0, Math.min(1, blurred * light + noise * random.nextGaussian()));
        }
        System.arraycopy(lit, 0, picture.values(), 0, lit.length);
    }

    private static List<Long> poseKey(TrainingPatch cutout) {
        return List.of(
                Math.round(cutout.pose.yaw() / 15),
                Math.round(cutout.pose.pitch() / 15),
                Math.round(cutout.pose.roll() / 15));
    }
}
