package org.pursuit.detectors;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
/** Slides the window over an image pyramid. Keep one in a field: it reuses its memory. */
final class IscScanner {
    private static final double LEVEL_RATIO = 1.19;
    /** Boosted sums overstate the odds. Tempering lets neighbouring windows and classes share in a find's pose. */
    private static final double TEMPERATURE = 3;
    /** The gate's first tests run on a whole row with no branch, because whether a window passes is a coin toss. */
    private static final int UNBRANCHED = 12;

    /** Windows that score less add nothing to a find. */
private static final double FAINT = -5;

private final Plane brightness = new Plane();
    private final SignPatterns[] levels = {new SignPatterns(), new SignPatterns()};
    private int[] corners = new int[0];
    private int[] sums = new int[0];

    /** Sees each window that has passed the gate. */
    interface Visitor {
        /** The scores are each view's sum, or {@link Chain#REJECTED}. */
        void visit(SignPatterns level, int corner, int[] scores);
    }

    /** Finds whose score is 0 where background rarely reaches. */
    List<Detection> detect(IscModel model, Frame frame, SizeRange sizes) {
        List<Detection> windows = new ArrayList<>();
        scan(model, frame, sizes, (level, corner, scores) -> {
            for (int v = 0; v < scores.length; v++) {
                if (scores[v] * Chain.UNIT / TEMPERATURE - model.bias() > FAINT) {
                    IscModel.View view = model.views().get(v);
                    windows.add(new Detection(new Pose(Window.box(level.grid(), corner), view.yaw(), view.pitch(), view.roll()), scores[v] * Chain.UNIT / TEMPERATURE - model.bias()));
                }
            }
        });
        return Clusters.merge(windows);
    }

    void scan(IscModel model, Frame frame, SizeRange sizes, Visitor visitor) {
        int count = 0;
        for (double size = sizes.least(); size <= sizes.most(); size *= LEVEL_RATIO) {
            double across = size * Math.sqrt(model.aspect()) / Window.OBJECT;
            double down = across / model.aspect();
            Grid grid = new Grid(-Window.PADDING * across, -Window.PADDING * down, across, down, (int) (frame.width() / across) + 2 * Window.PADDING, (int) (frame.height() / down) + 2 * Window.PADDING);
            SignPatterns level = count == 0 ? levels[0].of(brightness.sampleGrey(frame, grid)) : levels[count % 2].of(levels[1 - count % 2], grid);
            scan(model, level, visitor);
            count++;
        }
    }

    /** The gate looks at every other cell. Where it passes, the three cells beside that one are looked at too. */
    private void scan(IscModel model, SignPatterns level, Visitor visitor) {
        Grid grid = level.grid();
        int[] gate = model.gate().offsets(grid);
        int[][] views = model.views().stream().map(view -> view.chain().offsets(grid)).toArray(int[][]::new);
        int[] scores = new int[views.length];
        for (int row = 0; row < grid.rows() - Window.SIDE; row += 2) {
            int survivors = thinOut(model.gate(), gate, level, row);
            for (int s = 0; s < survivors; s++) {
                for (int near = 0; near < 4; near++) {
                    int corner = corners[s] + near % 2 + near / 2 * grid.columns();
                    int sum = model.gate().score(level.patterns(), corner, gate, 0);
                    if (sum != Chain.REJECTED) {
                        for (int v = 0; v < views.length; v++) {
                            scores[v] = model.views().get(v).chain().score(level.patterns(), corner, views[v], sum);
                        }
                        visitor.visit(level, corner, scores);
                    } else if (near == 0) {
                        break;
                    }
                }
            }
        }
    }

    /** Leaves in {@code corners} those windows of a row that pass the first tests, and counts them. */
    private int thinOut(Chain gate, int[] offsets, SignPatterns level, int row) {
        int columns = level.grid().columns();
        if (corners.length < columns) {
            corners = new int[columns];
            sums = new int[columns];
        }
        int count = Math.max(0, (columns - Window.SIDE + 1) / 2);
        for (int i = 0; i < count; i++) {
            corners[i] = row * columns + 2 * i;
            sums[i] = 0;
        }
        byte[] patterns = level.patterns();
        byte[] ratios = gate.ratios();
        for (int test = 0; test < Math.min(UNBRANCHED, offsets.length); test++) {
            int offset = offsets[test];
            int floor = gate.floors()[test];
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int corner = corners[i];
                int sum = sums[i] + ratios[test * Chain.PATTERNS + (patterns[corner + offset] & 255)];
                corners[kept] = corner;
                sums[kept] = sum;
                kept += (floor - 1 - sum) >>> 31;
            }
            count = kept;
        }
        return count;
    }
}
