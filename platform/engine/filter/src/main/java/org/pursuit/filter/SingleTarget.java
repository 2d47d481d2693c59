package org.pursuit.filter;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Tracker;

/** One filter, fed by the detectors. */
public final class SingleTarget implements Tracker {
    /** The detectors look this far below and above the last size. */
    private static final double SIZE_RANGE = 1.45;

    /** A lost target may have come or gone far, so some searches span more: the range's square, or its fourth power. */
    private static final int WIDER_EVERY = 4;

    private static final int WIDEST_EVERY = 32;

    private final ParticleFilter filter;
    private final DetectorSchedule detectors;
    private final Identity identity;
    private Estimate latest = Estimate.MISSING;
    private int vainSearches;

    /** Tells the target from others of its kind, which the features may like as well. */
    public interface Identity extends AutoCloseable {
        default void start(Frame frame, Box target) {}

        /** The frame without the finds that are known to be others. */
        default Frame withoutOthers(Frame frame) {
            return frame;
        }

        /** Whether a visible estimate is on another than the target. */
        default boolean isAnother(Frame frame, Estimate previous, Estimate located) {
            return false;
        }

        @Override
        default void close() {}
    }

    public SingleTarget(ParticleFilter filter, DetectorSchedule detectors) {
        this(filter, detectors, new Identity() {});
    }

    public SingleTarget(ParticleFilter filter, DetectorSchedule detectors, Identity identity) {
        this.filter = filter;
        this.detectors = detectors;
        this.identity = identity;
    }

    @Override
    public void start(Frame frame, Box target) {
        start(frame, Pose.frontal(target));
    }

    public void start(Frame frame, Pose target) {
        latest = filter.start(frame, target);
        detectors.start(frame, target.box());
        identity.start(frame, target.box());
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return latest;
    }

    @Override
    public Estimate track(Frame frame) {
        boolean lost = !filter.isSure();
        vainSearches = !lost ? 0 : vainSearches + (detectors.isDue(frame, true) ? 1 : 0);
        int power = vainSearches == 0 || vainSearches % WIDER_EVERY != 0 ? 1 : vainSearches % WIDEST_EVERY != 0 ? 2 : 4;
        double range = Math.pow(SIZE_RANGE, power);
        double size = latest.box().size();
        Frame searched = detectors.run(frame, lost, detector -> detector.detect(frame, size / range, size * range));
        Estimate located = filter.locate(identity.withoutOthers(searched));
        if (located.visible() && identity.isAnother(searched, latest, located)) {
            located = new Estimate(latest.box(), false, 0, latest.pose());
            filter.restartAt(located.state());
        }
        latest = located;
        Estimate reported = filter.review(latest);
        filter.conclude(latest, true, reported.confidence());
        return reported;
    }

    @Override
    public Insight insight() {
        return filter.insight();
    }

    @Override
    public List<Plane> likeness(String feature) {
        return filter.likeness(feature).stream().toList();
    }

    @Override
    public void close() {
        filter.close();
        detectors.close();
        identity.close();
    }
}
