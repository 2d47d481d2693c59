package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = PriorPlugin.class)
public final class RandomWalk implements PriorPlugin {
    @Override
    public String id() {
        return "random-walk";
    }

    @Override
    public String help() {
        return "Gaussian steps round the last place; assumes nothing, and loses very fast targets.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.15);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new Jitter(settings, context)::shake;
    }
}
