package org.pursuit.api;

/**
 * Points of a model, which each particle projects onto a plane.
 *
 * @param positions x, y and z of each point. A particle's box spans -0.5..0.5 in x and y.
 * @param expected the value that the plane should have at each point
 */
public record SparsePoints(float[] positions, float[] expected) {
    public int count() {
        return expected.length;
    }
}
