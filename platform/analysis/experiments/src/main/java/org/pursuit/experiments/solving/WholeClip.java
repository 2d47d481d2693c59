package org.pursuit.experiments.solving;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Pose;
import org.pursuit.files.boxes.Key;
import org.pursuit.filter.weighing.Weighing;

/** Solves all targets' stretches together: each in turn takes its best path, given where the others have taken theirs. */
public final class WholeClip {
    public static final Weighing OWN_WEIGHING = Weighing.beside(WholeClip.class, "whole.csv");

    private static final int MOST_OPTIONS = 6;
    private static final int ROUNDS = 3;

    /** An option with lower log odds is dropped, unless it is a frame's best. */
    private static final double LEAST_ODDS = -5;

    private static final double RIGHT = 0.5;

    /** Options with more overlap than this are on one object. */
    private static final double SAME = 0.4;

    /** A curve that is near enough to be right is still less exact than a tracker's box, so it counts less in their mean. */
    private static final double CURVE_SHARE = 0.6;

    private static final String TAKEN = "taken";

    /** A tracklet over the frames in which it is of use. */
    public record Source(Tracklet tracklet, int first, int last) {
        /** Up to a frame, or as far toward it as it has come. */
        public static Source of(Tracklet tracklet, int last) {
            int start = tracklet.key().frame();
            int stop = tracklet.nearest(last);

            return new Source(tracklet, Math.min(start, stop), Math.max(start, stop));
        }
    }

    /** An option with all its terms, for fitting. */
    public record Example(int id, int frame, Box box, Map<String, Double> terms) {}

    private final Weighing weighing;
    private final List<Stretch> stretches;
    private final List<Source> sources;
    private final Map<Key, Look> looks = new LinkedHashMap<>();
    private final Map<Stretch, List<Estimate>> paths = new LinkedHashMap<>();

    /** Each source has at least its key's frame. */
    public WholeClip(Weighing weighing, List<Stretch> stretches, List<Source> sources) {
        this.weighing = weighing;
        this.stretches = stretches;
        this.sources = sources;
        sources.stream()
                .map(Source::tracklet)
                .forEach(each -> looks.put(
                        new Key(each.key().frame(), each.key().id(), each.key().box(), true, ""),
                        each.at(each.key().frame()).look()));
        Map<Stretch, List<List<Option>>> options = new LinkedHashMap<>();
        stretches.forEach(stretch -> options.put(stretch, options(stretch)));
        // The first round lets no target's claim count, so that none comes first by its id.
        Map<Stretch, List<Estimate>> alone = new LinkedHashMap<>();
        options.forEach((stretch, all) -> alone.put(stretch, solve(stretch, all)));
        paths.putAll(alone);
        for (int round = 1; round < ROUNDS; round++) {
            options.forEach((stretch, all) -> {
                if (!neighbours(stretch).isEmpty()) {
                    paths.put(stretch, solve(stretch, all));
                }
            });
        }
    }

    /** Each stretch's estimates, from its first frame on. */
    public Map<Stretch, List<Estimate>> paths() {
        return Collections.unmodifiableMap(paths);
    }

    public Stream<Example> examples() {
        return stretches.stream().flatMap(stretch -> {
            Options options = new Options(stretch, sources, looks);
            List<Stretch> neighbours = neighbours(stretch);
            return IntStream.rangeClosed(stretch.first(), stretch.last())
                    .boxed()
                    .flatMap(frame -> options.at(frame).stream().map(each -> {
                        each.terms()
                                .put(
                                        TAKEN,
                                        taken(neighbours, frame, each.estimate().box()));
                        return new Example(stretch.id(), frame, each.estimate().box(), each.terms());
                    }));
        });
    }

    private List<List<Option>> options(Stretch stretch) {
        Options options = new Options(stretch, sources, looks);
        return IntStream.rangeClosed(stretch.first(), stretch.last())
                .mapToObj(frame -> {
                    List<Option> all = options.at(frame).stream()
                            .map(each -> new Option(each.estimate(), each.source(), weighing.rightOdds(each.terms())))
                            .sorted(Comparator.comparingDouble(Option::logOdds).reversed())
                            .toList();
                    return IntStream.range(0, all.size())
                            .filter(i -> i == 0
                                    || all.get(i).source() == stretch.curve()
                                    || (i < MOST_OPTIONS && all.get(i).logOdds() > LEAST_ODDS))
                            .mapToObj(all::get)
                            .toList();
                })
                .toList();
    }

    private List<Estimate> solve(Stretch stretch, List<List<Option>> options) {
        List<Stretch> neighbours = neighbours(stretch);
        double takenOdds = weighing.rightOdds(Map.of(TAKEN, 1.0));
        double[][] odds = new double[options.size()][];
        Arrays.setAll(
                odds,
                t -> options.get(t).stream()
                        .mapToDouble(option ->
                                option.logOdds() + takenOdds * taken(neighbours, stretch.first() + t, option.box()))
                        .toArray());
        BestPath path = new BestPath(end(stretch.from(), 1), options, odds, end(stretch.to(), -1), speed(stretch));
        Box[] boxes = new Box[options.size()];
        Arrays.setAll(boxes, t -> path.taken[t] < 0 ? Box.NONE : fused(options.get(t), odds[t], path.taken[t]));
        double[] fillOdds = fill(stretch, boxes, options);
        return IntStream.range(0, boxes.length)
                .mapToObj(
                        t -> estimate(boxes[t], options.get(t), odds[t], path.marginals[t], path.taken[t], fillOdds[t]))
                .toList();
    }

