package org.pursuit.features.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Coverage;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/** Opens a few windows over the particles, and reads each particle's score from their responses. */
final class Search {
    /** With a peak of this quality in hand, only a crowd of particles earns another window. */
    private static final double ENOUGH = 0.7;

    private static final double CROWD = 0.08;
    private static final double HANDFUL = 0.01;

    /** In target sizes off a window's middle. The window fades outward, so further out it is opened again. */
    private static final double PEAK_OFFSET = 0.4;

    private static final double SAMPLE_OFFSET = 0.3;

    /** The share of its score that a far place loses, and how fast "far" recedes in each frame without a sighting. */
    private static final double FAR_COST = 0.3;

    private static final double FAR_GROWTH = 0.1;
    private static final double RESIZED_COST = 0.4;
    private static final float REVERTED = 0.7f;

    /** After a long loss, further windows go round the last place, where the particles have thinned out. */
    private static final int SCOUTS = 2;

    /** A window covers the particles within this many target sizes of its middle. */
    private static final double REACH = 0.8;

    private static final int LONG_LOSS = 10;

    private final List<Response> windows = new ArrayList<>();
    private final List<Detection> peaks = new ArrayList<>();
    private final List<ScaleFilter> sizers = new ArrayList<>();
    private final Models models;
    private final UsualPeaks usual;
    private final FirstModel anchor;
    private final boolean anchored;

    /** What turns each window's response into a quality. */
    private final double[] gains;

    private @Nullable Frame searched;
    private Box lastLearned;
    private int lastLearnedFrame;
    private int scouted;

    /** Where the first window opens. It follows a fair peak even while the target is called hidden. */
    private Box held;

    Search(Settings settings, VectorMath vectors, Frame frame, Box target) {
        Sampler sampler = new Sampler(settings, target);
        gains = new double[settings.get(CorrelationPlugin.WINDOWS) + SCOUTS];
        while (windows.size() < gains.length) {
            windows.add(new Response(sampler));
        }
        Response window = windows.get(0);
        sampler.sample(frame, target, window.sample);
        models = new Models(settings, sampler, window.sample);
        window.open(frame, target, models);
        usual = new UsualPeaks(settings.get(CorrelationPlugin.OLD_MODELS), window);
        if (settings.get(CorrelationPlugin.SCALE_GAIN) > 0) {
            sizers.add(new ScaleFilter(vectors, frame, target, 1, settings.get(CorrelationPlugin.SCALE_GAIN)));
        }
        if (settings.get(CorrelationPlugin.SHAPE_GAIN) > 0) {
            sizers.add(new ScaleFilter(vectors, frame, target, -1, settings.get(CorrelationPlugin.SHAPE_GAIN)));
        }
        anchor = new FirstModel(sampler, target);
        anchored = settings.get(CorrelationPlugin.OLD_MODELS) > 0 && !sizers.isEmpty();
        lastLearned = target;
        lastLearnedFrame = frame.number();
        held = target;
    }

    List<Detection> peaks(Frame frame, Particles particles) {
        if (frame == searched) {
            return peaks;
        }
        searched = frame;
        Response best = openWindows(frame, particles);
        if (best.peak().box().centreDistance(best.box())
                > PEAK_OFFSET * best.box().size()) {
            best.open(frame, best.peak().box(), models);
        }
        if (anchored) {
            anchor.better(frame, best, models, usual).ifPresent(better -> revert(frame, best, better));
        }
        Box box = best.peak().box();
        for (ScaleFilter sizer : sizers) {
            box = sizer.fit(frame, box);
        }
        peaks.set(windows.indexOf(best), new Detection(box, best.peak().score()));
        if (usual.isWorthFollowing(windows.get(0))) {
            held = peaks.get(0).box();
        }
        for (int w = 0; w < peaks.size(); w++) {
            gains[w] = quality(windows.get(w))
                    / Math.max(1e-4, windows.get(w).peak().score());
        }
        return peaks;
    }

