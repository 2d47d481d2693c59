package org.pursuit.evaluation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Mask;

/** The region measure J and the boundary measure F, as the DAVIS toolkit computes them. */
public final class Davis {

    /** Of the image's diagonal: boundaries this near to each other match. */
    private static final double TOLERANCE = 0.008;

    public record Measures(double j, double f) {}

    private Davis() {}

    /** An estimate's mask, or else its filled box. A hidden target has no pixel. */
    public static Mask maskOf(Estimate estimate, Box image) {
        Box limit = image.isProper() ? image : estimate.box();
        return !estimate.visible()
                ? Mask.EMPTY
                : estimate.outline() == null ? Mask.of(estimate.box().within(limit)) : estimate.mask();
    }

    public static Measures measure(Mask found, Mask truth, Box image) {
        Map<Integer, BitSet> one = boundary(found, image);
        Map<Integer, BitSet> other = boundary(truth, image);
        int radius = (int) Math.ceil(TOLERANCE * Math.hypot(image.width(), image.height()));
        if (one.isEmpty() || other.isEmpty()) {
            return new Measures(found.overlap(truth), one.isEmpty() && other.isEmpty() ? 1 : 0);
        }
        double precision = matched(one, other, radius);
        double recall = matched(other, one, radius);
        return new Measures(
                found.overlap(truth), precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall));
    }

    public static Measures mean(List<Measures> all) {
        return new Measures(
                Means.of(all.stream().mapToDouble(Measures::j)),
                Means.of(all.stream().mapToDouble(Measures::f)));
    }

    /** Over some objects. */
    public static Map<String, Double> scores(List<Measures> objects) {
        Measures mean = mean(objects);
        Map<String, Double> scores = new LinkedHashMap<>(Map.of("jf", (mean.j + mean.f) / 2));
        scores.put("j", mean.j);
        scores.put("f", mean.f);
        return scores;
    }

    /** Without the first frame and the last. A label with no mask counts as its filled box. */
    static Measures of(Trial trial) {
        return mean(trial.frames(label -> label.state() != Label.State.UNLABELLED)
                .filter(frame -> frame > 1 && frame < trial.truth().length())
                .parallel()
                .mapToObj(frame -> {
                    Label label = trial.truth().at(frame);
                    return measure(
                            maskOf(trial.track().at(frame), trial.image()),
                            maskOf(
                                    new Estimate(label.box(), label.isVisible(), 1).outlined(label.outline()),
                                    trial.image()),
                            trial.image());
                })
                .toList());
    }

    /** By rows: the pixels that differ from the one to their right, the one below, or the one between those. The image's own edge is none. */
    private static Map<Integer, BitSet> boundary(Mask mask, Box image) {
        int width = (int) image.width();
        Map<Integer, BitSet> rows = new HashMap<>();
        mask.forEachSpan((y, from, to) -> {
            if (y >= 0 && y < image.height() && Math.max(0, from) < Math.min(width, to)) {
                rows.computeIfAbsent(y, row -> new BitSet()).set(Math.max(0, from), Math.min(width, to));
            }
        });
        Map<Integer, BitSet> boundary = new HashMap<>();
        rows.keySet().stream()
                .flatMap(y -> Stream.of(y - 1, y))
                .filter(y -> y >= 0)
                .distinct()
                .forEach(y -> {
                    BitSet row = rows.getOrDefault(y, new BitSet());
                    BitSet below = y + 1 < image.height() ? rows.getOrDefault(y + 1, new BitSet()) : row;
                    BitSet edge = new BitSet();
                    for (BitSet neighbours :
                            List.of(rightOf(row, width), (BitSet) below.clone(), rightOf(below, width))) {
                        neighbours.xor(row);
                        edge.or(neighbours);
                    }
                    if (!edge.isEmpty()) {
                        boundary.put(y, edge);
                    }
                });
        return boundary;
    }

    private static BitSet rightOf(BitSet row, int width) {
        BitSet shifted = row.get(1, width);
        shifted.set(width - 1, row.get(width - 1));
        return shifted;
    }

    /** The share of one boundary that lies within a radius of another. */
    private static double matched(Map<Integer, BitSet> one, Map<Integer, BitSet> other, int radius) {
        return Means.of(one.entrySet().stream()
                .flatMapToDouble(row -> row.getValue().stream().mapToDouble(x -> {
                    for (int down = -radius; down <= radius; down++) {
                        BitSet near = other.get(row.getKey() + down);
                        int reach = (int) Math.sqrt((double) radius * radius - (double) down * down);
                        int next = near == null ? -1 : near.nextSetBit(Math.max(0, x - reach));
                        if (next >= 0 && next <= x + reach) {
                            return 1;
                        }
                    }
                    return 0;
                })));
    }
}
