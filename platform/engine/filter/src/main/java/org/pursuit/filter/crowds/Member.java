package org.pursuit.filter.crowds;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.filter.weighing.Weighing;

/** One track of a crowd, and the terms by which it is weighed. */
final class Member {

    private static final double LOOK_RATE = 0.1;
    private static final double SCORE_RATE = 0.15;

    /** In finds. */
    private static final int GROWN = 10;

    /** The searches that each find so far makes it worth waiting for the next. */
    private static final int WAIT = 4;

    /** It counts all tracks, also those that are never reported. */
    final int serial;

    final BoxFilter filter;
    final ClassVote vote = new ClassVote();

    /** 0 until it is first reported. */
    int id;

    /** The searches, and the frames, since its latest find. */
    int misses;

    int unseen;

    Find latest;
    private float[] look;
    private int hits = 1;
    private double meanScore;
    private double peak;
    private double travel;

    /** The running mean of its finds' scores, with a 0 for each search that had none. */
    private double support;

    /**
     * A detection with its look.
     *
     * @param crowding its most overlap with a surer one
     */
    record Find(Detection detection, float[] look, double crowding) {

        Box box() {
            return detection.box();
        }

        double score() {
            return detection.score();
        }
    }

    Member(int serial, Find find) {
        this.serial = serial;
        filter = new BoxFilter(find.box());
        latest = find;
        look = find.look;
        meanScore = find.score();
        support = find.score();
        peak = find.score();
        vote.add(find.detection.className(), find.score());
    }

    double lookDistance(Find find) {
        return Describer.distance(look, find.look);
    }

    /** For the odds that a find is of this track's target. The clutter is the density of all finds, and the scale is how unlike two targets usually look. */
    Map<String, Double> pairTerms(Find find, double clutter, double scale) {
        Box box = filter.box();
        double gap = StrictMath.log1p(unseen - 1.0);
        double unlike = StrictMath.log(0.15 + lookDistance(find) / scale);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("pair", 1.0);
        terms.put("motion", StrictMath.log(1e-3 + filter.density(find.box()) / clutter));

        terms.put("height-change", Math.abs(StrictMath.log(find.box().height() / box.height())));
        terms.put("width-change", Math.abs(StrictMath.log(find.box().width() / box.width())));
        terms.put("look", unlike);
        terms.put("latest-look", StrictMath.log(0.15 + Describer.distance(latest.look, find.look) / scale));
        terms.put("gap", gap);
        terms.put("look-after-gap", gap * unlike);
        terms.put("find-score", find.score());
        terms.put("track-score", meanScore);
        terms.put("track-hits", StrictMath.log(Math.min(hits, 50)));
        return terms;
    }

    /** For the odds that its box is right. The cover is the most that a track with a find hides of it, and the usual score of a plain target is in log odds. */
    Map<String, Double> boxTerms(Box image, double cover, double usual) {
        Map<String, Double> terms = new LinkedHashMap<>();
        if (misses == 0) {
            terms.put("seen", 1.0);
            terms.put("score", latest.score());

            terms.put("support", support);
            terms.put("shortfall", Math.max(0, usual - Weighing.logOdds(support)));
            terms.put("peak", peak);
            terms.put("first-find", hits == 1 ? 1.0 : 0.0);
        } else {
            terms.put("unseen", 1.0);
            terms.put("misses", StrictMath.log(misses));
            terms.put("spread", StrictMath.log(filter.spread()));
            terms.put("mean-shortfall", Math.max(0, usual - Weighing.logOdds(meanScore)));
            terms.put("cover", cover);
            terms.put(
                    "outside", 1 - filter.box().sharedArea(image) / filter.box().area());
        }
        terms.put("hits", StrictMath.log(Math.min(hits, 50)));
        // It is fitted to people, among whom a find that never moves is mostly false. That does not hold for cars.

        terms.put(
                "travel",
                vote.winner().className().matches("(?i)|person|pedestrian")
                        ? StrictMath.log(0.3 + Math.min(2, travel))
                        : 0);
        return terms;
    }

    void take(Find find) {
        filter.update(find.box(), Math.max(0.05, find.score()));
        hits++;
        look = Describer.blended(look, find.look, Math.max(1.0 / hits, LOOK_RATE) * find.score() * (1 - find.crowding));
        meanScore += Math.max(1.0 / hits, SCORE_RATE / 3) * (find.score() - meanScore);
        support += Math.max(1.0 / hits, SCORE_RATE) * (find.score() - support);
        vote.add(find.detection.className(), find.score());
        peak = Math.max(peak, find.score());
        travel = Math.max(
                travel,
                filter.box().centreDistance(filter.origin()) / filter.box().size());
        latest = find;
        misses = 0;
        unseen = 0;
    }

    boolean isYoung() {
        return id == 0 || hits < GROWN;
    }

    void miss() {
        misses++;
        support -= SCORE_RATE * support;
    }

    boolean isSpent(int patience) {
        return unseen > patience || misses > (id == 0 ? 2 : WAIT * hits);
    }
}
