package org.pursuit.trackers.baselines;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

@ServiceProvider(service = TrackerPlugin.class)
public final class StruckPlugin implements TrackerPlugin {
    static final Parameter<Integer> BUDGET = Parameter.integer("budget", 100, 4, 2000, "The most support vectors.");
    static final Parameter<Double> SLACK_COST = Parameter.number("c", 100, 0.001, 1e6, "The SVM's cost of slack (C).");
    static final Parameter<Double> KERNEL =
            Parameter.number("kernel", 0.8, 1e-4, 1000, "The factor in the Gaussian kernel exp(-k d^2).");
    static final Parameter<Double> RADIUS = Parameter.number(
                    "radius", 30, 1, 1000, "The search radius; it grows with targets above 80 pixels.")
            .in("pixels");

    @Override
    public String id() {
        return "struck";
    }

    @Override
    public String help() {
        return "A budgeted structured-output SVM on Haar-like features; learns the background too, keeps its first size.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BUDGET, SLACK_COST, KERNEL, RADIUS);
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new Struck(settings, context);
    }
}
