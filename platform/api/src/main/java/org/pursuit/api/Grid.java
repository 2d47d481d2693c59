package org.pursuit.api;

/**
 * The cells of a map, laid over a part of the image. It may reach outside, where the border pixels repeat.
 *
 * @param stepX a cell's width in pixels
 * @param stepY a cell's height in pixels
 */
public record Grid(double left, double top, double stepX, double stepY, int columns, int rows) {
    /** Bounds a frame's work when the particles of a small target spread over a large image. */
    private static final double MOST_CELLS = 100_000;

    private static final int MARGIN = 2;

    /**
     * The smallest grid under all particles that are not hidden, with a margin for filters. The mean box spans
     * {@code cellsAcross} cells each way, so a feature costs and sees the same whatever the target's size.
     */
    public static Grid covering(Particles particles, int cellsAcross) {
        double left = Double.MAX_VALUE;
        double top = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double bottom = -Double.MAX_VALUE;
        double widths = 0;
        double heights = 0;
        int shown = 0;
        for (int i = 0; i < particles.count(); i++) {
            if (!particles.hidden()[i]) {
                left = Math.min(left, particles.centreX()[i] - particles.width()[i] / 2);
                right = Math.max(right, particles.centreX()[i] + particles.width()[i] / 2);
                top = Math.min(top, particles.centreY()[i] - particles.height()[i] / 2);
                bottom = Math.max(bottom, particles.centreY()[i] + particles.height()[i] / 2);
                widths += particles.width()[i];
                heights += particles.height()[i];
                shown++;
            }
        }
        if (shown == 0) {
            return over(new Box(0, 0, 1, 1), 1, 1);
        }
        return over(
                new Box(left, top, right - left, bottom - top),
                widths / shown / cellsAcross,
                heights / shown / cellsAcross);
    }

    /** A grid over a region and a margin. The steps grow if there would be too many cells. */
    public static Grid over(Box region, double stepX, double stepY) {
        double growth = Math.max(1, Math.sqrt(region.area() / (stepX * stepY) / MOST_CELLS));
        double across = stepX * growth;
        double down = stepY * growth;
        return new Grid(
                region.x() - MARGIN * across,
                region.y() - MARGIN * down,
                across,
                down,
                (int) Math.ceil(region.width() / across) + 2 * MARGIN,
                (int) Math.ceil(region.height() / down) + 2 * MARGIN);
    }

    /** The mean width of the particles that are not hidden, or 1. */
    public static double meanWidth(Particles particles) {
        double widths = 0;
        int shown = 0;
        for (int i = 0; i < particles.count(); i++) {
            widths += particles.hidden()[i] ? 0 : particles.width()[i];
            shown += particles.hidden()[i] ? 0 : 1;
        }
        return shown == 0 ? 1 : widths / shown;
    }

    public Box bounds() {
        return new Box(left, top, columns * stepX, rows * stepY);
    }

    public int cells() {
        return columns * rows;
    }

    /** The image x of a column's middle. */
    public double imageX(int column) {
        return left + (column + 0.5) * stepX;
    }

    /** The image y of a row's middle. */
    public double imageY(int row) {
        return top + (row + 0.5) * stepY;
    }

    /** An image x in cells from the left edge. */
    public double columnAt(double x) {
        return (x - left) / stepX;
    }

    /** An image y in cells from the top edge. */
    public double rowAt(double y) {
        return (y - top) / stepY;
    }
}