    /** The confidence is the marginal probability of the options on that box, each times its chance of being right. */
    private static Estimate estimate(
            Box box, List<Option> options, double[] odds, double[] marginals, int taken, double fillOdds) {
        double confidence =
                taken < 0 ? Math.max(0, 1 - Arrays.stream(marginals).sum()) * Weighing.probability(fillOdds) : 0;
        boolean visible = false;
        for (int i = 0; i < odds.length; i++) {
            if (options.get(i).box().overlap(box) > RIGHT) {
                confidence += marginals[i] * Weighing.probability(odds[i]);
                visible |= options.get(i).estimate().visible();
            }
        }
        Estimate chosen = taken < 0 ? Estimate.MISSING : options.get(taken).estimate();
        Pose pose = chosen.pose();
        return new Estimate(
                        box,
                        visible,
                        Math.max(1e-3, Math.min(1, confidence)),
                        pose.equals(Pose.NONE) ? pose : pose.in(box))
                .outlined(chosen.outline());
    }

    /** The mean of the options on one object, by their chances. */
    private static Box fused(List<Option> options, double[] odds, int taken) {
        double[] sums = new double[5];
        for (int i = 0; i < odds.length; i++) {
            Box box = options.get(i).box();
            double weight = box.overlap(options.get(taken).box()) > SAME
                    ? Weighing.probability(odds[i]) * (options.get(i).source() instanceof Curve ? CURVE_SHARE : 1)
                    : 0;
            sums[0] += weight * box.x();
            sums[1] += weight * box.y();
            sums[2] += weight * box.width();
            sums[3] += weight * box.height();
            sums[4] += weight;
        }
        return new Box(sums[0] / sums[4], sums[1] / sums[4], sums[2] / sums[4], sums[3] / sums[4]);
    }

    /** A hidden stretch joins the boxes at its ends. With an open end there is nothing to join, so the likeliest option is the guess. It gives each filled frame's log odds. */
    private static double[] fill(Stretch stretch, Box[] boxes, List<List<Option>> options) {
        double[] odds = new double[boxes.length];
        for (int from = 0; from < boxes.length; from++) {
            int to = from;
            while (to < boxes.length && !boxes[to].isProper()) {
                to++;
            }
            Curve.Knot before = knot(stretch, boxes, from - 1, stretch.from());
            Curve.Knot after = knot(stretch, boxes, to, stretch.to());
            for (int t = from; t < to; t++) {
                odds[t] = BestPath.fillOdds(to - from);
                boxes[t] = before != null && after != null
                        ? Curve.straight(before, after).at(stretch.first() + t)
                        : options.get(t).isEmpty()
                                ? requireNonNull(before == null ? after : before)
                                        .box()
                                : options.get(t).get(0).box();
            }
            from = to;
        }
        return odds;
    }

    private static Curve.@Nullable Knot knot(Stretch stretch, Box[] boxes, int index, @Nullable Key beyond) {
        if (index >= 0 && index < boxes.length) {
            return new Curve.Knot(stretch.first() + index, boxes[index]);
        }
        return beyond == null ? null : Curve.Knot.of(beyond);
    }

    /** A key as an option of the tracklet that leaves it. */
    private @Nullable Option end(@Nullable Key key, int direction) {
        return key == null
                ? null
                : new Option(
                        new Estimate(key.box(), true, 1),
                        sources.stream()
                                .map(Source::tracklet)
                                .filter(each -> each.startsAt(key) && each.direction() == direction)
                                .<Object>map(each -> each)
                                .findFirst()
                                .orElse(key),
                        0);
    }

    /** The mean step of the stretch's own trackers while they are sure, in box sides. */
    private double speed(Stretch stretch) {
        // Two slow steps stand in for trackers that were never sure.
        double sum = 0.1;
        double count = 2;
        for (Source source : sources.stream()
                .filter(each -> stretch.keys().stream().anyMatch(each.tracklet::startsAt))
                .toList()) {
            for (int frame = source.first; frame < source.last; frame++) {
                Tracklet.Step step = source.tracklet.at(frame);
                sum += step.trust()
                        * Math.min(
                                1,
                                Options.distance(
                                        step.estimate().box(),
                                        source.tracklet.at(frame + 1).estimate().box()));
                count += step.trust();
            }
        }
        return sum / count;
    }

    private List<Stretch> neighbours(Stretch stretch) {
        return paths.keySet().stream()
                .filter(other -> other.id() != stretch.id()
                        && other.first() <= stretch.last()
                        && other.last() >= stretch.first())
                .toList();
    }

    /** How surely another target is on a box. */
    private double taken(List<Stretch> neighbours, int frame, Box box) {
        double most = 0;
        for (Stretch other : neighbours) {
            if (other.first() <= frame && frame <= other.last()) {
                Estimate estimate = requireNonNull(paths.get(other)).get(frame - other.first());
                most = Math.max(most, estimate.confidence() * estimate.box().overlap(box));
            }
        }
        return most;
    }
}
