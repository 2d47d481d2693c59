package org.pursuit.trackers.baselines;

import java.util.List;
import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** How scattered, linear and flat the 3-D points are all over a region, pieced together from the feature "shape". */
final class PointCloudShapes {
    static final int PARAMETERS = 3;
    private static final int MOST_TILES_ACROSS = 8;

    private final Feature shape;
    private final List<Plane> planes = List.of(new Plane(), new Plane(), new Plane());

    PointCloudShapes(Context context) {
        FeaturePlugin plugin = context.plugins().get(FeaturePlugin.class, "shape");
        shape = plugin.create(context.plugins().settings(plugin, Map.of()), context);
    }

    List<Plane> planes() {
        return planes;
    }

    /** Each tile is about as large as the target. */
    void measure(Frame frame, Box region, Box target) {
        int across = Math.min(MOST_TILES_ACROSS, (int) Math.ceil(region.width() / target.width()));
        int down = Math.min(MOST_TILES_ACROSS, (int) Math.ceil(region.height() / target.height()));
        double width = region.width() / across;
        double height = region.height() / down;
        for (int tile = 0; tile < across * down; tile++) {
            int column = tile % across;
            int row = tile / across;
            float[] values = shape.describe(
                    frame, new Box(region.x() + column * width, region.y() + row * height, width, height));
            int side = (int) Math.sqrt((double) values.length / PARAMETERS);
            for (int p = 0; p < PARAMETERS; p++) {
                if (tile == 0) {
                    planes.get(p)
                            .reset(new Grid(
                                    region.x(), region.y(), width / side, height / side, across * side, down * side));
                }
                for (int line = 0; line < side; line++) {
                    System.arraycopy(
                            values,
                            (p * side + line) * side,
                            planes.get(p).values(),
                            ((row * side + line) * across + column) * side,
                            side);
                }
            }
        }
    }
}
