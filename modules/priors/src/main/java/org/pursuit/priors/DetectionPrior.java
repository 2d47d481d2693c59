package org.pursuit.priors;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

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
        Jitter jitter = new Jitter(settings, context);
        return new Prior() {
            private List<Detection> found = List.of();

            @Override
            public boolean prepare(Frame frame, List<Detection> detections) {
                found = detections;
                return !found.isEmpty();
            }

            @Override
            public void move(Particles particles, int index) {
                Pose find = found.get(context.random().nextInt(found.size())).state();
                Box box = find.box();
                // A detector's box narrows as a face turns, but a pose's box is that of the face before it is turned.
                double width = particles.kind() == StateKind.POSE
                        ? box.height() * particles.width()[index] / particles.height()[index]
                        : box.width();
                particles.set(index, find.in(Box.centred(box.centreX(), box.centreY(), width, box.height())));
                jitter.shake(particles, index);
            }
        };
    }
}
