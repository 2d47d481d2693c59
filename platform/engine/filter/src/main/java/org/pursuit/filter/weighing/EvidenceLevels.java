package org.pursuit.filter.weighing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** How high each kind of evidence has been on this target. A number that is good for one target is poor for another. */
final class EvidenceLevels {
    private static final double RATE = 0.05;

    private final Map<String, Double> means = new HashMap<>();
    private final Map<String, Double> highest = new HashMap<>();
    private int sightings;

    /** Each number, and its shortfall from the highest that its running mean has been. A slow drift cannot lower that. */
    Map<String, Double> terms(Map<String, Double> evidence) {
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put(Weighing.CONSTANT, 1.0);
        evidence.forEach((name, value) -> {
            terms.put(name, value);
            terms.put(name + ".shortfall", Math.max(0, highest.getOrDefault(name, value) - value));
        });
        return terms;
    }

    void learn(Map<String, Double> evidence) {
        double rate = Math.max(RATE, 1.0 / ++sightings);
        evidence.forEach((name, value) -> {
            double mean = means.merge(name, value, (old, now) -> old + rate * (now - old));
            highest.merge(name, mean, Math::max);
        });
    }
}
