package org.pursuit.trackers.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/**
 * Hare, Saffari and Torr, "Struck: structured output tracking with kernels". It departs from the paper in its search,
 * which is coarse and then fine instead of exhaustive, and in scaling the search to large targets.
 */
final class Struck implements Tracker {
    private static final double USUAL_SIZE = 80;
    private static final int RINGS = 5;
    private static final int SPOKES = 16;

    /** The coarse search takes this many steps from the centre to its rim. */
    private static final int COARSE_STEPS = 12;

    private final Backend backend;
    private final StructuredSvm svm;
    private final HaarFeatures haar = new HaarFeatures();
    private final float[][] corners;
    private final float[][] features;
    private double radius;
    private Box box = Box.NONE;
    private double score;

    Struck(Settings settings, Context context) {
        backend = context.backend();
        svm = new StructuredSvm(settings, context);
        corners = new float[backend.workers()][HaarFeatures.CORNERS];
        features = new float[backend.workers()][HaarFeatures.LENGTH];
        radius = settings.get(StruckPlugin.RADIUS);
    }

    @Override
    public void start(Frame frame, Box target) {
        box = target;
        radius *= Math.max(1, target.size() / USUAL_SIZE);
        haar.integrate(frame, box, 2 * radius);
        learn(frame);
    }

    @Override
    public Estimate track(Frame frame) {
        haar.integrate(frame, box, 3.2 * radius);
        double step = radius / COARSE_STEPS;
        search(frame, COARSE_STEPS, step);
        search(frame, 3, step / 2.5);
        learn(frame);
        return new Estimate(box, true, 1 / (1 + Math.exp(-4 * score)));
    }

    /** Moves to the best place in a disc; of equals, to the nearest. */
    private void search(Frame frame, int steps, double step) {
        List<Box> candidates = new ArrayList<>(List.of(box));
        for (int y = -steps; y <= steps; y++) {
            for (int x = -steps; x <= steps; x++) {
                Box candidate = box.shifted(x * step, y * step);
                if (x * x + y * y <= steps * steps && isUsable(candidate, frame)) {
                    candidates.add(candidate);
                }
            }
        }
        double[] scores = new double[candidates.size()];
        backend.forEach(scores.length, (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                scores[i] = svm.evaluate(haar.read(candidates.get(i), corners[worker], features[worker]));
            }
        });
        int best = IntStream.range(0, scores.length)
                .reduce((a, b) -> scores[b] > scores[a] ? b : a)
                .orElseThrow();
        box = candidates.get(best);
        score = scores[best];
    }

    /** The estimate is the right answer, and a polar grid of boxes round it are the wrong ones. */
    private void learn(Frame frame) {
        List<Box> boxes = new ArrayList<>(List.of(box));
        for (int ring = 1; ring <= RINGS; ring++) {
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double angle = 2 * Math.PI * (spoke + ring % 2 / 2.0) / SPOKES;
                double distance = 2 * radius * ring / RINGS;
                boxes.add(box.shifted(distance * Math.cos(angle), distance * Math.sin(angle)));
            }
        }
        boxes.subList(1, boxes.size()).removeIf(other -> !isUsable(other, frame));
        svm.learn(
                boxes.stream()
                        .map(other -> haar.read(other, corners[0], new float[HaarFeatures.LENGTH]))
                        .toArray(float[][]::new),
                boxes.stream().mapToDouble(other -> 1 - other.overlap(box)).toArray());
    }

    /** Mostly in the image, or at least no farther out than the target is. */
    private boolean isUsable(Box candidate, Frame frame) {
        return candidate.sharedArea(frame.bounds()) >= Math.min(0.8 * box.area(), box.sharedArea(frame.bounds()));
    }
}
