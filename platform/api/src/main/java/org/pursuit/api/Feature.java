package org.pursuit.api;

import java.util.List;
import java.util.Map;

/** A model of the target's look, which says how unlike it each particle is. */
public interface Feature extends AutoCloseable {
    /** Learns the target from the first frame. */
    void start(Frame frame, Box target);

    /** The filter calls this form. A feature that reads the particles' angles overrides it. */
    default void start(Frame frame, Pose target) {
        start(frame, target.box());
    }

    /**
     * Writes a finite distance for each particle that is not hidden; lower is more alike. It leaves the model as it
     * is, because the filter also calls it with a few boxes of background.
     */
    void score(Frame frame, Particles particles, float[] distances);

    /**
     * The same, but the distances need be there only after {@link Backend#await}. A feature whose score is one primitive
     * calls that on {@link Backend#queued}, so that a GPU is waited for once a frame and not once a feature.
     */
    default void submit(Frame frame, Particles particles, float[] distances) {
        score(frame, particles, distances);
    }

    /** The best places that it sees round these particles, for the prior "peaks". It is asked before each frame's {@link #score}. */
    default List<Detection> peaks(Frame frame, Particles particles) {
        return List.of();
    }

    /**
     * A few boxes that may be the target, from one search round a place, the best first. It may be asked about several places in
     * a frame, and gives none when it has searched enough. Only a feature whose plugin {@link FeaturePlugin#proposes} is asked.
     */
    default List<Box> propose(Frame frame, Box around) {
        return List.of();
    }

    /**
     * What speaks for a box being the target, as a few finite numbers by name, each higher for more alike. A fitted weighing
     * gives them their meaning. With none, the {@link #likeness} of its distance serves.
     */
    default Map<String, Double> evidence(Frame frame, Box box) {
        return Map.of();
    }

    /**
     * How like the target a distance is, in 0..1, for a feature whose distances have a fixed scale. With NaN, the filter
     * measures a scale on the target and the background.
     */
    default double likeness(float distance) {
        return Double.NaN;
    }

    /** The numbers that it reads from a box, for scripts that inspect or fit it; none if it has no such vector. */
    default float[] describe(Frame frame, Box box) {
        return new float[0];
    }

    /**
     * The last word on what a single-target tracker reports for a frame: it may fit the box to the target's outline, or lower
     * the confidence. The particles and the models keep the filter's own box. It is called before {@link #update}.
     */
    default Estimate review(Frame frame, Estimate estimate) {
        return estimate;
    }

    /** Adapts to the estimate. It is not called while the target is hidden. */
    default void update(Frame frame, Box estimate) {}

    /** The filter calls this form. A feature that reads the particles' angles overrides it. */
    default void update(Frame frame, Pose estimate) {
        update(frame, estimate.box());
    }

    /**
     * For a feature with a model in each particle: particle {@code i} now descends from particle {@code ancestors[i]}
     * of the latest call to {@link #score}.
     */
    default void resampled(int[] ancestors) {}

    @Override
    default void close() {}
}
