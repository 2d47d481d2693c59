package org.pursuit.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/** A line to draw over a frame, as x, y, x, y and so on in pixels, perhaps with a name at its start. */
public record Polyline(double[] points, int colour, boolean bold, String name) {
    private static final int TRAIL_FRAMES = 30;
    private static final int STABLE = 0xffffff;
    private static final int UNSTABLE = 0x808080;

    /** What is drawn of an estimate. */
    public enum Shape {
        BOX,
        ELLIPSE,
        MESH,
        OUTLINE
    }

    public static List<Polyline> of(Estimate estimate, int series) {
        return of(estimate, series, shape -> true);
    }

    /** A box in the tracker's colour, and any face's mesh: white when stable, grey when not. Several targets have a colour each. */
    public static List<Polyline> of(Estimate estimate, int series, Predicate<Shape> wanted) {
        List<Polyline> marks = new ArrayList<>();
        for (Target target : estimate.targets()) {
            Estimate own = target.estimate();
            boolean several = estimate.crowd() != null;
            int colour = Palette.colour(several ? target.id() - 1 : series);
            Pose pose = own.pose();
            if (pose.isSpatial() && wanted.test(Shape.MESH)) {
                FaceShape.lines(pose)
                        .forEach(line -> marks.add(new Polyline(line, own.visible() ? STABLE : UNSTABLE, false, "")));
            }
            boolean shaped = own.outline() != null && own.visible() && wanted.test(Shape.OUTLINE);
            lines(shaped ? own.outline() : null).forEach(line -> marks.add(new Polyline(line, colour, true, "")));
            boolean round = pose.isKnown() && !pose.isSpatial() && wanted.test(Shape.ELLIPSE);
            if (own.box().isProper() && (round || wanted.test(Shape.BOX))) {
                double[] outline = round ? FaceShape.lines(pose).get(0) : outline(own.box());
                marks.add(new Polyline(outline, colour, own.visible() && !shaped, label(target, several)));
            }
        }
        return marks;
    }

    /** The way that each visible target's centre has come. */
    public static List<Polyline> trails(Track track, int frame, int series) {
        return track.at(frame).targets().stream()
                .filter(target -> target.estimate().visible())
                .map(target -> new Polyline(
                        IntStream.rangeClosed(Math.max(1, frame - TRAIL_FRAMES), frame)
                                .boxed()
                                .flatMap(each -> track.at(each).targets().stream())
                                .filter(earlier -> earlier.id() == target.id()
                                        && earlier.estimate().visible())
                                .map(earlier -> earlier.estimate().box())
                                .flatMapToDouble(box -> DoubleStream.of(box.centreX(), box.centreY()))
                                .toArray(),
                        Palette.colour(track.at(frame).crowd() == null ? series : target.id() - 1),
                        true,
                        ""))
                .toList();
    }

    public static List<Polyline> of(Truth truth, int frame) {
        if (truth.at(frame).outline() != null) {
            return lines(truth.at(frame).outline()).stream()
                    .map(line -> new Polyline(line, Palette.TRUTH, false, ""))
                    .toList();
        }
        return Stream.concat(
                        Stream.of(truth.at(frame).box()),
                        truth.crowdAt(frame).stream().map(Sighting::box))
                .filter(Box::isProper)
                .map(box -> new Polyline(outline(box), Palette.TRUTH, false, ""))
                .toList();
    }

    /** Its name, or else its class and its id. */
    private static String label(Target target, boolean several) {
        Tags tags = target.estimate().tags();
        return !tags.name().isEmpty()
                ? tags.name()
                : (tags.className() + " " + (several ? String.valueOf(target.id()) : "")).strip();
    }

    private static List<double[]> lines(@Nullable Outline outline) {
        if (outline == null || outline.isMask()) {
            return outline == null ? List.of() : Contours.of(Mask.of(outline));
        }
        return List.of(DoubleStream.concat(Arrays.stream(outline.values()), Arrays.stream(outline.values(), 0, 2))
                .toArray());
    }

    private static double[] outline(Box box) {
        return new double[] {
            box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom(), box.x(), box.y()
        };
    }

    /** This line in a picture of a region, which has some pixels for each of the frame's. */
    public Polyline seenIn(Box region, double zoom) {
        return new Polyline(
                IntStream.range(0, points.length)
                        .mapToDouble(i -> zoom * (points[i] - (i % 2 == 0 ? region.x() : region.y())))
                        .toArray(),
                colour,
                bold,
                name);
    }
}
