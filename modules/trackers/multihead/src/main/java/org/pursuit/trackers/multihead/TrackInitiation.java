package org.pursuit.trackers.multihead;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Settings;
import org.pursuit.assignment.Assignment;

/** Watches the finds that no head claims, until some prove to be a new head. */
final class TrackInitiation {
    private static final double SAME_PLACE = 0.25;
    /** In head sizes. */
    private static final double MOVED = 0.15;

    private static final int MOST_MISSES = 2;

    /** The further score that a find needs on someone's body. A pattern on clothing moves as a head does. */
    private static final double ON_BODY = 4;

    private record Candidate(HeadDetection latest, int finds, double margin, int misses, Box firstPlace) {}

    private final int neededFinds;
    private final FalseAlarmGuard guard;
    private List<Candidate> candidates = List.of();

    TrackInitiation(Settings settings) {
        neededFinds = settings.get(Multihead.BIRTH_FINDS);
        guard = FalseAlarmGuard.of(settings);
    }

    Stream<Box> places() {
        return candidates.stream().map(candidate -> candidate.latest.detection().box());
    }

    /** In the first frame a sure find is enough, as in the paper. */
    List<HeadDetection> confirmed(List<HeadDetection> unclaimed, Predicate<HeadDetection> onBody, boolean first) {
        int[] earlier = Assignment.best(unclaimed.stream()
                .map(find -> candidates.stream()
                        .mapToDouble(candidate -> Math.max(
                                0,
                                candidate
                                                .latest
                                                .box()
                                                .scaled(1.5)
                                                .overlap(find.box().scaled(1.5))
                                        - SAME_PLACE))
                        .toArray())
                .toArray(double[][]::new));
        List<Candidate> kept = new ArrayList<>();
        List<Candidate> missed = new ArrayList<>(candidates);
        List<HeadDetection> born = new ArrayList<>();
        for (int f = 0; f < earlier.length; f++) {
            HeadDetection find = unclaimed.get(f);
            Candidate before = earlier[f] < 0 ? new Candidate(find, 0, 0, 0, find.box()) : candidates.get(earlier[f]);
            missed.remove(before);
            double margin = guard.margin(
                            find,
                            find.box().centreDistance(before.firstPlace)
                                    > MOVED * find.box().size())
                    - (find.scoredInLogOdds()
                                    && (onBody.test(find)
                                            || unclaimed.stream().anyMatch(other -> find.liesOnBodyOf(other.box())))
                            ? ON_BODY
                            : 0);
            Candidate now = new Candidate(
                    find,
                    before.finds + 1,
                    before.margin + (margin - before.margin) / Math.min(neededFinds, before.finds + 1),
                    0,
                    before.firstPlace);
            if (now.margin >= 0 && (first || now.finds >= neededFinds)) {
                born.add(find);
            } else {
                kept.add(now);
            }
        }
        missed.stream()
                .filter(each -> each.misses < MOST_MISSES)
                .forEach(each -> kept.add(
                        new Candidate(each.latest, each.finds, each.margin, each.misses + 1, each.firstPlace)));
        candidates = kept;
        return born;
    }
}
