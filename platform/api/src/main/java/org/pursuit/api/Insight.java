package org.pursuit.api;

import java.util.List;
import java.util.Map;

/** What a tracker was thinking in its latest frame, as plain data. */
public record Insight(List<Particle> particles, List<Detection> detections, List<Memory> memory) {
    public static final Insight NONE = new Insight(List.of(), List.of(), List.of());

    /**
     * One hypothesis.
     *
     * @param weight its share of the posterior; all add up to 1
     * @param origin the prior that placed it
     * @param distances each feature's distance, by id; none for a hidden particle
     */
    public record Particle(Pose state, double weight, String origin, boolean hidden, Map<String, Double> distances) {
        public Box box() {
            return state.box();
        }

        /** Lets scripts write {@code particle.box}, as they do with the components. */
        public Box getBox() {
            return box();
        }
    }

    /** A state that a prior has stored, with the number of its frame. */
    public record Memory(int frame, Pose state) {}
}
