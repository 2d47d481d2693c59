package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

@ServiceProvider(service = PriorPlugin.class)
public final class ConstantVelocity implements PriorPlugin {
    @Override
    public String id() {
        return "constant-velocity";
    }

    @Override
    public String help() {
        return "Gaussian steps round where the target was heading; suits smooth motion, overshoots at bounces.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(0.12, DriftingPrior.RATE);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        Jitter jitter = new Jitter(settings, context);
        return new DriftingPrior(settings.get(DriftingPrior.RATE), 0) {
            @Override
            public void move(Particles particles, int index) {
                drift(particles, index, 0, 0, 0);
                jitter.shake(particles, index);
            }
        };
    }
}
