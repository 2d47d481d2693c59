package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = PriorPlugin.class)
public final class DetectionPrior implements PriorPlugin {
    @Override
    public String id() {
        return "detection";
    }

    @Override
    public String help() {
        return "Particles round the detectors' finds, in equal numbers; with no finds, other priors take its share.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.05);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new AroundDetections(settings, context, false);
    }
}
