package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

/** The memory-based prior of Mikami et al.: the target is likely to return to states that it has been in. */
@ServiceProvider(service = PriorPlugin.class)
public final class MemoryPrior implements PriorPlugin {
    private static final Parameter<Double> STORE_ABOVE =
            Parameter.number("store-above", 0.5, 0, 1, "The confidence from which an estimate is stored.");

    @Override
    public String id() {
        return "memory";
    }

    @Override
    public String help() {
        return "Particles at past states that are likely to recur; regains a target that returns to where it has been.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Jitter.parameters(
                0.1,
                STORE_ABOVE,
                StateHistory.CAPACITY,
                StateHistory.TRAJECTORY,
                StateHistory.RECENCY,
                StateHistory.PATIENCE);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        Jitter jitter = new Jitter(settings, context);
        StateHistory history = new StateHistory(settings);
        double storeAbove = settings.get(STORE_ABOVE);
        return new Prior() {
            private int now;

            @Override
            public void start(Frame frame, Box target) {
                history.store(now, target);
            }

            @Override
            public boolean prepare(Frame frame, List<Detection> detections) {
                history.predict(++now);
                return true;
            }

            @Override
            public void move(Particles particles, int index) {
                if (!history.isEmpty()) {
                    particles.set(index, history.draw(context.random().nextDouble()));
                }
                jitter.shake(particles, index);
            }

            @Override
            public void observe(Estimate estimate) {
                if (estimate.visible() && estimate.confidence() >= storeAbove) {
                    history.store(now, estimate.box());
                }
            }

            @Override
            public List<Box> memory() {
                return history.states();
            }
        };
    }
}
