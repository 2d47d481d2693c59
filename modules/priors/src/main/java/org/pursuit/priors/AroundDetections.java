package org.pursuit.priors;

import java.util.List;
import java.util.Random;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.Prior;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/** Puts particles round some finds, in equal numbers. */
public final class AroundDetections implements Prior {
    private final Jitter jitter;
    private final Random random;
    private final boolean followsPeaks;
    private List<Detection> found = List.of();

    public AroundDetections(Settings settings, Context context, boolean followsPeaks) {
        jitter = new Jitter(settings, context);
        random = context.random();
        this.followsPeaks = followsPeaks;
    }

    @Override
    public boolean followsPeaks() {
        return followsPeaks;
    }

    @Override
    public boolean prepare(Frame frame, List<Detection> detections) {
        found = detections;
        return !found.isEmpty();
    }

    @Override
    public void move(Particles particles, int index) {
        Pose find = found.get(random.nextInt(found.size())).state();
        Box box = find.box();
        // A detector's box narrows as a face turns, but a pose's box is that of the face before it is turned.
        double width = particles.kind() == StateKind.POSE
                ? box.height() * particles.width()[index] / particles.height()[index]
                : box.width();
        particles.set(index, find.in(Box.centred(box.centreX(), box.centreY(), width, box.height())));
        jitter.shake(particles, index);
    }
}
