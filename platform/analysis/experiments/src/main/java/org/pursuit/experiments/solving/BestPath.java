package org.pursuit.experiments.solving;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over a stretch's options, after Buchanan and Fitzgibbon. A path takes one option in a frame, or is
 * hidden for some frames and comes out again. Viterbi's method gives the best path, and the forward and backward sums each option's marginal.
 */
final class BestPath {
    /** Neighbouring frames tell much the same, so each counts only for this share of its log odds. */
    private static final double FRAME_SHARE = 0.5;

    /** The log odds that a box is right which is filled in over one hidden frame, and how they fall with the log of the hidden frames. */
    private static final double FILL_ODDS = 1.5;

    private static final double FILL_DECAY = 1;

    private static final double HIDING_COST = 2;
    private static final double SWITCH_COST = 1;
    private static final double BARRED = 1e9;
    private static final double TAIL = 3;

    /** In box sides: how far two boxes of one object lie apart. */
    private static final double SLACK = 0.25;

    private static final double MOST_ODDS = 4;

    /** The first layer is the key before the stretch, and the last the one after it. An open end has a null in that key's place. */
    private final @Nullable Option[][] layers;

    private final double[][] gains;
    private final double speed;
    private final int[] gaps;
    private final double[] hidingCosts;

    /** Each frame's option on the best path, or -1 where it is hidden. */
    final int[] taken;

    /** Each option's probability of being on the path. */
    final double[][] marginals;

    /** The speed is the target's usual one, in box sides a frame. */
    BestPath(
            @Nullable Option before,
            List<List<Option>> frames,
            double[][] logOdds,
            @Nullable Option after,
            double speed) {
        this.speed = speed;
        int length = frames.size();
        layers = new Option[length + 2][];
        gains = new double[length + 2][];
        for (int t = 0; t < layers.length; t++) {
            boolean end = t == 0 || t > length;
            layers[t] = end
                    ? new Option[] {t == 0 ? before : after}
                    : frames.get(t - 1).toArray(Option[]::new);
            gains[t] = end
                    ? new double[1]
                    : Arrays.stream(logOdds[t - 1])
                            .map(odds -> FRAME_SHARE * Math.max(-MOST_ODDS, Math.min(MOST_ODDS, odds)))
                            .toArray();
        }
        // Lengths that grow by half cover every gap closely enough, and keep the work nearly linear.
        gaps = IntStream.iterate(1, gap -> gap < Math.min(length + 1, 300), gap -> gap + 1 + gap / 2)
                .toArray();
        hidingCosts = IntStream.rangeClosed(0, length + 1)
                .mapToDouble(gap -> gap < 2 ? 0 : HIDING_COST - FRAME_SHARE * (gap - 1) * fillOdds(gap - 1))
                .toArray();
        taken = new int[length];
        double[][] forward = sweep(1);
        double[][] backward = sweep(-1);
        double total = forward[length + 1][0];
        marginals = new double[length][];
        for (int t = 1; t <= length; t++) {
            int layer = t;
            marginals[t - 1] = IntStream.range(0, layers[t].length)
                    .mapToDouble(i -> StrictMath.exp(forward[layer][i] + backward[layer][i] - gains[layer][i] - total))
                    .toArray();
        }
    }

    static double fillOdds(int hiddenFrames) {
        return Math.max(-MOST_ODDS, FILL_ODDS - FILL_DECAY * StrictMath.log(hiddenFrames));
    }

    /** The log of the sum over all paths from one end to each option. Going forwards, it also finds the best path. */
    private double[][] sweep(int direction) {
        int end = layers.length - 1;
        int start = direction > 0 ? 0 : end;
        double[][] sums = new double[layers.length][];
        double[][] bests = new double[layers.length][];
        int[][] links = new int[layers.length][];
        sums[start] = new double[1];
        bests[start] = new double[1];
        for (int steps = 1; steps <= end; steps++) {
            int t = start + direction * steps;
            sums[t] = new double[layers[t].length];
            bests[t] = new double[layers[t].length];
            links[t] = new int[2 * layers[t].length];
            int[] reach = reach(steps, steps == end);
            for (int i = 0; i < layers[t].length; i++) {
                double sum = Double.NEGATIVE_INFINITY;
                double best = Double.NEGATIVE_INFINITY;
                for (int gap : reach) {
                    int from = t - direction * gap;
                    for (int j = 0; j < layers[from].length; j++) {
                        double cost = cost(layers[from][j], layers[t][i], gap);
                        sum = logSum(sum, sums[from][j] - cost);
                        if (bests[from][j] - cost > best) {
                            best = bests[from][j] - cost;
                            links[t][2 * i] = from;
                            links[t][2 * i + 1] = j;
                        }
                    }
                }
                sums[t][i] = sum + gains[t][i];
                bests[t][i] = best + gains[t][i];
            }
        }
        if (direction > 0) {
            Arrays.fill(taken, -1);
            for (int t = links[end][0], i = links[end][1]; t > 0; ) {
                taken[t - 1] = i;
                int earlier = links[t][2 * i];
                i = links[t][2 * i + 1];
                t = earlier;
            }
        }
        return sums;
    }

    /** The gaps by which a layer is reached. Any gap may start or finish at an end. */
    private int[] reach(int steps, boolean isEnd) {
        return isEnd
                ? IntStream.rangeClosed(1, steps).toArray()
                : IntStream.concat(Arrays.stream(gaps).filter(gap -> gap < steps), IntStream.of(steps))
                        .toArray();
    }

    /** Minus the log of Student's t for the move, which widens with the frames that it takes. */
    private double cost(@Nullable Option one, @Nullable Option other, int gap) {
        double hiding = hidingCosts[gap];
        if (one == null || other == null) {
            return hiding;
        }
        // The curve is no sighting, so nothing can be filled in from it.
        if (gap > 1 && (one.source() instanceof Curve || other.source() instanceof Curve)) {
            return BARRED;
        }
        double distance = Options.distance(one.box(), other.box());
        if (gap == 1
                && one.source() == other.source()
                && (one.estimate().visible() == other.estimate().visible() || distance < 1)) {
            return 0;
        }
        double spreads = distance / (SLACK + speed * gap);
        return hiding + SWITCH_COST + TAIL * Math.log1p(spreads * spreads);
    }

    private static double logSum(double a, double b) {
        double gap = Math.abs(a - b);
        return Math.max(a, b) + (gap < 12 ? Math.log1p(Math.exp(-gap)) : 0);
    }
}
