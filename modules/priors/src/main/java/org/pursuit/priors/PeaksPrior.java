package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = PriorPlugin.class)
public final class PeaksPrior implements PriorPlugin {
    @Override
    public String id() {
        return "peaks";
    }

    @Override
    public String help() {
        return "Particles on the peaks that a feature such as correlation finds round the other priors' particles.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.02);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new AroundDetections(settings, context, true);
    }
}
