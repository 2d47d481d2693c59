package org.pursuit.features.segmentation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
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
    /** A target that stood out less than this in the first frame is held to this, so that noise is not taken for evidence. */
    private static final double LEAST_CONTRAST = 0.05;

    private static final double CONTRAST_RATE = 0.3;

    /** At this share of its first contrast, a box is as likely on the target as off it, and confidence is a half. */
    private static final double EVEN = 0.5;

    private static final double TRUSTED = 0.85;
    private static final double STEEPNESS = 8;

    private final Settings settings;
    private final ColourModel colours = new ColourModel();
    private final Patch patch = new Patch();
    private final ForegroundMask mask = new ForegroundMask();
    private final CameraMotion camera = new CameraMotion();
    private final BoxContrasts contrasts;
    private final BoxSides outline;
    private final FirstPicture first = new FirstPicture();
    private @Nullable Frame previous;
    private Box previousBox = Box.NONE;
    private double firstContrast;
    private double keptContrast = 1;

    Segmentation(Settings settings, Backend backend) {
        this.settings = settings;
        contrasts = new BoxContrasts(backend, colours);
        outline = new BoxSides(settings.get(SegmentationPlugin.FIT));
    }

    @Override
    public void start(Frame frame, Box target) {
        patch.sample(frame, target);
        colours.start(patch);
        mask.segment(patch, colours, 0);
        firstContrast = Math.max(LEAST_CONTRAST, mask.contrast());
        outline.start(mask);
        contrasts.start(frame, target);
        first.start(frame, target);
        previous = frame;
        previousBox = target;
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
    public Estimate review(Frame frame, Estimate estimate) {
        Box box = estimate.box();
        double motion = settings.get(SegmentationPlugin.MOTION);
        patch.sample(frame, outline.on(box));
        if (motion > 0) {
            camera.measure(requireNonNull(previous), frame, previousBox);
            patch.compare(requireNonNull(previous), camera.right(), camera.down());
        }
        mask.segment(patch, colours, motion);
        previous = frame;
        previousBox = box;
        if (estimate.visible()) {
            outline.follow(mask, first.change(frame, box));
        }
        keptContrast += CONTRAST_RATE * (Math.max(-0.5, Math.min(1.2, mask.contrast() / firstContrast)) - keptContrast);
        double trust =
                settings.get(SegmentationPlugin.CHECK) ? 1 / (1 + Math.exp(-STEEPNESS * (keptContrast - EVEN))) : 1;
        return new Estimate(
                outline.on(box), estimate.visible(), Math.min(estimate.confidence(), trust), estimate.pose());
    }

    @Override
    public void update(Frame frame, Box estimate) {
        // Outside a single-target tracker, nothing has been reviewed.
        if (!frame.equals(previous)) {
            patch.sample(frame, estimate);
        }
        // A box that no longer stands out would teach it the background, and then stand out again.
        colours.learn(patch, (float)
                (settings.get(SegmentationPlugin.LEARNING_RATE) * BoxSides.ramp(keptContrast, EVEN, TRUSTED)));
    }
}
