package org.pursuit.api;

/**
 * Points that each particle lays in its box. Its error is a quantile of the absolute differences between the plane's
 * bilinear values there and the expected ones. They are counted in {@link #LEVELS} even steps, and interpolated.
 *
 * @param positions all x, then all y. A particle's box spans -0.5..0.5 .
 * @param rank the quantile, above 0 and up to 1
 * @param most where the steps end. Larger differences count in the last one.
 */
public record SparsePoints(float[] positions, float[] expected, float rank, float most) {
    public static final int LEVELS = 32;

    public int count() {
        return expected.length;
    }
}
