package org.pursuit.experiments.measuring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;

/** One target's way, over the frames in which it is visible. */
public record Movement(int id, Tags tags, List<Step> steps) {
    /**
     * One frame of it.
     *
     * @param pixel where the first frame shows its place
     * @param place as measured, with no smoothing
     * @param distance the way so far. Over a gap it is the straight line.
     */
    public record Step(int frame, double time, Point pixel, Point place, double speed, double distance) {}

    /** A step over a line, to its right or its left as seen from its first point. */
    public record Crossing(int frame, double time, boolean rightward) {}

    /** Its visits to a zone, and the seconds for which it was seen there. */
    public record Stay(int entries, double seconds) {}

    /** Those of all targets, by id. The rate serves where the track has no times. */
    public static List<Movement> all(Track track, double rate, Survey survey, CameraPath camera) {
        Calibration calibration = survey.calibration();
        Map<Integer, List<Step>> raw = new TreeMap<>();
        Map<Integer, Tags> tags = new HashMap<>();
        for (int frame = 1; frame <= track.length(); frame++) {
            double time = Double.isNaN(track.time(frame)) ? (frame - 1) / rate : track.time(frame);
            for (Target target : track.at(frame).targets()) {
                Point pixel = calibration.pixelOf(target.estimate().box()).minus(camera.at(frame));
                Point place = calibration.ground(pixel);
                if (target.estimate().visible() && place.isKnown()) {
                    raw.computeIfAbsent(target.id(), id -> new ArrayList<>())
                            .add(new Step(frame, time, pixel, place, Double.NaN, 0));
                    tags.put(target.id(), target.estimate().tags());
                }
            }
        }
        return raw.entrySet().stream()
                .map(each -> new Movement(
                        each.getKey(),
                        tags.getOrDefault(each.getKey(), Tags.NONE),
                        smoothed(each.getValue(), survey.smoothing())))
                .toList();
    }

    public Optional<Step> at(int frame) {
        int found = Collections.binarySearch(
                steps, new Step(frame, 0, Point.UNKNOWN, Point.UNKNOWN, 0, 0), Comparator.comparingInt(Step::frame));
        return found < 0 ? Optional.empty() : Optional.of(steps.get(found));
    }

    /** A target that comes out of hiding on the other side has crossed. */
    public List<Crossing> crossings(Region line) {
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 1; i < steps.size(); i++) {
            Step from = steps.get(i - 1);
            Step to = steps.get(i);
            double share = line.crossing(from.pixel, to.pixel);
            if (!Double.isNaN(share)) {
                crossings.add(new Crossing(
                        to.frame,
                        from.time + share * (to.time - from.time),
                        to.pixel.side(line.corners().get(0), line.corners().get(1)) > 0));
            }
        }
        return crossings;
    }

    /** A frame lasts until the next one. Hidden frames count if the target is inside before and after them. */
    public Stay stay(Region zone) {
        int entries = 0;
        double seconds = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (zone.holds(steps.get(i).pixel)) {
                entries += i > 0 && zone.holds(steps.get(i - 1).pixel) ? 0 : 1;
                Step one = steps.get(Math.max(0, Math.min(i, steps.size() - 2)));
                Step next = steps.get(Math.min(i + 1, steps.size() - 1));
                seconds += (next.time - one.time)
                        / (i + 1 < steps.size() && zone.holds(next.pixel) ? 1 : Math.max(1, next.frame - one.frame));
            }
        }
        return new Stay(entries, seconds);
    }

    /** A fit takes at least the neighbouring frames, and never reaches over a gap. */
    private static List<Step> smoothed(List<Step> raw, double seconds) {
        List<Step> steps = new ArrayList<>();
        Point last = Point.UNKNOWN;
        double distance = 0;
        for (int i = 0; i < raw.size(); i++) {
            Step step = raw.get(i);
            List<Step> near = raw.subList(reach(raw, i, -1, seconds), reach(raw, i, 1, seconds) + 1);
            double[] x = line(near, step.time, Point::x);
            double[] y = line(near, step.time, Point::y);
            Point fitted = seconds == 0 || Double.isNaN(x[0]) ? step.place : new Point(x[0], y[0]);
            distance += i == 0 ? 0 : fitted.distance(last);
            last = fitted;
            steps.add(new Step(step.frame, step.time, step.pixel, step.place, Math.hypot(x[1], y[1]), distance));
        }
        return steps;
    }

    private static int reach(List<Step> raw, int from, int direction, double seconds) {
        int end = from;
        for (int next = from + direction;
                next >= 0
                        && next < raw.size()
                        && raw.get(next).frame == raw.get(end).frame + direction
                        && (end == from || Math.abs(raw.get(next).time - raw.get(from).time) <= seconds / 2 + 1e-6);
                next += direction) {
            end = next;
        }
        return end;
    }

    /** The value at a time, and the slope, by least squares. */
    private static double[] line(List<Step> near, double time, ToDoubleFunction<Point> axis) {
        double t = 0;
        double v = 0;
        for (Step step : near) {
            t += (step.time - time) / near.size();
            v += axis.applyAsDouble(step.place) / near.size();
        }
        double tt = 0;
        double tv = 0;
        for (Step step : near) {
            tt += (step.time - time - t) * (step.time - time - t);
            tv += (step.time - time - t) * (axis.applyAsDouble(step.place) - v);
        }
        return new double[] {v - t * tv / tt, tv / tt};
    }
}
