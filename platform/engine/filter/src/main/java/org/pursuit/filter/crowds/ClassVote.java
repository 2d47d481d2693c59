package org.pursuit.filter.crowds;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.pursuit.api.Estimate;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;

/** A track's class is the one that its finds have had most often, each counted by its score. */
public final class ClassVote {

    private final Map<String, Double> votes = new TreeMap<>();
    private Tags winner = Tags.NONE;

    public void add(String className, double score) {
        if (!className.isEmpty()
                && votes.merge(className, score, Double::sum) > votes.getOrDefault(winner.className(), 0.0)) {
            winner = Tags.ofClass(className);
        }
    }

    /** A track in which each target has its last class from the start. */
    public static Track settled(Track track) {
        Map<Integer, Tags> last = new HashMap<>();
        track.estimates()
                .forEach(all -> all.targets()
                        .forEach(target ->
                                last.put(target.id(), target.estimate().tags())));
        return new Track(
                track.estimates().stream()
                        .map(all -> all.crowd() == null
                                ? all
                                : Estimate.of(all.targets().stream()
                                        .map(target -> {
                                            Tags own = target.estimate().tags();
                                            return new Target(
                                                    target.id(),
                                                    target.estimate()
                                                            .tagged(new Tags(
                                                                    own.name(),
                                                                    last.getOrDefault(target.id(), own)
                                                                            .className(),
                                                                    own.attributes())));
                                        })
                                        .toList()))
                        .toList(),
                track.times());
    }

    public Tags winner() {
        return winner;
    }

    /** The share of the votes that other classes than this have had. */
    double against(String className) {
        return votes.isEmpty()
                ? 0
                : 1
                        - votes.getOrDefault(className, 0.0)
                                / (1e-9
                                        + votes.values().stream()
                                                .mapToDouble(Double::doubleValue)
                                                .sum());
    }
}
