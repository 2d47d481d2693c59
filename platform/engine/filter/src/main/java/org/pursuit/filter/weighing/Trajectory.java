package org.pursuit.filter.weighing;

import org.pursuit.api.Box;

/**
 * Where an object is, and how it has been moving. The camera may be wrongly measured, or follow the object, so there are two velocities.
 *
 * @param sceneX its velocity against the background, in pixels a frame
 * @param imageX its velocity in the image
 * @param unseen the frames since a candidate last showed it
 */
record Trajectory(Box box, double sceneX, double sceneY, double imageX, double imageY, int unseen) {
    private static final double VELOCITY_RATE = 0.25;

    static Trajectory at(Box box) {
        return new Trajectory(box, 0, 0, 0, 0, 0);
    }

    /** Where it is expected if it keeps its way through the scene. */
    Box inScene(Observation next) {
        return box.shifted(sceneX + next.cameraX(), sceneY + next.cameraY());
    }

    /** Where it is expected if it keeps its way through the image. */
    Box inImage() {
        return box.shifted(imageX, imageY);
    }

    Trajectory seenAt(Box seen, Observation next) {
        double rate = VELOCITY_RATE / (1 + unseen);
        Box scene = inScene(next);
        Box image = inImage();
        return new Trajectory(
                seen,
                sceneX + rate * (seen.centreX() - scene.centreX()),
                sceneY + rate * (seen.centreY() - scene.centreY()),
                imageX + rate * (seen.centreX() - image.centreX()),
                imageY + rate * (seen.centreY() - image.centreY()),
                0);
    }

    Trajectory unseenAt(Box expected) {
        return new Trajectory(expected, sceneX, sceneY, imageX, imageY, unseen + 1);
    }
}
