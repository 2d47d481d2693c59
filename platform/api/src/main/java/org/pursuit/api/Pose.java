package org.pursuit.api;

/**
 * Place, scale and rotation. Angles are in degrees, and NaN where they are unknown: an ellipse has only a roll.
 *
 * @param box the face from brow to chin, or the ellipse, before it is turned about its centre
 * @param yaw positive faces the image's left
 * @param pitch positive looks up
 * @param roll positive is counter-clockwise on screen
 */
public record Pose(Box box, double yaw, double pitch, double roll) {
    public static final Pose NONE = ellipse(Box.NONE, Double.NaN);

    public static Pose frontal(Box box) {
        return new Pose(box, 0, 0, 0);
    }

    public static Pose ellipse(Box box, double roll) {
        return new Pose(box, Double.NaN, Double.NaN, roll);
    }

    public boolean isKnown() {
        return box.isProper();
    }

    /** Whether it has yaw and pitch. */
    public boolean isSpatial() {
        return !Double.isNaN(yaw + pitch);
    }

    /** The same angles at another place. */
    public Pose in(Box other) {
        return new Pose(other, yaw, pitch, roll);
    }

    /**
     * The rotation matrix, row by row, for x to the right, y down and z toward the camera. A point is pitched, then
     * yawed, then rolled. Unknown angles count as 0.
     */
    public float[] rotation() {
        float[] matrix = new float[9];
        rotation(isSpatial() ? yaw : 0, isSpatial() ? pitch : 0, Double.isNaN(roll) ? 0 : roll, matrix);
        return matrix;
    }

    /** Writes {@link #rotation()} into the first nine places of an array. */
    static void rotation(double yaw, double pitch, double roll, float[] matrix) {
        float sinYaw = Angles.sin(yaw);
        float cosYaw = Angles.cos(yaw);
        float sinPitch = Angles.sin(pitch);
        float cosPitch = Angles.cos(pitch);
        float sinRoll = Angles.sin(roll);
        float cosRoll = Angles.cos(roll);
        matrix[0] = cosRoll * cosYaw;
        matrix[1] = sinRoll * cosPitch - cosRoll * sinYaw * sinPitch;
        matrix[2] = -cosRoll * sinYaw * cosPitch - sinRoll * sinPitch;
        matrix[3] = -sinRoll * cosYaw;
        matrix[4] = cosRoll * cosPitch + sinRoll * sinYaw * sinPitch;
        matrix[5] = sinRoll * sinYaw * cosPitch - cosRoll * sinPitch;
        matrix[6] = sinYaw;
        matrix[7] = cosYaw * sinPitch;
        matrix[8] = cosYaw * cosPitch;
    }

    /** The image x and y of a model's point, in weak perspective. The box spans -0.5..0.5, and z counts in its widths. */
    public double[] project(double x, double y, double z) {
        float[] turn = rotation();
        double across = x * box.width();
        double down = y * box.height();
        double out = z * box.width();
        return new double[] {
            box.centreX() + turn[0] * across + turn[1] * down + turn[2] * out,
            box.centreY() + turn[3] * across + turn[4] * down + turn[5] * out
        };
    }

    Pose orElse(Box plain) {
        return isKnown() ? this : NONE.in(plain);
    }

    /** The largest difference in any angle that both poses have, or 0. */
    public double turnFrom(Pose other) {
        double spatial = isSpatial() && other.isSpatial()
                ? Math.max(Math.abs(yaw - other.yaw), Math.abs(pitch - other.pitch))
                : 0;
        return Double.isNaN(roll - other.roll) ? spatial : Math.max(spatial, Math.abs(roll - other.roll));
    }
}
