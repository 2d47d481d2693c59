package org.pursuit.trackers.mpfdma;

import java.util.Comparator;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;

/** The pose that the template is made in. All later angles are off by as much as this one is. */
final class FirstFace {
    /** A detector's angles are this coarse, so a face within them is taken to look at the camera. */
    private static final double COARSENESS = 18;

    private static final int SAMPLES = 16;
    /** The correlation of the face's halves above which their axis is trusted. */
    private static final double SYMMETRIC = 0.45;

    private FirstFace() {}

    /** The face in a user's box: a detected one, or else the box's lower square. */
    static Pose in(Frame frame, Box target, List<Detection> found) {
        double side = Math.min(target.size(), 1.1 * Math.min(target.width(), target.height()));
        Pose guess = Pose.frontal(Box.centred(
                target.centreX(), target.centreY() + Math.max(0, target.height() - side) / 4, side, side));
        return found.stream()
                .filter(find -> find.box().overlap(guess.box()) > 0.35)
                .max(Comparator.comparingDouble(Detection::score))
                .map(find -> refined(frame, poseOf(find)))
                .orElse(guess);
    }

    static Pose poseOf(Detection find) {
        Box square = Box.centred(
                find.box().centreX(),
                find.box().centreY(),
                find.box().height(),
                find.box().height());
        return find.pose().isSpatial() ? find.pose().in(square) : Pose.frontal(square);
    }

    /** A frontal face's axis of symmetry gives its middle and its roll far more exactly than a detector does. */
    static Pose refined(Frame frame, Pose found) {
        Box box = found.box();
        double pitch = Math.abs(found.pitch()) < COARSENESS ? 0 : found.pitch();
        if (Math.abs(found.yaw()) >= COARSENESS) {
            return new Pose(box, found.yaw(), pitch, found.roll());
        }
        Plane grey = new Plane().sampleGrey(frame, Grid.over(box.scaled(1.6), box.width() / 40, box.width() / 40));
        Pose best = new Pose(box, 0, pitch, Math.abs(found.roll()) < COARSENESS ? 0 : found.roll());
        double bestSymmetry = SYMMETRIC;
        for (int roll = -15; roll <= 15; roll++) {
            for (int shift = -8; shift <= 8; shift++) {
                Pose tried =
                        new Pose(box.shifted(shift * box.width() / 80, 0), 0, pitch, Math.rint(found.roll()) + roll);
                double symmetry = symmetry(grey, tried);
                if (symmetry > bestSymmetry) {
                    bestSymmetry = symmetry;
                    best = tried;
                }
            }
        }
        return best;
    }

    static Estimate notYetFound(Frame frame) {
        double side = Math.min(frame.width(), frame.height()) / 3.0;
        Box middle = Box.centred(frame.width() / 2.0, frame.height() / 2.0, side, side);
        return new Estimate(middle, false, 0, Pose.frontal(middle));
    }

    /** The correlation of the two halves' vertical slopes, which light from one side hardly changes. */
    private static double symmetry(Plane grey, Pose face) {
        float[] turn = face.rotation();
        float column = (float) grey.grid().columnAt(face.box().centreX());
        float row = (float) grey.grid().rowAt(face.box().centreY());
        double product = 0;
        double lefts = 1e-9;
        double rights = 1e-9;
        for (int y = -SAMPLES; y <= SAMPLES; y++) {
            for (int x = 1; x <= SAMPLES; x++) {
                double left = slope(grey, turn, column, row, -x, y);
                double right = slope(grey, turn, column, row, x, y);
                product += left * right;
                lefts += left * left;
                rights += right * right;
            }
        }
        return product / Math.sqrt(lefts * rights);
    }

    private static double slope(Plane grey, float[] turn, float column, float row, int x, int y) {
        float across = column + turn[0] * x + turn[1] * y;
        float down = row + turn[3] * x + turn[4] * y;
        return grey.at(across + turn[1], down + turn[4]) - grey.at(across - turn[1], down - turn[4]);
    }
}
