package org.pursuit.priors.memory;

import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.priors.Jitter;

/** The memory-based prior of Mikami et al.: the target is likely to return to states that it has been in. */
@ServiceProvider(service = PriorPlugin.class)
public final class MemoryPrior implements PriorPlugin {
    private static final Parameter<Double> STORE_ABOVE =
            Parameter.number("store-above", 0.5, 0, 1, "The confidence from which an estimate is stored.");

    private static final Parameter<Double> WIDEN = Parameter.number(
                    "widen",
                    0,
                    0,
                    1,
                    "How much the kernels' mean spread grows with each frame of a loss, up to one size.")
            .in("target sizes");
    private static final Parameter<Double> CARRY = Parameter.number(
            "carry",
            0,
            0,
            1,
            "The share of its particles that go on from the last frame's, which are the kernel of the latest state.");
    private static final Parameter<String> LOAD =
            Parameter.text("load", "", "A memory that 'track --memory' saved, or any track CSV, to start with.");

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
                WIDEN,
                CARRY,
                LOAD,
                StateStore.CAPACITY,
                StateStore.FORGET,
                StateHistory.TRAJECTORY,
                StateHistory.RECENCY,
                StateHistory.PATIENCE);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        Jitter jitter = new Jitter(settings, context);
        StateStore store = new StateStore(settings);
        if (!settings.get(LOAD).isEmpty()) {
            store.load(TrackFiles.read(Path.of(settings.get(LOAD))));
        }
        StateHistory history = new StateHistory(settings, store);
        double widen = settings.get(WIDEN);
        double storeAbove = settings.get(STORE_ABOVE);
        double carry = settings.get(CARRY);
        return new Prior() {
            private int now;
            private int lostFor;
            private boolean doubtful;

            @Override
            public void start(Frame frame, Box target) {
                start(frame, Pose.NONE.in(target));
            }

            @Override
            public void start(Frame frame, Pose target) {
                now = frame.number();
                store.add(now, target);
            }

            @Override
            public boolean prepare(Frame frame, List<Detection> detections) {
                history.predict(++now);
                return true;
            }

            @Override
            public void move(Particles particles, int index) {
                // A doubtful estimate is not stored, so some particles must walk on from it.
                if (store.size() == 0
                        || (carry > 0
                                ? context.random().nextDouble() < carry
                                : doubtful && context.random().nextBoolean())) {
                    jitter.shake(particles, index);
                    return;
                }
                particles.set(index, history.draw(context.random().nextDouble()));
                jitter.shake(
                        particles,
                        index,
                        lostFor * widen == 0 ? 0 : 2 * context.random().nextDouble() * Math.min(1, lostFor * widen));
            }

            @Override
            public void observe(Estimate estimate) {
                doubtful = estimate.visible() && estimate.confidence() < storeAbove;
                lostFor++;
                if (estimate.visible() && !doubtful) {
                    lostFor = 0;
                    store.add(now, estimate.state());
                }
            }

            @Override
            public List<Insight.Memory> memory() {
                return store.all();
            }
        };
    }
}
