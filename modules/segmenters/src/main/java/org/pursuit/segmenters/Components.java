package org.pursuit.segmenters;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;

/** The connected parts of a mask. */
final class Components {

    private Components() {}

    /** The part under a click, or else the one nearest to it, with its holes filled. */
    static Mask holding(Mask mask, Prompt.Click click) {
        if (mask.isEmpty()) {
            return mask;
        }
        Box box = mask.box();
        double[] nearest = {Double.POSITIVE_INFINITY, 0, 0};
        mask.forEachSpan((y, from, to) -> {
            double x = Math.max(from, Math.min(to - 1, click.x()));
            if (Math.hypot(x - click.x(), y - click.y()) < nearest[0]) {
                System.arraycopy(new double[] {Math.hypot(x - click.x(), y - click.y()), x, y}, 0, nearest, 0, 3);
            }
        });
        Box around = new Box(box.x() - 1, box.y() - 1, box.width() + 2, box.height() + 2);
        Mask part = flooded(mask, around, (int) nearest[1], (int) nearest[2]);
        return Mask.of(around).minus(flooded(Mask.of(around).minus(part), around, (int) around.x(), (int) around.y()));
    }

    private static Mask flooded(Mask mask, Box box, int x, int y) {
        int left = (int) box.x();
        int top = (int) box.y();
        int width = (int) box.width();
        BitSet open = new BitSet();
        mask.forEachSpan(
                (row, from, to) -> open.set((row - top) * width + from - left, (row - top) * width + to - left));
        BitSet reached = new BitSet();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of((y - top) * width + x - left)); !waiting.isEmpty(); ) {
            int at = waiting.pop();
            if (at >= 0 && open.get(at)) {
                int from = Math.max(at - at % width, open.previousClearBit(at) + 1);
                int to = Math.min(at - at % width + width, open.nextClearBit(at));
                open.clear(from, to);
                reached.set(from, to);
                IntStream.range(from, to)
                        .flatMap(pixel -> IntStream.of(pixel - width, pixel + width))
                        .filter(pixel -> pixel >= 0 && open.get(pixel))
                        .forEach(waiting::push);
            }
        }
        return Mask.of(box, (column, row) -> reached.get((row - top) * width + column - left));
    }
}
