package org.pursuit.detectors.isc;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/**
 * Made-up backgrounds: shapes of all sizes that cover each other, flat, shaded, striped, or filled with pieces of the
 * training pictures. They stand in for the scenery that studio photographs lack.
 */
final class SyntheticBackgrounds {
    private static final double LEAST_RADIUS = 2;

    private final List<TrainingPatch> cutouts;

    SyntheticBackgrounds(List<TrainingPatch> cutouts) {
        this.cutouts = cutouts;
    }

    Plane paint(int side, SplittableRandom random) {
        Plane plane = new Plane();
        float[] cells = plane.reset(new Grid(0, 0, 1, 1, side, side));
        Arrays.fill(cells, random.nextFloat());
        double lean = random.nextDouble(-0.3, 0.3);
        double contrast = random.nextDouble(0.2, 1);
        int shapes = (int) (side * side * Math.exp(random.nextDouble(-6.5, -4)));
        for (int shape = 0; shape < shapes; shape++) {
            // The large ones come first, and the density of radii falls with their cube, as in photographs.
            double radius =
                    Math.min(side / 2.0, LEAST_RADIUS * random.nextDouble(1, 4) * Math.sqrt(shapes / (shape + 1.0)));
            double angle = random.nextBoolean() ? lean + random.nextInt(2) * Math.PI / 2 : random.nextDouble(Math.PI);
            shape(cells, side, radius, angle, filling(radius, contrast, random), random);
        }
        return plane;
    }

    /** A picture of clutter, through a lens and a sensor. */
    Frame photograph(int side, SplittableRandom random) {
        Plane scene = paint(side, random);
        float blur = random.nextFloat(0, 1.2f);
        double noise = random.nextDouble(4);
        double gain = random.nextInt(3) == 0 ? random.nextDouble(1.3, 2.2) : 1;
        byte[] rgb = new byte[3 * side * side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double level = 127 * gain * (scene.at(x - blur, y) + scene.at(x + blur, y + blur))
                        + noise * random.nextDouble(-1, 1);
                Arrays.fill(rgb, 3 * (y * side + x), 3 * (y * side + x + 1), (byte) Math.max(0, Math.min(255, level)));
            }
        }
        return new Frame(1, side, side, rgb);
    }

    private DoubleBinaryOperator filling(double radius, double contrast, SplittableRandom random) {
        double level = 0.5 + contrast * random.nextDouble(-0.5, 0.5);
        double strength = contrast * random.nextDouble(0.4);
        double along = random.nextDouble(-1, 1);
        double across = random.nextDouble(-1, 1);
        return switch (random.nextInt(6)) {
            case 0 -> (u, v) -> level + strength * (along * u + across * v) / radius;
            case 1 -> (u, v) -> level + strength * Math.abs(Math.abs(v * across % 4) - 2) - strength;
            case 2 -> (u, v) -> level + strength * along * (u * u + v * v) / (radius * radius);
            case 3 -> (u, v) -> level + strength * (random.nextDouble() - 0.5);
            default -> {
                TrainingPatch source = cutouts.get(random.nextInt(cutouts.size()));
                double zoom = random.nextDouble(0.15, 0.5) / radius;
                double x = Math.signum(along) * (0.5 + 0.4 * Math.abs(along));
                yield (u, v) -> level - 0.4 + source.at(x + u * zoom, across + v * zoom, (float) level);
            }
        };
    }

    private static void shape(
            float[] cells,
            int side,
            double radius,
            double angle,
            DoubleBinaryOperator filling,
            SplittableRandom random) {
        double centreX = random.nextDouble(side);
        double centreY = random.nextDouble(side);
        double stretch = Math.exp(random.nextDouble(1.6) * random.nextDouble());
        double length = radius * stretch;
        double width = radius / stretch;
        boolean round = random.nextBoolean();
        double edge = random.nextInt(4) == 0 ? random.nextDouble(1, 1.1 + width) : 1;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double reachX = length * Math.abs(cos) + width * Math.abs(sin);
        double reachY = length * Math.abs(sin) + width * Math.abs(cos);
        for (int y = (int) Math.max(0, centreY - reachY); y < Math.min(side, centreY + reachY); y++) {
            for (int x = (int) Math.max(0, centreX - reachX); x < Math.min(side, centreX + reachX); x++) {
                double u = (x - centreX) * cos + (y - centreY) * sin;
                double v = (y - centreY) * cos - (x - centreX) * sin;
                double depth = round
                        ? width * (1 - u * u / (length * length) - v * v / (width * width)) / 2
                        : Math.min(length - Math.abs(u), width - Math.abs(v));
                if (depth > 0) {
                    double level = Math.max(0, Math.min(1, filling.applyAsDouble(u, v)));
                    cells[y * side + x] += (float) (Math.min(1, depth / edge) * (level - cells[y * side + x]));
                }
            }
        }
    }
}
