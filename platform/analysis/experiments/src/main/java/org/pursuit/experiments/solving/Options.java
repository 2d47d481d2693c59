package org.pursuit.experiments.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.files.boxes.Key;
import org.pursuit.filter.weighing.Weighing;

/** Lists the boxes that a stretch's path may take in each frame, with the terms that say how likely each is to be right. */
final class Options {
    /** Of a target with many keys, so many of the nearest serve as examples of its look. */
    private static final int EXAMPLES = 12;

    /** The share of a tracker's error in place at the far key that is taken for drift. Much of it is of that frame alone. */
    private static final double PLACE_CORRECTION = 0.5;

    /** A box with its terms. */
    record Described(Estimate estimate, Object source, Map<String, Double> terms) {}

    private final Stretch stretch;
    private final List<WholeClip.Source> sources;

    /** A key is often set where the target is half hidden, so a tracker that misses it and meets the next has still arrived. */
    private final Map<Tracklet, Double> arrivals = new HashMap<>();

    private final List<Look> own;
    private final List<Look> others;

    /** The looks are those at all targets' keys. */
    Options(Stretch stretch, List<WholeClip.Source> all, Map<Key, Look> looks) {
        this.stretch = stretch;
        sources = all.stream()
                .filter(source -> source.first() <= stretch.last() && source.last() >= stretch.first())
                .toList();
        Set<Integer> present =
                sources.stream().map(source -> source.tracklet().key().id()).collect(Collectors.toSet());
        List<Key> keys =
                looks.keySet().stream().filter(key -> key.id() == stretch.id()).toList();
        sources.stream()
                .filter(source -> startsAtAnEnd(source.tracklet()))
                .forEach(source -> arrivals.put(
                        source.tracklet(),
                        landing(
                                source,
                                Stream.concat(keys.stream(), stretch.keys().stream())
                                        .toList())));
        own = nearest(looks, stretch.id(), EXAMPLES);
        others = present.stream()
                .filter(id -> id != stretch.id())
                .flatMap(id -> nearest(looks, id, EXAMPLES / 2).stream())
                .toList();
    }

    List<Described> at(int frame) {
        List<WholeClip.Source> here = sources.stream()
                .filter(source -> source.first() <= frame && frame <= source.last())
                .toList();
        List<Estimate> ends = here.stream()
                .filter(source -> startsAtAnEnd(source.tracklet()))
                .map(source -> corrected(source.tracklet(), frame))
                .toList();
        List<Described> all = new ArrayList<>();
        for (WholeClip.Source source : here) {
            Tracklet tracklet = source.tracklet();
            Tracklet.Step step = tracklet.at(frame);
            boolean ours = startsAtAnEnd(tracklet);
            Estimate estimate = ours ? corrected(tracklet, frame) : step.estimate();
            Map<String, Double> terms = ours ? ownTerms(tracklet, frame) : strayTerms(source, frame);
            all.add(described(estimate, tracklet, terms, step.look(), frame, ends));
            Tracklet.RunnerUp second = step.runnerUp();
            if (ours && second != null) {
                terms = new LinkedHashMap<>(Map.of("runner-up", 1.0));
                terms.put("runner-up-odds", Math.max(-6, Math.min(6, second.logOdds())));
                all.add(described(new Estimate(second.box(), true, 0), second, terms, second.look(), frame, ends));
            }
        }
        Curve curve = stretch.curve();
        if (curve != null) {
            all.add(onCurve(curve, frame, ends));
        }
        return all;
    }

