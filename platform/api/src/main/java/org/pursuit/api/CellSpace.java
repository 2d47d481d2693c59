package org.pursuit.api;

/**
 * Turns particles into a grid's own coordinates, in which a cell's middle is a whole number. Backends share it, so that
 * they read the same cells.
 */
public final class CellSpace {
    /** The numbers that {@link #box} writes. */
    public static final int BOX = 4;

    /** The numbers that {@link #ellipse} writes. */
    public static final int ELLIPSE = 6;

    /** The numbers that {@link #face} writes. */
    public static final int FACE = 11;

    private float left;
    private float top;
    private float perX;
    private float perY;

    public CellSpace on(Grid grid) {
        left = (float) grid.imageX(0);
        top = (float) grid.imageY(0);
        perX = (float) (1 / grid.stepX());
        perY = (float) (1 / grid.stepY());
        return this;
    }

    /** Writes the centre's column and row, then the width and height. */
    public void box(Particles particles, int index, float[] out) {
        out[0] = (particles.centreX()[index] - left) * perX;
        out[1] = (particles.centreY()[index] - top) * perY;
        out[2] = particles.width()[index] * perX;
        out[3] = particles.height()[index] * perY;
    }

    /** Writes the centre, then the columns for each unit of the rolled box's x and y, then the rows. */
    public void ellipse(Particles particles, int index, float[] out) {
        box(particles, index, out);
        float cos = Angles.cos(particles.roll()[index]);
        float sin = Angles.sin(particles.roll()[index]);
        out[4] = -sin * particles.width()[index] * perY;
        out[5] = cos * out[3];
        out[3] = sin * particles.height()[index] * perX;
        out[2] *= cos;
    }

    /** Writes the columns for each unit of a model's x, y and z, then the rows, then a normal's weight, then the centre. */
    public void face(Particles particles, int index, float[] out) {
        Pose.rotation(
                particles.yaw()[index], particles.pitch()[index], particles.roll()[index], out);
        for (int axis = 0; axis < 3; axis++) {
            float side = axis == 1 ? particles.height()[index] : particles.width()[index];
            out[axis] *= side * perX;
            out[3 + axis] *= side * perY;
            out[6 + axis] /= SurfacePoints.FULL_FACING;
        }
        out[9] = (particles.centreX()[index] - left) * perX;
        out[10] = (particles.centreY()[index] - top) * perY;
    }

    /** Writes the nine numbers of a rotation, for a backend that does the rest of {@link #face} on a device. */
    public static void rotation(double yaw, double pitch, double roll, float[] out) {
        Pose.rotation(yaw, pitch, roll, out);
    }
}
