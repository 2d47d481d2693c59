package org.pursuit.features.segmentation;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;

/**
 * Judges a box by how much it stands out from its surroundings, and reports the box round what stands out. Its colours
 * hardly change after the first frame, so its evidence does not drift along with the features that learn quickly.
 */
final class Segmentation implements Feature {

    /** In target sizes: the surroundings whose motion is the camera's. */
    private static final double SURROUNDINGS = 5;

    private final Settings settings;
    private final ColourModel colours = new ColourModel();
    private final Patch patch = new Patch();
    private final ForegroundMask mask = new ForegroundMask();
    private final CameraMotion camera = new CameraMotion();
    private final BoxContrasts contrasts;
    private final BoxSides sides;
    private final FirstPicture first = new FirstPicture();
    private @Nullable Frame previous;
    private @Nullable Frame current;
    private Box lastBox = Box.NONE;

    Segmentation(Settings settings, Backend backend) {
        this.settings = settings;
        contrasts = new BoxContrasts(backend, colours);
        sides = new BoxSides(settings.get(SegmentationPlugin.FIT));
    }

    @Override
    public void start(Frame frame, Box target) {
        patch.sample(frame, target);
        colours.start(patch);
        mask.segment(patch, colours, 0);

        sides.start(mask);
        contrasts.start(frame, target);
        first.start(frame, target);
        previous = frame;
        current = frame;
        lastBox = target;
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        contrasts.score(frame, particles, distances);
    }

    @Override
    public double likeness(float distance) {
        return Math.max(0, Math.min(1, 1 - distance));
    }

    @Override
    public Map<String, Double> evidence(Frame frame, Box box) {
        sample(frame, box);
        mask.colour(patch, colours);
        return Map.of("contrast", mask.contrast(), "motion", StrictMath.log(mask.motionRatio(patch)));
    }

    @Override
    public Estimate review(Frame frame, Estimate estimate) {
        Box box = estimate.box();
        if (estimate.visible() && settings.get(SegmentationPlugin.FIT) > 0) {
            sample(frame, box);
            mask.segment(patch, colours, settings.get(SegmentationPlugin.MOTION));
            sides.follow(mask, first.change(frame, box));
        }
        lastBox = box;
        return new Estimate(sides.on(box), estimate.visible(), estimate.confidence(), estimate.pose());
    }

    @Override
    public void update(Frame frame, Box estimate) {
        patch.sample(frame, sides.on(estimate));
        colours.learn(patch, settings.get(SegmentationPlugin.LEARNING_RATE).floatValue());
    }

    /** Fills the patch with the colours round a box, and with their change against the camera's motion. */
    private void sample(Frame frame, Box box) {
        if (frame != current) {
            previous = current;
            current = frame;
            double side = SURROUNDINGS * Math.max(lastBox.size(), 12);
            camera.measure(
                    requireNonNull(previous),
                    frame,
                    Box.centred(lastBox.centreX(), lastBox.centreY(), side, side),
                    lastBox);
        }
        patch.sample(frame, sides.on(box));
        patch.compare(requireNonNull(previous), camera.right(), camera.down());
    }
}
