package org.pursuit.api;

/**
 * An outline, with a short line across it at each point. A particle's box spans -0.5..0.5, and turns by its roll.
 *
 * @param points x and y of each point
 * @param steps x and y of one search step along each point's normal
 * @param polarity for each point, 1 or -1 to take only edges that get brighter or darker along the normal; 0 for both
 * @param costs a line's error by the steps to its nearest edge, from 0. The last is for a line with none that near.
 * @param threshold the least change over one step that counts as an edge
 */
public record Contour(float[] points, float[] steps, float[] polarity, float[] costs, float threshold) {
    /** The steps searched to each side. */
    public int reach() {
        return costs.length - 2;
    }

    public int count() {
        return polarity.length;
    }
}
