package org.pursuit.trackers.multihead;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.ArrangedTracker;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.PaperTracker;

/**
 * Qu, Bouaynaya and Schonfeld, "Automatic multi-head detection and tracking system using a novel detection-based particle filter and data fusion".
 * This is the filter that each head gets; {@link MultiheadTracker} is the system round them. docs/papers/multihead.md lists where the text was silent.
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Multihead implements ArrangedTracker, PaperTracker {
    static final Parameter<Boolean> BY_LOOK = Parameter.flag(
            "by-look", true, "Whether finds are matched to heads, and lost heads known again, by their look too.");
    static final Parameter<Boolean> STEADY = Parameter.flag(
            "steady",
            true,
            "Whether a find counts less when it swells or covers a second head, and a far one starts the particles anew.");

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
            "The mean score that they need if their detector scores in log odds, as isc-cascade does; small or still ones need more.");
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
        return List.of(AS_PUBLISHED, BY_LOOK, STEADY, SWEEP_EVERY, BIRTH_FINDS, BIRTH_SCORE, PATIENCE, MOST_HEADS);
    }

    @Override
    public boolean findsTarget() {
        return true;
    }

    /** The weight (6) is about 1 / q, which favours outliers. So each likelihood must be narrower than the proposal. */
    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .detector("isc-cascade", Map.of("threshold", -0.5, "least-size", 18))
                .prior(
                        "block-motion",
                        Map.of(
                                "as",
                                "",
                                "transition-spread",
                                0.9,
                                "spread",
                                0.028,
                                "pull",
                                0.3,
                                "scale-spread",
                                0.006,
                                "angle-spread",
                                1)) // (10), (12)
                .feature("ellipse-edges", Map.of("weight", 0.6, "sigma", 0.015))
                .feature("ycbcr", Map.of("sigma", 0.0007))
                .feature("detection-distance", Map.of("sigma", 0.0003))
                .set("particles", 50)
                .set("fusion", "sum"); // (13)
    }

    @Override
    public Recipe published() {
        return Recipe.EMPTY
                .set("by-look", false)
                .set("steady", false)
                .set("sweep-every", 1)
                .set("most-log-ratio", 1000);
    }

    @Override
    public Tracker arrange(FilterFactory parts) {
        return new MultiheadTracker(parts);
    }
}
