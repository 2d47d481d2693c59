package org.pursuit.segmenters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;

/** Guesses the box of the object under a click: what moves otherwise than the scene does, or else what stands out from all that is round it. */
final class ClickedObject {

    private static final int CELLS = 60_000;

    /** In pixels of a frame of this size: a smaller move than this against the scene may be noise. */
    private static final double MOVING = 0.5 / 640;

    private ClickedObject() {}

    static Box box(Frame frame, @Nullable Frame neighbour, Prompt.Click click) {
        Patch patch = Patch.of(frame, frame.bounds(), CELLS);
        EdgeFilter edges = new EdgeFilter(patch, WeighingSegmenter.REACH, WeighingSegmenter.CONTRAST);
        Mask moving = neighbour == null ? Mask.EMPTY : moving(patch, edges, frame, neighbour, click);
        return (moving.isEmpty() ? salient(patch, edges, frame, click) : moving)
                .plus(Mask.of(Box.centred(click.x(), click.y(), 4, 4)))
                .box();
    }

    private static Mask moving(Patch patch, EdgeFilter edges, Frame frame, Frame neighbour, Prompt.Click click) {
        float[] everywhere = new float[patch.cells];
        Arrays.fill(everywhere, -1);
        Flow flow = new Flow(patch, frame.bounds(), neighbour, frame.bounds());
        float[] misses = edges.smoothed(MotionContrast.misses(patch, flow, everywhere, -1));
        int at = patch.cell(click.x(), click.y());
        float own = misses[at];
        if (own < MOVING * frame.bounds().size()) {
            return Mask.EMPTY;
        }
        float[] odds = new float[patch.cells];
        IntStream.range(0, odds.length).forEach(cell -> odds[cell] = misses[cell] / own - 0.5f);
        Mask mask = Components.holding(patch.mask(odds, frame.bounds()), click);
        return mask.box().area() < 0.7 * frame.bounds().area() ? mask : Mask.EMPTY;
    }

    /** The cells that are nearer to the click than to the frame's border, by paths that cross few edges. */
    private static Mask salient(Patch patch, EdgeFilter edges, Frame frame, Prompt.Click click) {
        float[] near = Geodesics.from(patch, List.of(patch.cell(click.x(), click.y())));
        float[] far = Geodesics.from(
                patch,
                IntStream.range(0, patch.cells)
                        .filter(cell -> cell < patch.columns
                                || cell >= patch.cells - patch.columns
                                || (cell + 1) % patch.columns < 2)
                        .boxed()
                        .toList());
        float[] odds = new float[patch.cells];
        IntStream.range(0, odds.length).forEach(cell -> odds[cell] = far[cell] - near[cell]);
        return Components.holding(patch.mask(edges.smoothed(odds), frame.bounds()), click);
    }
}
