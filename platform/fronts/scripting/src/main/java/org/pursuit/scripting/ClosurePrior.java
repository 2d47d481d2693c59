package org.pursuit.scripting;

import groovy.lang.Closure;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;

/** A closure of a particle's box, the run's random numbers and the frame, which gives the next box. */
final class ClosurePrior extends ClosurePart implements PriorPlugin {
    ClosurePrior(String id, Closure<?> body) {
        super(id, body);
    }

    @Override
    public Prior create(Settings settings, Context context) {
        return new Prior() {
            private @Nullable Frame current;

            @Override
            public boolean prepare(Frame frame, List<Detection> detections) {
                current = frame;
                return true;
            }

            @Override
            public void move(Particles particles, int index) {
                Box moved = call(
                        result -> box(result), particles.box(index), context.random(), Objects.requireNonNull(current));
                particles.set(index, moved);
            }
        };
    }
}
