package org.pursuit.experiments.crowds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pursuit.assignment.Assignment;

/** Joins fragments end to start, the shortest gaps first. A join needs both to lead toward each other, and to look alike. */
final class Joining {

    private static final int[] GAPS = {5, 20, 60, 150};

    /** A new track may begin so many frames before the old one has quite ended. */
    private static final int MOST_SHARED = 5;

    /** In sizes of the box: how far an end misses its sequel at once, and further in each frame of the gap. */
    private static final double LEAST_SPREAD = 0.2;

    private static final double DRIFT = 0.005;

    /** It also misses by this share of the way that it goes. */
    private static final double TURNING = 0.2;

    /** The log odds of a join that is exact, and whose looks are this far apart. */
    private static final double PRIOR = 3;

    private static final double ALIKE = 0.35;
    private static final double LOOK_COST = 12;
    private static final double HEIGHT_COST = 5;

    private Joining() {}

    static List<Fragment> of(List<Fragment> fragments) {
        List<Fragment> all = new ArrayList<>(fragments);
        for (int gap : GAPS) {
            all.sort(Comparator.comparingInt(Fragment::first));
            join(all, gap);
            all.removeIf(fragment -> fragment.sights.isEmpty());
        }
        return all;
    }

    private static void join(List<Fragment> all, int mostGap) {
        List<Fragment.End> starts = all.stream().map(each -> each.end(-1)).toList();
        List<Map<Integer, Double>> gains = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Fragment one = all.get(i);
            Fragment.End end = one.end(1);
            Map<Integer, Double> own = new TreeMap<>();
            for (int j = i + 1; j < all.size() && all.get(j).first() <= one.last() + mostGap; j++) {
                Fragment other = all.get(j);
                if (other.first() > one.last() - MOST_SHARED
                        && other.last() > one.last()
                        && (one.keyedId < 0 || other.keyedId < 0)) {
                    own.put(j, logOdds(end, starts.get(j)));
                }
            }
            own.values().removeIf(odds -> odds <= 0);
            gains.add(own);
        }
        int[] next = Assignment.best(gains, all.size());
        for (int i = all.size() - 1; i >= 0; i--) {
            if (next[i] >= 0 && (all.get(i).keyedId < 0 || all.get(next[i]).keyedId < 0)) {
                Fragment one = all.get(i);
                Fragment other = all.get(next[i]);
                other.sights.forEach((frame, sight) -> one.sights.merge(
                        frame,
                        sight,
                        (own, later) -> own.isKey()
                                        || own.estimate().confidence()
                                                > later.estimate().confidence()
                                ? own
                                : later));
                other.sights.clear();
                one.keyedId = Math.max(one.keyedId, other.keyedId);
                one.ownId = one.ownId > 0 ? one.ownId : other.ownId;
            }
        }
    }

    private static double logOdds(Fragment.End end, Fragment.End start) {
        int gap = Math.max(1, start.frame() - end.frame());
        double size = Math.sqrt(end.box().size() * start.box().size());
        double speed = (Math.hypot(end.right(), end.down()) + Math.hypot(start.right(), start.down())) / 2 / size;
        double spread = LEAST_SPREAD + gap * (DRIFT + TURNING * speed);
        double miss = (end.at(start.frame()).centreDistance(start.box())
                        + start.at(end.frame()).centreDistance(end.box()))
                / 2
                / size
                / spread;
        if (miss > 4) {
            return 0;
        }
        double unlike = end.looks().stream()
                .mapToDouble(look ->
                        start.looks().stream().mapToDouble(look::distance).min().orElse(0))
                .filter(Double::isFinite)
                .average()
                .orElse(ALIKE);
        return PRIOR
                - 3 * Math.log1p(miss * miss / 4)
                - Math.log(spread / LEAST_SPREAD)
                - HEIGHT_COST
                        * Math.abs(Math.log(end.box().height() / start.box().height()))
                - LOOK_COST * (unlike - ALIKE);
    }
}