    private void revert(Frame frame, Response window, Box better) {
        models.revert(REVERTED);
        sizers.forEach(sizer -> sizer.revert(REVERTED));
        window.open(frame, better, models);
        lastLearned = Box.centred(lastLearned.centreX(), lastLearned.centreY(), better.width(), better.height());
    }

    /** Gives the window with the best peak. */
    private Response openWindows(Frame frame, Particles particles) {
        peaks.clear();
        Coverage opened = new Coverage(REACH);
        Response best = windows.get(0);
        for (Optional<Box> place = Optional.of(held); place.isPresent(); ) {
            Response window = windows.get(peaks.size());
            window.open(frame, place.get(), models);
            opened.add(place.get());
            peaks.add(window.peak());
            best = quality(window) > quality(best) ? window : best;
            place = peaks.size() == windows.size() - SCOUTS
                    ? Optional.empty()
                    : opened.next(particles, quality(best) > ENOUGH ? CROWD : HANDFUL);
        }
        for (int s = 0; s < SCOUTS && frame.number() - lastLearnedFrame > LONG_LOSS && quality(best) < ENOUGH; s++) {
            Response window = windows.get(peaks.size());
            window.open(frame, around(lastLearned, frame, scouted++), models);
            peaks.add(window.peak());
            best = quality(window) > quality(best) ? window : best;
        }
        return best;
    }

    private double quality(Response window) {
        return usual.quality(window)
                / (1 + RESIZED_COST * Math.abs(Math.log(window.box().size() / lastLearned.size())));
    }

    void score(Frame frame, Particles particles, float[] distances) {
        List<Detection> found = peaks(frame, particles);
        double reach = lastLearned.size() * (1 + FAR_GROWTH * Math.max(0, frame.number() - lastLearnedFrame - 1));
        for (int i = 0; i < particles.count(); i++) {
            double most = 0;
            for (int w = 0; w < found.size() && !particles.hidden()[i]; w++) {
                Box peak = found.get(w).box();
                double growth = particles.width()[i] / peak.width() + particles.height()[i] / peak.height() - 2;
                most = Math.max(
                        most,
                        gains[w]
                                * windows.get(w)
                                        .responseAt(
                                                particles.centreX()[i],
                                                particles.centreY()[i])
                                / (1 + Math.abs(growth)));
            }
            double dx = (particles.centreX()[i] - lastLearned.centreX()) / reach;
            double dy = (particles.centreY()[i] - lastLearned.centreY()) / reach;
            distances[i] = (float) (1 - most * (1 - FAR_COST + FAR_COST / (1 + (dx * dx + dy * dy) / 2)));
        }
    }

    void learn(Frame frame, Box estimate) {
        Response nearest = windows.get(0);
        for (int w = 1; w < peaks.size(); w++) {
            nearest = windows.get(w).box().centreDistance(estimate)
                            < nearest.box().centreDistance(estimate)
                    ? windows.get(w)
                    : nearest;
        }
        double trust = usual.learn(nearest, estimate);
        if (nearest != windows.get(0) && estimate.overlap(held) < 0.1) {
            models.restore();
        }
        if (frame != searched || nearest.box().centreDistance(estimate) > SAMPLE_OFFSET * estimate.size()) {
            nearest.open(frame, estimate, models);
        }
        models.learn(nearest.sample, nearest.right(estimate.centreX()), nearest.down(estimate.centreY()), trust);
        for (ScaleFilter sizer : sizers) {
            sizer.learn(frame, estimate);
        }
        lastLearned = estimate;
        lastLearnedFrame = frame.number();
        held = estimate;
    }

    /** The places of a grid round a box, one after another and then again, as far as they are in the frame. */
    private static Box around(Box box, Frame frame, int turn) {
        double step = 2 * REACH * box.size();
        List<Box> places = IntStream.range(0, 25)
                .mapToObj(i -> box.shifted((i % 5 - 2) * step, (Math.floorDiv(i, 5) - 2) * step))
                .filter(place -> place.sharedArea(frame.bounds()) > 0)
                .toList();
        return places.isEmpty() ? box : places.get(turn % places.size());
    }
}