    private Described onCurve(Curve curve, int frame, List<Estimate> ends) {
        Box box = curve.at(frame);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("curve", 1.0);
        terms.put("curve-freedom", StrictMath.log(freedom(frame)));
        terms.put("curve-travel", travel(curve, frame));
        terms.put(
                "curve-opposed",
                sources.stream()
                        .map(WholeClip.Source::tracklet)
                        .filter(each -> startsAtAnEnd(each) && each.has(frame))
                        .mapToDouble(each -> unbroken(each, frame)
                                * (1 - onTarget(corrected(each, frame).box().overlap(box))))
                        .max()
                        .orElse(0));
        terms.put(
                "curve-agreement",
                ends.stream()
                        .mapToDouble(end -> onTarget(end.box().overlap(box)))
                        .max()
                        .orElse(0));
        terms.put(
                "curve-denial",
                ends.stream()
                        .mapToDouble(end -> end.confidence() * (1 - end.box().overlap(box)))
                        .min()
                        .orElse(0));

        terms.put(
                "curve-arrived",
                sources.stream()
                        .map(WholeClip.Source::tracklet)
                        .filter(each -> startsAtAnEnd(each) && each.has(frame))
                        .mapToDouble(each -> arrival(each)
                                * each.at(frame).smoothed()
                                * Math.max(0, 0.7 - corrected(each, frame).box().overlap(box)))
                        .max()
                        .orElse(0));
        return new Described(
                new Estimate(box, ends.isEmpty() || ends.stream().anyMatch(Estimate::visible), 0), curve, terms);
    }

    /** For a tracker that started at one of this stretch's keys. */
    private Map<String, Double> ownTerms(Tracklet tracklet, int frame) {
        Tracklet.Step step = tracklet.at(frame);
        int steps = Math.abs(frame - tracklet.key().frame());
        double arrival = arrival(tracklet);
        double missed = far(tracklet).filter(key -> tracklet.has(key.frame())).isPresent() ? 1 - arrival : 0;
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("own", 1.0);
        terms.put("own-confidence", step.estimate().confidence());
        terms.put("own-trust", (double) step.trust());

        terms.put("own-arrives", arrival * step.estimate().confidence());
        terms.put("own-misses", missed * steps / (stretch.last() - stretch.first() + 2));
        return terms;
    }

    /** For a tracker that started elsewhere, and may have strayed onto this target. */
    private Map<String, Double> strayTerms(WholeClip.Source source, int frame) {
        Tracklet tracklet = source.tracklet();
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("stray", 1.0);
        terms.put("stray-confidence", tracklet.at(frame).estimate().confidence());

        terms.put("stray-lands", landing(source, stretch.keys()));
        return terms;
    }

    private Described described(
            Estimate estimate, Object source, Map<String, Double> terms, Look look, int frame, List<Estimate> ends) {
        Box box = estimate.box();
        double unlike = least(own, look);
        if (Double.isFinite(unlike)) {
            terms.put("look.keys", -StrictMath.log(0.05 + unlike));
            double rival = least(others, look);
            terms.put("look-of-another", Math.max(0, StrictMath.log((0.05 + unlike) / (0.05 + rival))));
        }
        double agreement = ends.stream()
                .filter(end -> !end.box().equals(box))
                .mapToDouble(end -> end.box().overlap(box))
                .max()
                .orElse(0);
        terms.put("agreement", agreement);
        Curve curve = stretch.curve();
        if (curve != null) {
            Box expected = curve.at(frame);
            terms.put("between-keys", 1.0);
            terms.put("travel", travel(curve, frame));
            terms.put("on-curve", expected.overlap(box));
            terms.put("off-curve", StrictMath.log1p(10 * distance(expected, box) / freedom(frame)));

            terms.put("off-size", Math.abs(StrictMath.log(box.size() / expected.size())));
        }
        return new Described(estimate, source, terms);
    }

