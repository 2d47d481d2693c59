package org.pursuit.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Sequence;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.scenes.stress.Degradations;
import org.pursuit.scenes.stress.Span;

/**
 * Heads before a still backdrop, perhaps behind bars. One head is labelled by its face and pose; several by their
 * ellipses' boxes. A face or head that is more than half covered counts as hidden.
 *
 * @param roles the farthest first
 * @param blur the radius of each frame's blur
 */
record HeadScene(
        String name,
        String fingerprint,
        int length,
        Supplier<Frame> backdrop,
        Box image,
        List<Role> roles,
        List<Box> bars,
        IntUnaryOperator blur)
        implements Sequence {
    private static final double HIDDEN_ABOVE = 0.5;
    private static final int SAMPLES = 16;

    /** An actor, and its face's pose in each frame. */
    record Role(Supplier<HeadSource> actor, IntFunction<Pose> path, boolean turns) {}

    @Override
    public Optional<Truth> truth() {
        if (roles.size() == 1) {
            return Optional.of(new Truth(
                    IntStream.rangeClosed(1, length).mapToObj(this::face).toList()));
        }
        List<Sighting> crowd = new ArrayList<>();
        for (int frame = 1; frame <= length; frame++) {
            for (int r = 0; r < roles.size(); r++) {
                Box head = FaceShape.head(pose(r, frame)).box();
                if (head.sharedArea(image) > 0) {
                    crowd.add(new Sighting(
                            frame,
                            r + 1,
                            head,
                            true,
                            covered(head, r, frame) > HIDDEN_ABOVE ? Sighting.DISTRACTOR : Sighting.PEDESTRIAN));
                }
            }
        }
        return Optional.of(Truth.ofCrowd(length, crowd));
    }

    @Override
    public FrameStream open() {
        return openFrom(1);
    }

    @Override
    public FrameStream openFrom(int first) {
        Frame still = backdrop.get();
        List<HeadSource> actors = roles.stream().map(role -> role.actor.get()).toList();
        Texture paint = SceneBuilder.occluderTexture(1);
        AtomicInteger rendered = new AtomicInteger(first - 1);
        return () -> {
            int number = rendered.incrementAndGet();
            if (number > length) {
                return null;
            }
            Frame frame = still.withRgb(still.rgb().clone()).withNumber(number);
            for (int r = 0; r < roles.size(); r++) {
                actors.get(r).paint(number, pose(r, number), frame);
            }
            for (Box bar : bars) {
                for (int y = (int) bar.y(); y < bar.bottom(); y++) {
                    for (int x = (int) bar.x(); x < bar.right(); x++) {
                        Colours.put(frame.rgb(), y * frame.width() + x, paint.at(x / 2.0, y / 2.0));
                    }
                }
            }
            int radius = blur.applyAsInt(number);
            Frame seen = radius == 0
                    ? frame
                    : Degradations.blur(new Span(number, 1), radius).apply(frame);
            Sensor.disturbColour(seen.rgb(), new SplittableRandom(number));
            return seen;
        };
    }

    /** A photograph cannot be turned, only rolled. */
    private Pose pose(int role, int frame) {
        Pose wanted = roles.get(role).path.apply(frame);
        return roles.get(role).turns ? wanted : Pose.ellipse(wanted.box(), wanted.roll());
    }

    private Label face(int frame) {
        Pose pose = pose(0, frame);
        double covered = covered(pose.box(), 0, frame);
        boolean turnedAway = pose.isSpatial() && Math.abs(pose.yaw()) > 60;
        return (covered > HIDDEN_ABOVE || turnedAway
                        ? Label.hidden(pose.box())
                        : Label.visible(pose.box()).coveredBy(covered))
                .posed(pose);
    }

    private double covered(Box box, int role, int frame) {
        List<Box> nearer = IntStream.range(role + 1, roles.size())
                .mapToObj(other -> FaceShape.head(pose(other, frame)).box())
                .toList();
        return IntStream.range(0, SAMPLES * SAMPLES)
                        .mapToObj(i -> Box.centred(
                                box.x() + (i % SAMPLES + 0.5) * box.width() / SAMPLES,
                                box.y() + (Math.floorDiv(i, SAMPLES) + 0.5) * box.height() / SAMPLES,
                                0.01,
                                0.01))
                        .filter(point -> point.sharedArea(image) == 0
                                || bars.stream().anyMatch(bar -> bar.sharedArea(point) > 0)
                                || nearer.stream()
                                        .anyMatch(head -> Math.hypot(
                                                        (point.x() - head.centreX()) / head.width(),
                                                        (point.y() - head.centreY()) / head.height())
                                                < 0.5))
                        .count()
                / (double) (SAMPLES * SAMPLES);
    }
}
