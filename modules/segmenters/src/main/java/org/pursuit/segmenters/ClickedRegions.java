package org.pursuit.segmenters;

import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;

/** Mends a mask by clicks. */
final class ClickedRegions {

    /** A click holds sway over this share of its patch's side, where it meets no edge. */
    private static final double REACH = 0.36;

    private static final int CELLS = 25_000;

    private ClickedRegions() {}

    /** Each click that the mask gets wrong turns the region under it. */
    static Mask mended(Frame frame, Mask first, List<Prompt.Click> clicks) {
        Mask mask = first;
        for (Prompt.Click click : clicks) {
            if (mask.contains((int) click.x(), (int) click.y()) != click.inside()) {
                Mask region = regionOf(frame, click, mask, clicks);
                mask = click.inside() ? mask.plus(region) : mask.minus(region);
            }
        }
        return mask;
    }

    /** The cells that are near a click by paths that cross few edges, and nearer to it than to any click that says otherwise. */
    private static Mask regionOf(Frame frame, Prompt.Click click, Mask mask, List<Prompt.Click> all) {
        double side = Math.max(
                32,
                1.5 * (mask.isEmpty() ? frame.bounds().size() / 4 : mask.box().size()));
        Patch patch = Patch.of(frame, Box.centred(click.x(), click.y(), side, side), CELLS);
        float[] own = Geodesics.from(patch, List.of(patch.cell(click.x(), click.y())));
        float[] others = Geodesics.from(
                patch,
                all.stream()
                        .filter(each -> each.inside() != click.inside())
                        .map(each -> patch.cell(each.x(), each.y()))
                        .toList());
        float[] odds = new float[patch.cells];
        IntStream.range(0, odds.length).forEach(cell -> odds[cell] = (float) Math.min(REACH, others[cell]) - own[cell]);
        return patch.mask(odds, frame.bounds())
                .plus(Mask.of(new Box((int) click.x(), (int) click.y(), 1, 1).within(frame.bounds())));
    }
}
