package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Label;
import org.pursuit.experiments.Run;
import org.pursuit.files.boxes.Key;

/** One tracker's way from a key toward the next key, or toward an end of the footage. */
final class KeyedTracker implements AutoCloseable {
    /** The share of each step that enters the velocity. */
    private static final double VELOCITY_RATE = 0.15;

    /** A target with no more overlap than this with any other is alone. */
    private static final double ALONE = 0.15;

    final Key key;
    final int last;

    private final RunPool runs;
    private @Nullable Run run;
    private @Nullable Frame aloneFrame;
    private Box aloneBox;
    private int sinceAlone;
    private double velocityX;
    private double velocityY;
    private Estimate latest;
    private int steps;

    /** The last frame lies before the key's on a tracker that runs backwards. */
    KeyedTracker(Key key, int last, RunPool runs) {
        this.key = key;
        this.last = last;
        this.runs = runs;
        aloneBox = key.box();
        latest = new Estimate(key.box(), true, 1);
    }

    /** What the tracker said last, whether or not that was on another target. */
    Estimate latest() {
        return latest;
    }

    Run run() {
        return requireNonNull(run);
    }

    /** By their targets' ids. Of two with one id, the later. */
    static Map<Integer, Run> runsOf(Collection<KeyedTracker> trackers) {
        return trackers.stream()
                .collect(Collectors.toMap(each -> each.key.id(), KeyedTracker::run, (first, second) -> second));
    }

    boolean hasStarted() {
        return run != null;
    }

    void step(Frame frame, List<Box> others) {
        if (run == null) {
            run = runs.take();
            aloneFrame = frame;
            latest = new Estimate(key.box(), true, 1, start(frame, key.label()).pose());
        } else {
            Estimate all = run.track(frame.playedAs(++steps).withOthers(others));
            // A tracker of several calls the given one 1.
            latest = all.crowd() == null
                    ? all
                    : all.box().isProper()
                            ? new Estimate(all.box(), all.visible(), all.confidence(), all.pose())
                                    .outlined(all.outline())
                            : new Estimate(latest.box(), false, 0);
            sinceAlone++;
        }
    }

    /** Where it would be if it had gone on as it did while it was alone. */
    Box expected() {
        return aloneBox.shifted(sinceAlone * velocityX, sinceAlone * velocityY);
    }

    /** Its claim to a place that it shares: it was heading there, and still likes what it sees. */
    double claim() {
        return latest.confidence()
                - Math.min(
                        2,
                        expected().centreDistance(latest.box()) / latest.box().size())
                + expected().overlap(latest.box());
    }

    /** Ends the frame. A tracker that has taken another's target is reported as hidden, and starts again where its own should come out. */
    Estimate conclude(Frame frame, List<Box> others, boolean intrudes) {
        Box expected = expected();
        if (intrudes) {
            boolean inView = expected.sharedArea(frame.bounds()) > expected.area() / 2;
            if (sinceAlone > 1 && isAlone(expected, others) && inView) {
                restartAt(expected);
            }
            return new Estimate(inView ? expected : aloneBox, false, 0);
        }
        if (latest.visible() && sinceAlone > 0 && isAlone(latest.box(), others)) {
            // A leap is the tracker finding a target again, and says nothing of how that moves.
            if (latest.box().centreDistance(aloneBox) < sinceAlone * aloneBox.size()) {
                velocityX += VELOCITY_RATE * ((latest.box().centreX() - aloneBox.centreX()) / sinceAlone - velocityX);
                velocityY += VELOCITY_RATE * ((latest.box().centreY() - aloneBox.centreY()) / sinceAlone - velocityY);
            }
            aloneBox = latest.box();
            aloneFrame = frame;
            sinceAlone = 0;
        }
        return latest;
    }

    @Override
    public void close() {
        if (run != null) {
            runs.giveBack(run);
        }
        run = null;
        aloneFrame = null;
    }

    private static boolean isAlone(Box box, List<Box> others) {
        return others.stream().allMatch(other -> other.overlap(box) <= ALONE);
    }

    /** Any tracker can be moved in this way: it learns the target from the last frame in which that was alone, shifted to the new place. */
    private void restartAt(Box place) {
        int dx = (int) Math.round(place.x() - aloneBox.x());
        int dy = (int) Math.round(place.y() - aloneBox.y());
        runs.giveBack(run());
        run = null;
        run = runs.take();
        latest = new Estimate(
                start(shifted(requireNonNull(aloneFrame), dx, dy), Label.visible(aloneBox.shifted(dx, dy)))
                        .box(),
                false,
                0);
    }

    private Estimate start(Frame frame, Label label) {
        steps = 1;
        return run().start(frame.playedAs(1), label);
    }

    private static Frame shifted(Frame frame, int dx, int dy) {
        byte[] rgb = new byte[frame.rgb().length];
        short[] depth = new short[frame.hasDepth() ? frame.depth().length : 0];
        for (int y = 0, pixel = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++, pixel++) {
                int source = frame.pixelAt(x - dx, y - dy);
                System.arraycopy(frame.rgb(), 3 * source, rgb, 3 * pixel, 3);
                if (depth.length > 0) {
                    depth[pixel] = frame.depth()[source];
                }
            }
        }
        return depth.length > 0 ? frame.withRgb(rgb).withDepth(depth) : frame.withRgb(rgb);
    }
}
