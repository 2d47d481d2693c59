package org.pursuit.detectors.isc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.pursuit.api.Backend;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.detection.Clusters;
import org.pursuit.detection.SizeRange;

/** Slides the window over an image pyramid. Keep one in a field: it reuses its memory. */
final class IscScanner {
    private static final double LEVEL_RATIO = 1.19;
    /** Boosted sums overstate the odds. Tempering lets neighbouring windows and classes share in a find's pose. */
    private static final double TEMPERATURE = 3;
    /** The windows in one item of the threads' work. */
    private static final int STRETCH = 64;

    /** Windows that score less add nothing to a find. */
    private static final double FAINT = -5;

    private final Plane brightness = new Plane();
    private final SignPatterns[] levels = {new SignPatterns(), new SignPatterns()};
    private final ObjIntConsumer<Backend.Slice> loop;
    private final WindowBatch[][] sieves;

    private record Hit(int corner, int view, int sum) {}

    IscScanner() {
        this(1, (slice, count) -> slice.run(0, 0, count));
    }

    IscScanner(Backend backend) {
        this(backend.workers(), (slice, count) -> backend.forEach(count, slice));
    }

    private IscScanner(int workers, ObjIntConsumer<Backend.Slice> loop) {
        this.loop = loop;
        sieves = Stream.generate(() -> new WindowBatch[] {new WindowBatch(), new WindowBatch()})
                .limit(workers)
                .toArray(WindowBatch[][]::new);
    }

    /** Sees each window that a view has passed. */
    interface Visitor {
        void visit(SignPatterns level, int corner, int view, int sum);
    }

    /** Finds whose score is 0 where background rarely reaches. */
    List<Detection> detect(IscModel model, Frame frame, SizeRange sizes) {
        List<Detection> windows = new ArrayList<>();
        scan(model, frame, sizes, (level, corner, v, sum) -> {
            double score = sum * Chain.UNIT / TEMPERATURE - model.bias();
            if (score > FAINT) {
                IscModel.View view = model.views().get(v);
                windows.add(new Detection(
                        new Pose(Window.box(level.grid(), corner), view.yaw(), view.pitch(), view.roll()), score));
            }
        });
        return Clusters.merge(windows);
    }

    void scan(IscModel model, Frame frame, SizeRange sizes, Visitor visitor) {
        int count = 0;
        for (double size = sizes.least(); size <= sizes.most(); size *= LEVEL_RATIO) {
            double across = size * Math.sqrt(model.aspect()) / Window.OBJECT;
            double down = across / model.aspect();
            Grid grid = new Grid(
                    -Window.PADDING * across,
                    -Window.PADDING * down,
                    across,
                    down,
                    (int) (frame.width() / across) + 2 * Window.PADDING,
                    (int) (frame.height() / down) + 2 * Window.PADDING);
            SignPatterns level = count == 0
                    ? levels[0].of(brightness.sampleGrey(frame, grid))
                    : levels[count % 2].of(levels[1 - count % 2], grid);
            scan(model, level, visitor);
            count++;
        }
    }

    /** The gate looks at every other cell. Where it passes, the three cells beside that one are looked at too. */
    private void scan(IscModel model, SignPatterns level, Visitor visitor) {
        Grid grid = level.grid();
        int[] gate = model.gate().offsets(grid);
        int[][] views =
                model.views().stream().map(view -> view.chain().offsets(grid)).toArray(int[][]::new);
        int across = Math.max(0, (grid.columns() - Window.SIDE + 1) / 2);
        int windows = across * Math.max(0, (grid.rows() - Window.SIDE + 1) / 2);
        Queue<Hit> hits = new ConcurrentLinkedQueue<>();
        loop.accept(
                (worker, from, to) -> {
                    WindowBatch first = sieves[worker][0];
                    WindowBatch gated = sieves[worker][1];
                    first.clear();
                    int end = Math.min(windows, to * STRETCH);
                    for (int row = from * STRETCH / Math.max(1, across); row * across < end; row++) {
                        for (int column = Math.max(0, from * STRETCH - row * across);
                                column < Math.min(across, end - row * across);
                                column++) {
                            first.add(2 * (row * grid.columns() + column), 0);
                        }
                    }
                    first.pass(model.gate(), gate, level.patterns());
                    gated.clear();
                    for (int near = 0; near < 4 * first.count(); near++) {
                        gated.add(first.corner(near / 4) + near % 2 + near / 2 % 2 * grid.columns(), 0);
                    }
                    gated.pass(model.gate(), gate, level.patterns());
                    for (int v = 0; v < views.length; v++) {
                        first.clear();
                        for (int i = 0; i < gated.count(); i++) {
                            first.add(gated.corner(i), gated.sum(i));
                        }
                        first.pass(model.views().get(v).chain(), views[v], level.patterns());
                        for (int i = 0; i < first.count(); i++) {
                            hits.add(new Hit(first.corner(i), v, first.sum(i)));
                        }
                    }
                },
                (windows + STRETCH - 1) / STRETCH);
        hits.stream()
                .sorted(Comparator.comparingInt(Hit::corner).thenComparingInt(Hit::view))
                .forEach(hit -> visitor.visit(level, hit.corner, hit.view, hit.sum));
    }
}
