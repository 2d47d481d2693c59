package org.pursuit.priors.redetection;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;
import org.pursuit.priors.Jitter;

@ServiceProvider(service = PriorPlugin.class)
public final class RedetectionPlugin implements PriorPlugin {
    static final Parameter<Integer> BUDGET = Parameter.integer(
            "budget",
            10_000,
            1000,
            1_000_000,
            "The places searched in a frame; a larger frame is searched in parts, the nearest first.");
    static final Parameter<Double> DOUBT = Parameter.number(
            "doubt", 0.45, 0, 1, "The confidence below which it searches, as it does while the target is hidden.");
    static final Parameter<Integer> FINDS =
            Parameter.integer("finds", 3, 1, 100, "The places that it proposes in a frame.");
    private static final Parameter<Boolean> CHECK =
            Parameter.flag("look-alikes", true, "").retired();

    @Override
    public String id() {
        return "re-detection";
    }

    @Override
    public String help() {
        return "Searches the whole frame for a lost target's own coarse picture; needs a feature that can judge its finds.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.03, BUDGET, DOUBT, FINDS, CHECK);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new RedetectionPrior(settings, context);
    }
}
