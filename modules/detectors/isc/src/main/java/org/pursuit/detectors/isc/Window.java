package org.pursuit.detectors.isc;

import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Grid;

/** The cells that {@code isc} judges at once. A site is one of its cells in one map of patterns. */
final class Window {
    static final int SIDE = 24;
    /** The object spans this many cells each way, in the middle. */
    static final int OBJECT = 20;
    /** The cells that a level has beyond the image, so that an object at its edge still has a window. */
    static final int PADDING = 6;

    private static final int[] SITES = IntStream.range(0, SignPatterns.MAPS * SIDE * SIDE)
            .filter(Window::isInside)
            .toArray();

    static final int SITE_COUNT = SITES.length;

    private Window() {}

    /** Where a site's pattern lies in a level, from the window's first cell. */
    static int offset(int site, Grid grid) {
        int cell = SITES[site];
        return cell / (SIDE * SIDE) * grid.cells() + cell / SIDE % SIDE * grid.columns() + cell % SIDE;
    }

    /** The patterns at all sites of the window that starts at a cell. */
    static byte[] patterns(SignPatterns level, int corner) {
        byte[] patterns = new byte[SITE_COUNT];
        for (int site = 0; site < SITE_COUNT; site++) {
            patterns[site] = level.patterns()[corner + offset(site, level.grid())];
        }
        return patterns;
    }

    /** The object's box in the image. */
    static Box box(Grid grid, int corner) {
        int row = corner / grid.columns();
        return Box.centred(
                grid.left() + (corner % grid.columns() + SIDE / 2.0) * grid.stepX(),
                grid.top() + (row + SIDE / 2.0) * grid.stepY(),
                OBJECT * grid.stepX(),
                OBJECT * grid.stepY());
    }

    private static boolean isInside(int cell) {
        int radius = SignPatterns.radius(cell / (SIDE * SIDE));
        int x = cell % SIDE;
        int y = cell / SIDE % SIDE;
        return Math.min(x, y) >= radius && Math.max(x, y) < SIDE - radius;
    }
}
