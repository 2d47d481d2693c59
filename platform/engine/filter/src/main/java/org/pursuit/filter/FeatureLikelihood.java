package org.pursuit.filter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;
import org.pursuit.filter.weighing.Weighing;

/**
 * A feature at work in the filter. Features measure in any unit, so this keeps two levels: how far the target itself
 * usually is from the model, and how far the background is. They give confidence and occlusion an absolute scale.
 */
public final class FeatureLikelihood {
    public static final Parameter<Double> WEIGHT =
            Parameter.number("weight", 1, 0, 100, "The feature's say in the fusion.");
    public static final Parameter<Double> SIGMA =
            Parameter.number("sigma", 1, 1e-9, 1e9, "The scale of the likelihood exp(-distance / sigma).");

    static final Parameter<Boolean> PROPOSE = Parameter.flag(
            "propose",
            true,
            "In a tracker that weighs candidates: whether its boxes are among them, or it only gives evidence.");

    /** Measuring the background costs about as much as a frame, and it changes slowly. */
    static final int FRAMES_BETWEEN_PROBES = 12;

    /** Slow, so that an occluder creeping over the target does not become its usual look. */
    private static final double TARGET_RATE = 0.04;

    private static final double BACKGROUND_RATE = 0.3;

    /** A map spans this many target sizes, in this many cells. */
    private static final double MAP_REACH = 3;

    private static final int MAP_SIDE = 45;

    public final String name;
    public final Feature model;
    public final double weight;
    final double sigma;
    final float[] distances;

    private final float[] probed = new float[ReferenceBoxes.COUNT];
    private double targetLevel;
    private double backgroundLevel;
    private double least;
    private final boolean proposes;
    private boolean givesEvidence;
    private int learned;

    FeatureLikelihood(String name, Feature model, Settings settings, int particles) {
        this.name = name;
        this.model = model;
        weight = settings.get(WEIGHT);
        sigma = settings.get(SIGMA);
        distances = new float[particles];
        proposes = proposes(settings);
    }

    /** An installed feature with its defaults, for single boxes. */
    public static FeatureLikelihood installed(String id, Context context) {
        FeaturePlugin plugin = context.plugins().get(FeaturePlugin.class, id);
        return new FeatureLikelihood(
                id,
                plugin.create(context.plugins().settings(plugin, Map.of()), context),
                Settings.of(List.of(WEIGHT, SIGMA.withDefault(plugin.sigma())), Map.of()),
                1);
    }

    static boolean proposes(Settings settings) {
        return Boolean.TRUE.equals(settings.asMap().get(PROPOSE.name()));
    }

    public List<Box> propose(Frame frame, Box around) {
        List<Box> boxes = proposes ? model.propose(frame, around) : List.of();
        if (!boxes.stream().allMatch(Box::isProper)) {
            throw new InputException("feature '" + name + "' proposed " + boxes + " in frame " + frame.number()
                    + "; a box must be finite with positive sides");
        }
        return boxes;
    }

    /** What several features say of a box, by "feature.name". */
    public static Map<String, Double> evidence(List<FeatureLikelihood> features, Frame frame, Box box) {
        Map<String, Double> all = new LinkedHashMap<>();
        for (FeatureLikelihood feature : features) {
            Map<String, Double> own = feature.model.evidence(frame, box);
            feature.givesEvidence = !own.isEmpty();
            if (own.isEmpty()) {
                feature.least = feature.targetLevel;
                own = Map.of(Weighing.LIKENESS, feature.likeness(feature.distance(frame, box)));
            }
            // In the order of their names, so that sums over them repeat.
            new TreeMap<>(own).forEach((name, value) -> {
                feature.checked(value.floatValue(), frame);
                all.put(feature.name + "." + name, value);
            });
        }
        return all;
    }

    public float distance(Frame frame, Box box) {
        model.score(frame, Particles.of(box), probed);
        return checked(probed[0], frame);
    }

    /** Adapts to a candidate that was chosen. */
    public void learn(Frame frame, Box target) {
        if (!givesEvidence) {
            targetLevel += TARGET_RATE * (distance(frame, target) - targetLevel);
            if (++learned % FRAMES_BETWEEN_PROBES == 0) {
                learnBackground(frame, ReferenceBoxes.background(Pose.frontal(target), frame));
            }
        }
        model.update(frame, target);
    }

    public void start(Frame frame, Pose target) {
        model.start(frame, target);
        targetLevel = medianDistance(frame, ReferenceBoxes.nearMisses(target));
        backgroundLevel = medianDistance(frame, ReferenceBoxes.background(target, frame));
    }

    void submit(Frame frame, Particles particles) {
        model.submit(frame, particles, distances);
    }

    /** Takes in the distances, once the backend has written them. */
    void collect(Frame frame, Particles particles) {
        least = targetLevel;
        for (int i = 0; i < distances.length; i++) {
            if (!particles.hidden()[i]) {
                least = Math.min(least, checked(distances[i], frame));
            }
        }
    }

    /** A distance on the scale from 0, as alike as the target gets, to 1, the background. */
    double relative(double distance) {
        return (distance - least) / gap();
    }

    /** 1 for a box that looks as the target usually does, down to 0 for one that looks like the background. */
    double likeness(float distance) {
        double own = model.likeness(distance);
        return Double.isNaN(own) ? 1 - Math.max(0, Math.min(1, relative(distance))) : own;
    }

    /** The likeness of a state as its centre is moved round. */
    public Plane map(Frame frame, Pose state) {
        Box box = state.box();
        Box region = box.scaled(MAP_REACH);
        Grid grid = new Grid(
                region.x(), region.y(), region.width() / MAP_SIDE, region.height() / MAP_SIDE, MAP_SIDE, MAP_SIDE);
        Particles places = new Particles(grid.cells(), StateKind.POSE);
        for (int cell = 0; cell < grid.cells(); cell++) {
            places.set(
                    cell,
                    state.in(Box.centred(
                            grid.imageX(cell % MAP_SIDE), grid.imageY(cell / MAP_SIDE), box.width(), box.height())));
        }
        Plane map = new Plane();
        float[] values = map.reset(grid);
        model.score(frame, places, values);
        for (int cell = 0; cell < grid.cells(); cell++) {
            values[cell] = (float) likeness(values[cell]);
        }
        return map;
    }

    /** The distance a share of the way to the background. A feature that cannot tell the two apart has little say. */
    double distanceAt(double share) {
        return least + share * Math.max(sigma, backgroundLevel - targetLevel);
    }

    void learnTarget(int bestParticle) {
        targetLevel += TARGET_RATE * (distances[bestParticle] - targetLevel);
    }

    void learnBackground(Frame frame, Particles boxes) {
        backgroundLevel += BACKGROUND_RATE * (medianDistance(frame, boxes) - backgroundLevel);
    }

    /** The floor keeps a feature that cannot tell target from background from amplifying its noise. */
    private double gap() {
        return Math.max(backgroundLevel - targetLevel, 2 * sigma);
    }

    private double medianDistance(Frame frame, Particles boxes) {
        model.score(frame, boxes, probed);
        for (float distance : probed) {
            checked(distance, frame);
        }
        Arrays.sort(probed);
        return probed[(probed.length - 1) / 2];
    }

    private float checked(float distance, Frame frame) {
        if (!Float.isFinite(distance)) {
            throw new InputException("feature '" + name + "' gave the distance " + distance + " in frame "
                    + frame.number() + "; it must give finite numbers");
        }
        return distance;
    }
}
