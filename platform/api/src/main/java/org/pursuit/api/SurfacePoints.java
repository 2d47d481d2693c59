package org.pursuit.api;

/**
 * Points on a 3-D surface, which each particle projects as {@link Pose#project} does, onto the nearest cell of a plane.
 *
 * <p>A point's weight rises from 0 to 1 as the z of its turned normal goes from 0 to {@link #FULL_FACING}, so points
 * that face away are left out. A particle's gain is the weighted least-squares factor from the expected values to the
 * plane's, kept within its limits. Its error is the mean of Geman and McClure's {@code r^2 / (r^2 + scale^2)},
 * with {@code r = value / gain - expected}, where each point counts by its weight and for the rest has a fixed error.
 *
 * @param positions all x, then all y, then all z
 * @param normals unit vectors, laid out likewise
 * @param mostGain the gain lies between this and its inverse
 * @param unseen that fixed error. Without it, the few points of a profile would be the easiest to match.
 */
public record SurfacePoints(
        float[] positions, float[] normals, float[] expected, float scale, float mostGain, float unseen) {
    public static final float FULL_FACING = 0.5f;

    public int count() {
        return expected.length;
    }
}
