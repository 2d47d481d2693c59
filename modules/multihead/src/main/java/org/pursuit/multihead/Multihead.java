package org.pursuit.multihead;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Parameter;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.Assembly;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

/**
 * Qu, Bouaynaya and Schonfeld, "Automatic multi-head detection and tracking system using a novel detection-based particle filter and data fusion".
 * This is the filter that each head gets; {@link Crowd} is the system round them. docs/papers/multihead.md lists where the text was silent.
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Multihead implements RecipeTracker {
    static final String DETECTOR = "isc-cascade";
    static final Parameter<Integer> SWEEP_EVERY = Parameter.integer(
                    "sweep-every",
                    5,
                    1,
                    1000,
                    "How often the whole frame is searched for new heads. In between, only known places are.")
            .in("frames");
    static final Parameter<Integer> BIRTH_FINDS =
            Parameter.integer("birth-finds", 3, 1, 100, "The unclaimed finds at one place that start a head.");
    static final Parameter<Double> BIRTH_SCORE = Parameter.number(
            "birth-score",
            0.5,
            -100,
            100,
            "The mean score that they need if they come from the default detector; small or still ones need more.");
    static final Parameter<Integer> PATIENCE = Parameter.integer(
                    "patience",
                    150,
                    1,
                    100_000,
                    "How long a well-proven head lasts with no find, unless another hides it.")
            .in("frames");
    static final Parameter<Integer> MOST_HEADS =
            Parameter.integer("most-heads", 200, 1, 1000, "The most heads at once.");

    @Override
    public String id() {
        return "multihead";
    }

    @Override
    public String help() {
        return "Finds every head, and keeps its id and ellipse through crossings; needs no box; starts only on a head whose face shows.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SWEEP_EVERY, BIRTH_FINDS, BIRTH_SCORE, PATIENCE, MOST_HEADS);
    }

    @Override
    public boolean findsTarget() {
        return true;
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .detector(DETECTOR)
                .set("isc-cascade.threshold", -0.5)
                .set("isc-cascade.least-size", 18)
                .set("particles", 50)
                .prior("block-motion", "")
                .set("transition-spread", 0.5)
                .set("spread", 0.025)
                .set("scale-spread", 0.005)
                .set("angle-spread", 1) // (10), (12)
                .feature("ellipse-edges")
                .set("ellipse-edges.weight", 0.5)
                .feature("ycbcr")
                .feature("detection-distance")
                .set("fusion", "sum"); // (13)
    }

    @Override
    public Tracker arrange(Assembly parts) {
        return new Crowd(parts);
    }
}
