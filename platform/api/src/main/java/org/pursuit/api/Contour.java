package org.pursuit.api;

/**
 * An outline, with a short line across it at each point. A particle's box spans -0.5..0.5, and turns by its roll.
 *
 * @param points x and y of each point
 * @param steps x and y of one search step along each point's normal
 * @param polarity for each point, 1 or -1 to take only edges that get brighter or darker along the normal; 0 for both
 * @param reach the steps searched to each side
 * @param threshold the least change over one step that counts as an edge
 */
public record Contour(float[] points, float[] steps, float[] polarity, int reach, float threshold) {
    public int count() {
        return polarity.length;
    }
}
