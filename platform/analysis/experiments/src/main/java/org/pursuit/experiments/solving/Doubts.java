package org.pursuit.experiments.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pursuit.api.Estimate;
import org.pursuit.api.Track;

/** The frames of a track that are most worth checking. */
public final class Doubts {
    /** A frame with this confidence ends a doubtful stretch. */
    private static final double SURE = 0.8;

    /** A frame to check, and how many wrong frames are to be expected in its doubtful stretch. */
    public record Doubt(int id, int frame, double confidence, double expectedWrong) {}

    private Doubts() {}

    /** One for each doubtful stretch, where half of its expected errors lie on either side, since a key there mends the most. The worst comes first. A target that a key hides has no confidence, and is in no doubt. */
    public static List<Doubt> of(Track track) {
        List<Doubt> doubts = new ArrayList<>();
        for (int id : track.ids()) {
            List<Estimate> own = track.of(id).estimates();
            double[] wrong = own.stream()
                    .mapToDouble(each -> each.box().isProper() && (each.visible() || each.confidence() > 0)
                            ? 1 - each.confidence()
                            : 0)
                    .toArray();
            for (int from = 0, to; from < wrong.length; from = to + 1) {
                double total = 0;
                for (to = from; to < wrong.length && wrong[to] > 1 - SURE; to++) {
                    total += wrong[to];
                }
                if (to > from) {
                    int middle = from;
                    for (double half = wrong[from]; half < total / 2; half += wrong[middle]) {
                        middle++;
                    }
                    doubts.add(new Doubt(id, middle + 1, own.get(middle).confidence(), total));
                }
            }
        }
        doubts.sort(Comparator.comparingDouble(Doubt::expectedWrong).reversed());
        return doubts;
    }
}
