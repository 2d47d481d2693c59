package org.pursuit.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Pose;
import org.pursuit.api.Suppression;

/** Merges the many windows that fire on one object. */
public final class Clusters {
    private static final double SAME_OBJECT = 0.35;
    /** A find with this share of itself, or of a surer one, in common with it is a part or a surround of that one. */
    private static final double NESTED = 0.6;

    private Clusters() {}

    /**
     * Each cluster's weighted mean pose, the surest first. Scores are log weights: a cluster's is that of their sum.
     */
    public static List<Detection> merge(List<Detection> windows) {
        List<List<Detection>> clusters = new ArrayList<>();
        for (Detection window : surestFirst(windows.stream())) {
            List<Detection> home = clusters.stream()
                    .filter(each -> each.get(0).box().overlap(window.box()) > SAME_OBJECT)
                    .findFirst()
                    .orElse(null);
            if (home == null) {
                clusters.add(new ArrayList<>(List.of(window)));
            } else {
                home.add(window);
            }
        }
        return distinct(clusters.stream().map(Clusters::mean));
    }

    /** The finds that are no part or surround of a surer one, the surest first. */
    public static List<Detection> distinct(Stream<Detection> finds) {
        return Suppression.keep(
                surestFirst(finds),
                Integer.MAX_VALUE,
                (surer, find) -> surer.box().sharedArea(find.box())
                        > NESTED * Math.min(surer.box().area(), find.box().area()));
    }

    private static List<Detection> surestFirst(Stream<Detection> finds) {
        return finds.sorted(Comparator.comparingDouble(Detection::score).reversed())
                .toList();
    }

    private static Detection mean(List<Detection> cluster) {
        double best = cluster.get(0).score();
        double[] sums = new double[7];
        double total = 0;
        for (Detection window : cluster) {
            double weight = Math.exp(window.score() - best);
            Pose pose = window.pose();
            Box box = pose.box();
            double[] values = {box.x(), box.y(), box.width(), box.height(), pose.yaw(), pose.pitch(), pose.roll()};
            Arrays.setAll(sums, i -> sums[i] + weight * values[i]);
            total += weight;
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= total;
        }
        return new Detection(
                new Pose(new Box(sums[0], sums[1], sums[2], sums[3]), sums[4], sums[5], sums[6]),
                best + Math.log(total));
    }
}
