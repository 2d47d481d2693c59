package org.pursuit.api;

/**
 * Points that each particle lays in its box.
 *
 * @param positions x and y of each point. A particle's box spans -0.5..0.5 .
 * @param expected the value that the plane should have at each point
 */
public record SparsePoints(float[] positions, float[] expected) {
    public int count() {
        return expected.length;
    }
}
