package org.pursuit.experiments.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pursuit.api.Estimate;
import org.pursuit.api.Target;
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
        Map<Integer, List<Doubt>> open = new TreeMap<>();
        for (int frame = 1; frame <= track.length(); frame++) {
            for (Target target : track.at(frame).targets()) {
                Estimate own = target.estimate();
                if (own.box().isProper() && (own.visible() || own.confidence() > 0) && own.confidence() < SURE) {
                    List<Doubt> stretch = open.computeIfAbsent(target.id(), id -> new ArrayList<>());
                    if (!stretch.isEmpty() && stretch.get(stretch.size() - 1).frame < frame - 1) {
                        doubts.add(middle(stretch));
                        stretch.clear();
                    }
                    stretch.add(new Doubt(target.id(), frame, own.confidence(), 1 - own.confidence()));
                }
            }
        }
        open.values().forEach(stretch -> doubts.add(middle(stretch)));
        doubts.sort(Comparator.comparingDouble(Doubt::expectedWrong)
                .reversed()
                .thenComparingInt(Doubt::id)
                .thenComparingInt(Doubt::frame));
        return doubts;
    }

    private static Doubt middle(List<Doubt> frames) {
        double total = frames.stream().mapToDouble(Doubt::expectedWrong).sum();
        int middle = 0;
        for (double half = frames.get(0).expectedWrong; half < total / 2; half += frames.get(middle).expectedWrong) {
            middle++;
        }
        return new Doubt(frames.get(middle).id, frames.get(middle).frame, frames.get(middle).confidence, total);
    }
}