    /** A tracker that comes to the far key a little off has drifted on the way, so the frames near that key get most of the difference back. */
    private Estimate corrected(Tracklet tracklet, int frame) {
        Estimate estimate = tracklet.at(frame).estimate();
        Key far = far(tracklet).orElse(null);
        if (far == null || !tracklet.has(far.frame())) {
            return estimate;
        }
        Box end = tracklet.at(far.frame()).estimate().box();
        Box wanted = far.box();
        if (end.sharedArea(wanted) < Math.min(end.area(), wanted.area()) / 2) {
            return estimate;
        }
        double share = StrictMath.pow(
                (double) (frame - tracklet.key().frame())
                        / (far.frame() - tracklet.key().frame()),
                2);
        Box box = estimate.box();
        return new Estimate(
                Box.centred(
                        box.centreX()
                                + PLACE_CORRECTION
                                        * share
                                        * (wanted.centreX() - end.centreX())
                                        * box.width()
                                        / end.width(),
                        box.centreY()
                                + PLACE_CORRECTION
                                        * share
                                        * (wanted.centreY() - end.centreY())
                                        * box.height()
                                        / end.height(),
                        box.width() * StrictMath.pow(wanted.width() / end.width(), share),
                        box.height() * StrictMath.pow(wanted.height() / end.height(), share)),
                estimate.visible(),
                estimate.confidence(),
                estimate.pose());
    }

    /** Near 1 for a tracker that has hardly doubted, and has come only a small part of the way from its key. */
    private double unbroken(Tracklet tracklet, int frame) {
        double way = Math.abs(frame - tracklet.key().frame()) / (stretch.last() - stretch.first() + 2.0);
        return StrictMath.pow(tracklet.at(frame).trust(), 4) * (1 - way);
    }

    /** The further apart the keys lie, the less the curve between them is worth. */
    private double travel(Curve curve, int frame) {
        return StrictMath.log1p(freedom(frame)
                * distance(curve.from().box(), curve.to().box())
                / (stretch.last() - stretch.first() + 2));
    }

    /** Rises from 0 to 1 round the overlap of a half, at which a box is right. */
    private static double onTarget(double overlap) {
        return Weighing.probability(12 * (overlap - 0.5));
    }

    private double arrival(Tracklet tracklet) {
        return far(tracklet).isEmpty() ? 0 : arrivals.getOrDefault(tracklet, 0.0);
    }

    /** How well it comes to any of some keys but its own. A kept tracklet may reach further than this run needs, which must not count. */
    private static double landing(WholeClip.Source source, Collection<Key> keys) {
        return keys.stream()
                .filter(key -> source.first() <= key.frame()
                        && key.frame() <= source.last()
                        && !source.tracklet().startsAt(key))
                .mapToDouble(key -> onKey(source.tracklet().overlap(key)))
                .max()
                .orElse(0);
    }

    /** 1 from an overlap of a half on. */
    private static double onKey(double overlap) {
        return Math.min(1, 2 * overlap);
    }

    private Optional<Key> far(Tracklet tracklet) {
        return Optional.ofNullable(tracklet.direction() > 0 ? stretch.to() : stretch.from());
    }

    private boolean startsAtAnEnd(Tracklet tracklet) {
        return tracklet.startsAt(tracklet.direction() > 0 ? stretch.from() : stretch.to());
    }

    /** In frames: the variance of a Brownian bridge between the keys. */
    private double freedom(int frame) {
        double since = frame - stretch.first() + 1;
        double until = stretch.last() - frame + 1;
        return since * until / (since + until);
    }

    /** In sides of the boxes. */
    static double distance(Box one, Box other) {
        return 2
                * Math.hypot(
                        (one.centreX() - other.centreX()) / (one.width() + other.width()),
                        (one.centreY() - other.centreY()) / (one.height() + other.height()));
    }

    private static double least(List<Look> examples, Look look) {
        double least = Double.POSITIVE_INFINITY;
        for (Look example : examples) {
            least = Math.min(least, example.distance(look));
        }
        return least;
    }

    private List<Look> nearest(Map<Key, Look> looks, int id, int most) {
        return looks.keySet().stream()
                .filter(key -> key.id() == id)
                .sorted(Comparator.comparingInt(key -> Math.abs(2 * key.frame() - stretch.first() - stretch.last())))
                .limit(most)
                .map(looks::get)
                .toList();
    }
}
