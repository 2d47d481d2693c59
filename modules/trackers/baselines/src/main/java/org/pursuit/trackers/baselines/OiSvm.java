package org.pursuit.trackers.baselines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Prior;
import org.pursuit.api.PriorPlugin;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;

/**
 * Song and Xiao, "Tracking revisited using RGBD camera": tracking by detection, which stops learning and searches round
 * the occluder while depth says that the target is hidden. Its optical flow is that of the prior block-motion, where they use
 * Brox and Malik's.
 */
final class OiSvm implements Tracker {
    private static final int SEARCH_STEPS = 7;

    /** Lattice steps, in box sides, of the search round an occluder. */
    private static final double RECOVERY_STEP = 0.15;

    private static final int MOST_RECOVERY_STEPS = 20;

    /** What a move to the rim of the search costs in score; it settles ties on flat ground. */
    private static final double MOVE_COST = 0.1;

    private static final double NEGATIVE_OVERLAP = 0.5;
    private static final int HARD_NEGATIVES = 12;

    private final Settings settings;
    private final RgbdDescriptors descriptors;
    private final LinearSvm svm;
    private final Prior flow;
    private final OcclusionIndicator indicator = new OcclusionIndicator();
    private Box box = Box.NONE;
    private Box flowed = Box.NONE;
    private boolean hidden;

    private record Scored(Box box, double score, int index) {}

    OiSvm(Settings settings, Context context) {
        this.settings = settings;
        descriptors = new RgbdDescriptors(settings, context);
        PriorPlugin motion = context.plugins().get(PriorPlugin.class, "block-motion");
        flow = motion.create(context.plugins().settings(motion, Map.of("spread", 0, "scale-spread", 0)), context);
        svm = new LinearSvm(RgbdDescriptors.LENGTH, settings.get(OiSvmPlugin.SLACK_COST), context);
    }

    @Override
    public void start(Frame frame, Box target) {
        box = target;
        flow.start(frame, target);
        indicator.follow(frame, box);
        for (int round = 0; round < 4; round++) {
            learn(frame, lattice(frame, box, 1.2 / SEARCH_STEPS, SEARCH_STEPS));
        }
    }

    @Override
    public Estimate track(Frame frame) {
        Particles carried = Particles.of(box);
        flow.prepare(frame, List.of());
        flow.move(carried, 0);
        flowed = carried.box(0);
        Estimate estimate = locate(frame);
        flow.observe(estimate);
        return estimate;
    }

    private Estimate locate(Frame frame) {
        List<Box> candidates = hidden ? roundOccluder(frame) : lattice(frame, flowed, searchStep(), SEARCH_STEPS);
        Optional<Scored> coarse = best(frame, candidates, hidden ? 0 : MOVE_COST);
        if (coarse.isEmpty()) {
            return new Estimate(box, false, 0);
        }
        Scored found = refine(frame, coarse.get().box);
        double occlusion = indicator.shareInFront(frame, found.box);
        boolean convincing = found.score > settings.get(OiSvmPlugin.RECOVER_ABOVE);
        double limit = settings.get(OiSvmPlugin.OCCLUDED_ABOVE);
        // A weak find beside an occluder that covers the last place is not the target.
        hidden = occlusion > limit || (!convincing && (hidden || indicator.shareInFront(frame, box) > limit));
        if (!hidden) {
            box = found.box;
            indicator.follow(frame, box);
            if (occlusion <= settings.get(OiSvmPlugin.LEARN_BELOW)) {
                learn(frame, lattice(frame, box, 0.25, 4));
            }
        }
        return new Estimate(box, !hidden, hidden ? 0 : (1 - occlusion) / (1 + Math.exp(-2 * found.score)));
    }

    private Scored refine(Frame frame, Box centre) {
        double growth = 1 + settings.get(OiSvmPlugin.SCALE_STEP);
        boolean mayShrink = Math.min(centre.width(), centre.height()) > 8;
        List<Box> candidates = DoubleStream.of(1, growth, mayShrink ? 1 / growth : 1)
                .mapToObj(centre::scaled)
                .flatMap(scaled -> lattice(frame, scaled, searchStep() / 3, 2).stream())
                .toList();
        return best(frame, candidates, 0).orElseThrow();
    }

    /** Boxes that touch the occluder, or the last place, and are not mostly covered. */
    private List<Box> roundOccluder(Frame frame) {
        Box region = indicator.occluder(frame, box);
        double reach = Math.max(region.width() / box.width(), region.height() / box.height()) / 2 + 1;
        int steps = (int) Math.min(MOST_RECOVERY_STEPS, Math.ceil(reach / RECOVERY_STEP));
        return lattice(
                        frame,
                        Box.centred(region.centreX(), region.centreY(), box.width(), box.height()),
                        reach / steps,
                        steps)
                .stream()
                .filter(candidate -> candidate.scaled(1.5).sharedArea(region) > 0
                        && indicator.shareInFront(frame, candidate) <= settings.get(OiSvmPlugin.OCCLUDED_ABOVE))
                .toList();
    }

    private Optional<Scored> best(Frame frame, List<Box> candidates, double moveCost) {
        double rim = settings.get(OiSvmPlugin.RADIUS) * box.size();
        double flowWeight = hidden ? 0 : settings.get(OiSvmPlugin.FLOW_WEIGHT);
        return scored(frame, candidates)
                .max(Comparator.comparingDouble(each -> each.score
                        - moveCost * each.box.centreDistance(box) / rim
                        + flowWeight * each.box.overlap(flowed)));
    }

    private Stream<Scored> scored(Frame frame, List<Box> candidates) {
        if (candidates.isEmpty()) {
            return Stream.empty();
        }
        float[] vectors = descriptors.describe(frame, candidates);
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> new Scored(candidates.get(i), svm.score(vectors, i * RgbdDescriptors.LENGTH), i));
    }

    /** The estimate is a positive example, and the highest-scoring boxes that miss it are hard negatives. */
    private void learn(Frame frame, List<Box> around) {
        List<Box> boxes = Stream.concat(Stream.of(box, box.scaled(0.7), box.scaled(1.45)), around.stream())
                .toList();
        List<Scored> hard = scored(frame, boxes)
                .filter(each -> each.box.overlap(box) < NEGATIVE_OVERLAP && each.score > -1)
                .sorted(Comparator.comparingDouble(each -> -each.score))
                .limit(HARD_NEGATIVES)
                .toList();
        svm.add(descriptors.latest(0), 1);
        hard.forEach(each -> svm.add(descriptors.latest(each.index), -1));
        svm.train();
    }

    private double searchStep() {
        return settings.get(OiSvmPlugin.RADIUS) / SEARCH_STEPS;
    }

    /** The centre first, then the boxes round it that are centred in the image. The step is in target sizes. */
    private static List<Box> lattice(Frame frame, Box centre, double step, int steps) {
        List<Box> boxes = new ArrayList<>(List.of(centre));
        for (int y = -steps; y <= steps; y++) {
            for (int x = -steps; x <= steps; x++) {
                Box box = centre.shifted(x * step * centre.size(), y * step * centre.size());
                if ((x != 0 || y != 0) && box.scaled(0.01).sharedArea(frame.bounds()) > 0) {
                    boxes.add(box);
                }
            }
        }
        return boxes;
    }
}
